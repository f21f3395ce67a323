package horseshoe.validation.verify;

import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.core.Viscosity;
import java.util.List;

/**
 * A cold ring of constant ν spreads from r = 1 (Lynden-Bell &amp; Pringle 1974). With τ = 12 ν t, Σ
 * ∝ τ⁻¹ r^(−1/4) exp(−(1 + r²)/τ) I_¼(2r/τ).
 *
 * <p>It lies on a floor Σ ∝ r^(−1/2), which solves the same linear equation, stands still, and is
 * what the walls continue. Cold gas of constant ν is overstable: ripples grow at ν k²/3. So the run
 * is too short for shear to wind epicycles up to a high k, and zones damp those that the walls
 * start.
 */
final class ViscousRing {
  private static final double NU = 5e-6;
  private static final Disc FLOOR = new Disc(1e-4, 0.5, 0.5, 1, new Viscosity.Constant(NU));
  private static final double FIRST_TAU = 0.0025;
  private static final double LAST_TAU = 0.005;
  private static final Tolerance TOLERANCE =
      Tolerance.fromConvergenceStudy(2e-3, "twice the usual grid's error, which is second order");

  private ViscousRing() {}

  static List<Check> checks(Solver solver) {
    Grid grid = Setups.radialGrid(0.7, 1.3, solver.refined(128), Grid.Spacing.LOG);
    double orbits = (LAST_TAU - FIRST_TAU) / (12 * NU) / Units.ORBIT;
    Setup still =
        Setups.bare(FLOOR, grid, orbits, solver.refined(80)).with(Damping.of(0.75, 1.25, 0.3));
    return List.of(
        check(solver, still, "inertial"),
        check(solver, still.with(Setups.MASSLESS_PLANET), "turning"));
  }

  private static Check check(Solver solver, Setup setup, String frame) {
    Flow ring =
        Flow.of(FLOOR)
            .withSigma((r, _) -> sigma(r, FIRST_TAU))
            .withVr((r, _) -> drift(r, FIRST_TAU));
    Fields gas = solver.evolve(setup, ring);
    Mesh mesh = setup.mesh();
    double error = 0;
    for (int cell = 0; cell < gas.sigma().length; cell++) {
      double exact = sigma(mesh.centre(cell / mesh.nphi()), LAST_TAU);
      error = Math.max(error, Math.abs(gas.sigma()[cell] - exact));
    }
    return new Check("error/peak, " + frame + " frame", 0, error / sigma(1, LAST_TAU), TOLERANCE);
  }

  /** I_¼(z) comes from its series for large z, which is good to 10⁻⁸ here. */
  private static double sigma(double r, double tau) {
    double z = 2 * r / tau;
    double series = 1 + 3 / (32 * z) + 105 / (2048 * z * z);
    double ring = series * Flow.bump(r - 1, Math.sqrt(tau)) / (tau * Math.sqrt(z * Math.sqrt(r)));
    return FLOOR.sigmaAt(r) + 3 * ring;
  }

  /** v_r = −3ν ∂ln(Σ √r)/∂r. A ring that started without it would ring with epicycles. */
  private static double drift(double r, double tau) {
    double step = 1e-5;
    double ratio = sigma(r + step, tau) / sigma(r - step, tau) * Math.sqrt((r + step) / (r - step));
    return -3 * NU * Math.log(ratio) / (2 * step);
  }
}
