package horseshoe.validation.verify;

import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.hydro2d.Simulation;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleBiFunction;

/**
 * An inviscid disc starts in the analytic balance of gravity, pressure and rotation, with nothing
 * to damp it.
 *
 * <p>In rings of width D, the differenced gravity and the averaged centrifugal force are out of
 * balance by (D/r)²/16 of gravity on a linear grid, and by three times that on a logarithmic one.
 * That starts epicycles in which v_r/v_K reaches the same fraction. Pressure moves their energy
 * about but adds none, so the bound holds for the mass-weighted rms of v_r, though not in each
 * cell.
 */
final class Equilibrium {
  private static final Disc DISC = new Disc(0.05, 0.25, 1, 1, Setups.INVISCID);
  private static final double ORBITS = 10;

  private Equilibrium() {}

  static List<Check> checks(Solver solver) {
    return List.of(
        check(solver, Grid.Spacing.LINEAR, "linear", 1.0 / 16),
        check(solver, Grid.Spacing.LOG, "log", 3.0 / 16));
  }

  private static Check check(Solver solver, Grid.Spacing spacing, String name, double imbalance) {
    Grid grid = Setups.radialGrid(0.4, 2.5, solver.refined(128), spacing);
    Mesh mesh = Setups.mesh(grid);
    DoubleSummaryStatistics speeds = new DoubleSummaryStatistics();
    try (Simulation simulation = solver.start(Setups.bare(DISC, grid, ORBITS, 20))) {
      simulation.run(
          now -> {
            Fields gas = now.snapshot().fields();
            speeds.accept(rootMeanSquare(mesh, (j, i) -> gas.vr()[gas.index(j, i)]));
          });
    }
    double bound =
        rootMeanSquare(
            mesh, (j, _) -> imbalance * Math.pow(mesh.width(j), 2) / Math.pow(mesh.centre(j), 2.5));
    return new Check(
        "largest rms v_r, " + name + " grid",
        0,
        speeds.getMax(),
        Tolerance.fromTheory(bound, "all the energy that the truncation error can free"));
  }

  /** Over every cell, weighted by its mass. */
  private static double rootMeanSquare(Mesh mesh, ToDoubleBiFunction<Integer, Integer> speed) {
    double sum = 0;
    double total = 0;
    for (int j = 0; j < mesh.nr(); j++) {
      double mass = DISC.sigmaAt(mesh.centre(j)) * mesh.cellArea(j);
      for (int i = 0; i < mesh.nphi(); i++) {
        sum += mass * Math.pow(speed.applyAsDouble(j, i), 2);
        total += mass;
      }
    }
    return Math.sqrt(sum / total);
  }
}
