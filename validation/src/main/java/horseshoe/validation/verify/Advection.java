package horseshoe.validation.verify;

import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Units;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Each of the three sweeps in turn carries a lump of cold gas at a uniform speed, a quarter of the
 * way along a track. The order is log₂ of the ratio of the errors in Σ on two grids.
 *
 * <p>Places on the track go from 0 to 1. The flow may open a gap at the start and pile up at the
 * end, so the error is taken only about the lump, which neither reaches.
 */
final class Advection {
  private static final Disc COLD = Setups.uniformDisc(1e-6);
  private static final double START = 0.35;
  private static final double TRAVEL = 0.25;
  private static final double LUMP_WIDTH = 0.07;
  private static final double WINDOW = 3 * LUMP_WIDTH;

  /** The gas crosses so narrow an annulus before gravity or curvature can tell. */
  private static final double ANNULUS_WIDTH = 1e-5;

  private static final Tolerance TOLERANCE =
      Tolerance.fromConvergenceStudy(0.2, "twice the largest shortfall on these and finer grids")
          .orAnyMore();

  private Advection() {}

  static List<Check> checks(Solver solver) {
    return List.of(
        order(solver, "order across the rings", cells -> radialError(solver, cells)),
        order(
            solver,
            "order along a ring",
            cells -> azimuthalError(solver, cells, (_, phi) -> opposed(phi))),
        order(
            solver,
            "order of orbital advection",
            cells -> azimuthalError(solver, cells, (_, _) -> 1)));
  }

  private static Check order(Solver solver, String quantity, IntToDoubleFunction errorOn) {
    int cells = solver.refined(128);
    double gain = errorOn.applyAsDouble(cells) / errorOn.applyAsDouble(2 * cells);
    return new Check(quantity, 2, Math.log(gain) / Math.log(2), TOLERANCE);
  }

  /** The track runs from wall to wall, and what is carried unchanged is r Σ. */
  private static double radialError(Solver solver, int cells) {
    Grid grid = Setups.annulus(ANNULUS_WIDTH, cells);
    Mesh mesh = Setups.mesh(grid);
    Flow flow =
        Flow.of(COLD)
            .withSigma((r, _) -> lump((r - mesh.rMin()) / ANNULUS_WIDTH) / r)
            .withVr((_, _) -> 1);
    double orbits = TRAVEL * ANNULUS_WIDTH / Units.ORBIT;
    Fields gas = solver.evolve(Setups.bare(COLD, grid, orbits, 1), flow);
    return meanError(cells, j -> mesh.centre(j) * gas.sigma()[gas.index(j, 0)]);
  }

  /** The track runs from φ = −π to 0, and the other half of the ring is its mirror image. */
  private static double azimuthalError(Solver solver, int cells, DoubleBinaryOperator speed) {
    Flow flow = new Flow((_, phi) -> lump(1 - Math.abs(phi) / Math.PI), (_, _) -> 0, speed);
    // Nothing else limits the step of a ring that turns as a whole. It moves 1.6 cells in each.
    int samplesPerOrbit = (int) Math.round(2 * cells / 1.6);
    Fields gas =
        solver.evolve(
            Setups.bare(COLD, Setups.singleRing(2 * cells), TRAVEL / 2, samplesPerOrbit), flow);
    return meanError(cells, i -> gas.sigma()[i]);
  }

  /** The two halves of the ring run at each other, so that it has no mean motion. */
  private static double opposed(double phi) {
    boolean betweenHalves = Math.abs(Math.sin(phi)) < 1e-9;
    return betweenHalves ? 0 : -Math.signum(phi);
  }

  private static double lump(double place) {
    return 1 + Flow.bump(place - START, LUMP_WIDTH);
  }

  private static double meanError(int cells, IntToDoubleFunction measured) {
    IntToDoubleFunction origin = cell -> (cell + 0.5) / cells - TRAVEL;
    return IntStream.range(0, cells)
            .filter(cell -> Math.abs(origin.applyAsDouble(cell) - START) < WINDOW)
            .mapToDouble(
                cell -> Math.abs(measured.applyAsDouble(cell) - lump(origin.applyAsDouble(cell))))
            .sum()
        / cells;
  }
}
