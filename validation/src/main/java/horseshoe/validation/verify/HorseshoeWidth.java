package horseshoe.validation.verify;

import horseshoe.core.HorseshoeScales;
import horseshoe.hydro2d.orbits.Course;
import horseshoe.validation.flow.Streamlines;
import java.util.List;

/**
 * Streamlines start a radian upstream of the planet, on either side of its orbit. The half-width is
 * half the distance between the widest two that make a U-turn, because pressure moves the
 * corotation radius off the planet's.
 */
final class HorseshoeWidth {
  private HorseshoeWidth() {}

  static List<Check> checks(PlanetRun run) {
    double expected = HorseshoeScales.of(run.setup(), 1).halfWidth();
    var flow = new Streamlines(run.gas(), Course.initialState(run.setup().planet()));
    double outer = flow.widestTurn(4 * expected).orElse(Double.NaN);
    double inner = flow.widestTurn(-4 * expected).orElse(Double.NaN);
    return List.of(
        new Check("half-width", expected, (outer - inner) / 2, run.accuracyOfFormula(expected)));
  }
}
