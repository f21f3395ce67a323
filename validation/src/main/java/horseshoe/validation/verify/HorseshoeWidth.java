package horseshoe.validation.verify;

import horseshoe.core.Fields;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Mesh;
import horseshoe.hydro2d.orbits.Course;
import java.util.List;

/**
 * Streamlines start a radian upstream of the planet, on either side of its orbit. Bisection finds
 * the last on each side that makes a U-turn. The half-width is half the distance between the two,
 * because pressure moves the corotation radius off the planet's.
 */
final class HorseshoeWidth {
  private static final double UPSTREAM = 1;
  private static final int BISECTIONS = 16;
  private static final double STRIDE_IN_CELLS = 0.05;

  private final Fields gas;
  private final Mesh mesh;
  private final double frameRate;

  private record Point(double r, double phi) {}

  private HorseshoeWidth(PlanetRun run) {
    gas = run.gas();
    mesh = gas.mesh();
    frameRate = Course.initialFrameRate(run.setup());
  }

  static List<Check> checks(PlanetRun run) {
    double expected = HorseshoeScales.of(run.setup(), 1).halfWidth();
    HorseshoeWidth flow = new HorseshoeWidth(run);
    double measured = (flow.separatrix(4 * expected) - flow.separatrix(-4 * expected)) / 2;
    return List.of(new Check("half-width", expected, measured, run.accuracyOfFormula(expected)));
  }

  /** The r − 1 at which U-turns end, between 0 and {@code limit}. Outer gas comes from φ > 0. */
  private double separatrix(double limit) {
    double turning = 0;
    double passing = limit;
    for (int bisection = 0; bisection < BISECTIONS; bisection++) {
      double middle = (turning + passing) / 2;
      if (passesPlanet(new Point(1 + middle, Math.copySign(UPSTREAM, limit)))) {
        passing = middle;
      } else {
        turning = middle;
      }
    }
    return (turning + passing) / 2;
  }

  /** Follows a streamline by the midpoint rule. One that gets nowhere has not passed. */
  private boolean passesPlanet(Point start) {
    Point point = start;
    for (int stride = 0; stride < mesh.nphi() / STRIDE_IN_CELLS; stride++) {
      point = moved(point, moved(point, point, STRIDE_IN_CELLS / 2), STRIDE_IN_CELLS);
      if (Math.abs(point.phi()) > UPSTREAM) {
        return point.phi() * start.phi() < 0;
      }
    }
    return false;
  }

  /** The point some cells from {@code from}, in the direction of the flow at {@code guide}. */
  private Point moved(Point from, Point guide, double cells) {
    double ring = (guide.r() - mesh.rMin()) / mesh.width(0);
    double column = (guide.phi() + Math.PI) / mesh.dphi();
    double outwards = interpolate(gas.vr(), ring, column - 0.5);
    double forwards = interpolate(gas.vphi(), ring - 0.5, column) / guide.r() - frameRate;
    double time = cells / Math.hypot(outwards / mesh.width(0), forwards / mesh.dphi());
    return new Point(from.r() + time * outwards, from.phi() + time * forwards);
  }

  /** Bilinear, between the values of whole rings and columns. */
  private double interpolate(double[] field, double ring, double column) {
    int j = Math.clamp((long) ring, 0, mesh.nr() - 2);
    int i = (int) Math.floor(column);
    double inner = between(field[gas.index(j, i)], field[gas.index(j, i + 1)], column - i);
    double outer = between(field[gas.index(j + 1, i)], field[gas.index(j + 1, i + 1)], column - i);
    return between(inner, outer, ring - j);
  }

  private static double between(double first, double second, double fraction) {
    return first + fraction * (second - first);
  }
}
