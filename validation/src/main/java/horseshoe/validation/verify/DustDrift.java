package horseshoe.validation.verify;

import static horseshoe.validation.verify.Setups.DUST;

import horseshoe.core.Disc;
import horseshoe.core.Dust;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.Simulation;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;

/**
 * Dust feels no pressure, so it meets a headwind and drifts inwards through the gas. With Z its
 * density over the gas's, the steady drift at r = 1 is
 *
 * <p>v_r,dust − v_r,gas = −St (1 + Z) h² (1 + β − 2f) / (St² + (1 + Z)²).
 *
 * <p>Both fluids start without it. The mean over the second orbit takes out their epicycles.
 */
final class DustDrift {
  private static final Disc DISC = new Disc(0.05, 0, 0.5, 1, Setups.INVISCID);
  private static final int SAMPLES_PER_ORBIT = 40;
  private static final double TOLERANCE = 0.03;

  private DustDrift() {}

  /** In the first the feedback counts, and in the second the dust's inertia. */
  static List<Check> checks(Solver solver) {
    return List.of(check(solver, 0.1, 0.5), check(solver, 1, 0.01));
  }

  private static Check check(Solver solver, double stokes, double dustToGas) {
    // The middle edge is at r = 1.
    Grid grid = Setups.radialGrid(0.4, 2.5, solver.refined(128), Grid.Spacing.LOG);
    Setup setup =
        Setups.bare(DISC, grid, 2, solver.refined(SAMPLES_PER_ORBIT))
            .withDusts(List.of(Dust.DEFAULT.withStokes(stokes).withDustToGas(dustToGas)));
    var drift = new DoubleSummaryStatistics();
    try (Simulation simulation = solver.start(setup)) {
      simulation.run(
          now -> {
            if (now.orbits() > 1) {
              Fields state = now.snapshot().fields();
              int face = state.index(grid.nr() / 2, 0);
              drift.accept(state.get(DUST + Field.VR)[face] - state.vr()[face]);
            }
          });
    }
    double mass = 1 + dustToGas;
    double headwind =
        Math.pow(DISC.aspectRatio(), 2) * (1 + DISC.sigmaSlope() - 2 * DISC.flaring());
    double expected = -stokes * mass * headwind / (stokes * stokes + mass * mass);
    return new Check(
        String.format(Locale.ROOT, "drift at St = %s, Z = %s", stokes, dustToGas),
        expected,
        drift.getAverage(),
        Tolerance.fromConvergenceStudy(
            -TOLERANCE * expected, "twice what is left of the start's epicycles"));
  }
}
