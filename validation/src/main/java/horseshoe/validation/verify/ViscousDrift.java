package horseshoe.validation.verify;

import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Viscosity;
import horseshoe.hydro2d.Simulation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * An α disc with uniform νΣ accretes steadily, at v_r = −3ν/2r. It starts at rest, so the drift is
 * the scheme's own work. The measured rings are too far from the walls to learn of them in time.
 *
 * <p>The formula takes the rotation to be Keplerian. In this disc, pressure support makes the true
 * drift faster by h²/2.
 */
final class ViscousDrift {
  private static final Disc DISC = new Disc(0.05, 0.25, 1, 1, new Viscosity.Alpha(0.01));
  private static final int ORBITS = 20;
  private static final int SAMPLES_PER_ORBIT = 10;
  private static final double INNERMOST = 1;
  private static final double OUTERMOST = 1.4;

  private ViscousDrift() {}

  static List<Check> checks(Solver solver) {
    Grid grid = Setups.radialGrid(0.4, 2.2, solver.refined(128), Grid.Spacing.LINEAR);
    double[] mean = {0};
    try (Simulation simulation = solver.start(Setups.bare(DISC, grid, ORBITS, SAMPLES_PER_ORBIT))) {
      simulation.run(now -> mean[0] += weight(now.orbits()) * driftOverViscousSpeed(now));
    }
    double h = DISC.aspectRatioAt((INNERMOST + OUTERMOST) / 2);
    return List.of(
        new Check(
            "v_r r/nu",
            -1.5,
            mean[0],
            Tolerance.fromTheory(1.5 * h * h, "twice the pressure term that the formula omits")));
  }

  /** A Hann window whose weights add up to 1. It shuts out the epicycles of the sudden start. */
  private static double weight(double orbits) {
    return (1 - Math.cos(2 * Math.PI * orbits / ORBITS)) / (ORBITS * SAMPLES_PER_ORBIT);
  }

  private static double driftOverViscousSpeed(Simulation simulation) {
    Fields gas = simulation.snapshot().fields();
    Mesh mesh = gas.mesh();
    return IntStream.rangeClosed(mesh.ringAt(INNERMOST), mesh.ringAt(OUTERMOST))
        .mapToDouble(j -> gas.vr()[gas.index(j, 0)] * mesh.edge(j) / DISC.viscosityAt(mesh.edge(j)))
        .average()
        .orElseThrow();
  }
}
