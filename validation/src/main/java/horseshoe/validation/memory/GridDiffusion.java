package horseshoe.validation.memory;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.Numerics;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * How much a grid's own diffusion shortens the memory. The trapped gas is smeared a little at each
 * turn round its horseshoe, so a grid with N rings across 2 x_s acts as a viscosity
 *
 * <pre>
 * ν_grid = A (10/N)^p x_s²/τ_lib
 * </pre>
 *
 * A and p are least-squares fits to ladders at β = 1 and α = 10⁻⁵, measured up to 600, 900, 1200
 * and 1600 orbits. For the following mesh's scheme they make its rungs agree. For FARGO3D's they
 * take two fixed grids to that common value. A scheme that is only partly the former counts as the
 * latter.
 */
final class GridDiffusion {
  private record Law(double amplitude, double order) {}

  private static final Law FARGO_SCHEME = new Law(0.036, 1.8);
  private static final Law HIGHER_ORDER = new Law(0.0026, 2.6);

  private GridDiffusion() {}

  /** ν_grid/ν at a time, which is infinite in an inviscid disc. */
  static double overViscosity(Observations seen, double orbits) {
    Numerics numerics = seen.setup().numerics();
    Law law = numerics.timeOrder() == 2 && numerics.fifthOrder() ? HIGHER_ORDER : FARGO_SCHEME;
    HorseshoeScales scales = seen.scalesAt(orbits);
    return law.amplitude()
        * Math.pow(10 / seen.cellsAt(orbits), law.order())
        * scales.viscousTime()
        / scales.librationTime();
  }

  /**
   * The fraction by which the memory would be longer without the grid's diffusion. That is ν_grid/ν
   * once the start is forgotten, and less before: gas that forgets in a time τ remembers a share (1
   * − e^(−x))/x of its way, where x = t/τ.
   *
   * @param gridShare ν_grid/ν
   * @param remembered the share of its way that the run remembers
   */
  static double shortfall(double gridShare, double remembered) {
    if (remembered >= 1) {
      return 0;
    }
    if (!(remembered > 0)) {
      return Double.isInfinite(gridShare) ? 1 : gridShare;
    }
    double x = new BrentSolver().solve(200, y -> share(y) - remembered, 0, 2 / remembered);
    return Math.max(share(x / (1 + gridShare)) / remembered - 1, 0);
  }

  private static double share(double x) {
    return x == 0 ? 1 : -Math.expm1(-x) / x;
  }
}
