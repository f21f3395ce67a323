package horseshoe.hydro2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemeTest {
  @ParameterizedTest
  @CsvSource({"reference,LINEAR", "reference,LOG", "simd,LINEAR", "simd,LOG"})
  void withoutDampingMassIsConserved(String backend, Grid.Spacing spacing) {
    Setup busy = Cases.busy(16, 37, spacing);
    Setup setup = busy.with(Damping.none(busy.grid()));
    try (Simulation simulation = Simulation.start(setup, new BackendChoice(backend, null, 2))) {
      double mass = simulation.discSample().mass();
      Cases.advance(simulation, 500);
      assertThat(simulation.discSample().mass() / mass).isCloseTo(1, within(1e-12));
    }
  }

  /**
   * A frame that turns faster by a whole number of cells a step sees the same gas, that far back.
   */
  @ParameterizedTest
  @CsvSource({
    "reference,3",
    "reference,-3",
    "reference,58",
    "reference,-58",
    "simd,3",
    "simd,-3",
    "simd,58",
    "simd,-58"
  })
  void aRingMovesByWholeCellsOfEitherSignAndBeyondAFullTurn(String backend, int cells) {
    Fields still = stepOfALumpyDisc(backend, 0);
    Fields turned = stepOfALumpyDisc(backend, cells);
    for (int j = 0; j < still.rings(); j++) {
      for (int i = 0; i < still.mesh().nphi(); i++) {
        assertThat(turned.sigma()[turned.index(j, i - cells)])
            .isCloseTo(still.sigma()[still.index(j, i)], within(1e-12));
      }
    }
  }

  private static Fields stepOfALumpyDisc(String name, int cells) {
    Grid grid = Grid.of(0.8, 1.2, 6, 23, Grid.Spacing.LINEAR);
    Mesh mesh = Setup.paper().with(grid).mesh();
    Setup setup =
        Setup.paper()
            .with(grid)
            .with(new Disc(0.05, 0, 0, 1, new Viscosity.Constant(0)))
            .with(new Planet[0]);
    try (Backend backend = Backends.open(setup, new BackendChoice(name, null, 1))) {
      for (int j = 0; j < mesh.nr(); j++) {
        Fields ring = new InitialDisc(setup).ring(j);
        for (int i = 0; i < mesh.nphi(); i++) {
          ring.sigma()[i] += 0.02 * i;
        }
        backend.load(ring);
      }
      double[] step = new double[Step.length(0)];
      double[] survey = new double[Survey.length(0)];
      backend.survey(step, survey);
      step[Step.DT] = 0.05;
      step[Step.FRAME_RATE] = cells * mesh.dphi() / step[Step.DT];
      backend.advance(step, survey);
      return backend.read(0, mesh.nr());
    }
  }
}
