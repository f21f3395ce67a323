package horseshoe.validation.verify;

import horseshoe.core.Disc;
import horseshoe.core.DiscSample;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.Simulation;
import java.util.List;

/**
 * A disc is stirred until it shocks, on a turning logarithmic grid. It has no viscous torque on the
 * walls, no damping and no planet that pulls, so only rounding may change its totals.
 */
final class Conservation {
  private static final Disc DISC = new Disc(0.05, 0.25, 1, 1, Setups.INVISCID);

  /** The forces, three sweeps and the recovery of the velocities each round a cell once a step. */
  private static final int ROUNDINGS_PER_STEP = 5;

  private Conservation() {}

  static List<Check> checks(Solver solver) {
    // An odd number of columns fills no whole number of vectors or work groups.
    Grid grid = Grid.of(0.5, 2, solver.refined(40), solver.refined(61), Grid.Spacing.LOG);
    Setup setup = Setups.bare(DISC, grid, 2, 20).with(Setups.MASSLESS_PLANET);
    Flow stirred =
        new Flow(
            (r, phi) -> DISC.sigmaAt(r) * (1 + 3 * Flow.bump(Math.hypot(r - 1, phi), 0.3)),
            (r, phi) -> 0.1 * Math.sin(2 * phi + 5 * r),
            (r, phi) -> DISC.rotationSpeedAt(r) + 0.05 * Math.cos(3 * phi - 4 * r));
    try (Simulation simulation = solver.start(setup, stirred)) {
      DiscSample before = simulation.discSample();
      simulation.run(_ -> {});
      DiscSample after = simulation.discSample();
      Tolerance rounding =
          Tolerance.fromTheory(
              ROUNDINGS_PER_STEP * Math.ulp(1.0) / 2 * (double) simulation.steps(),
              "five roundings a step, as a fraction of the total");
      return List.of(
          new Check("change of mass", 0, after.mass() / before.mass() - 1, rounding),
          new Check(
              "change of angular momentum",
              0,
              after.angularMomentum() / before.angularMomentum() - 1,
              rounding));
    }
  }
}
