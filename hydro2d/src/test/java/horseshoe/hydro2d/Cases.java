package horseshoe.hydro2d;

import horseshoe.core.Disc;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Viscosity;
import java.util.stream.IntStream;

/** Small setups, and what the tests do with them. */
public final class Cases {
  private Cases() {}

  /**
   * Every term at work: two heavy free planets, one eccentric and one tapered, in a viscous disc.
   */
  public static Setup busy(int nr, int nphi, Grid.Spacing spacing) {
    return Setup.paper()
        .with(Grid.of(0.4, 2.5, nr, nphi, spacing))
        .with(new Disc(0.08, 0.25, 1, 1e-3, new Viscosity.Alpha(1e-2)))
        .with(
            Planet.DEFAULT.withMassRatio(5e-4).withEccentricity(0.1),
            Planet.DEFAULT.withMassRatio(2e-4).withRadius(1.6).withTaperOrbits(1))
        .with(new Gravity(true, true, true, true));
  }

  public static Snapshot after(int steps, Setup setup, BackendChoice choice) {
    try (Simulation simulation = Simulation.start(setup, choice)) {
      return advance(simulation, steps);
    }
  }

  public static Snapshot advance(Simulation simulation, int steps) {
    for (int step = 0; step < steps; step++) {
      simulation.step();
    }
    return simulation.snapshot();
  }

  /** The largest difference in Σ (relative), in the velocities, in time or in a planet's place. */
  public static double difference(Snapshot a, Snapshot b) {
    double[] sigma = a.fields().sigma();
    double largest = Math.abs(a.orbits() - b.orbits());
    for (int cell = 0; cell < sigma.length; cell++) {
      largest = Math.max(largest, Math.abs(b.fields().sigma()[cell] / sigma[cell] - 1));
      largest = Math.max(largest, Math.abs(a.fields().vr()[cell] - b.fields().vr()[cell]));
      largest = Math.max(largest, Math.abs(a.fields().vphi()[cell] - b.fields().vphi()[cell]));
    }
    return IntStream.range(0, a.planets().size())
        .mapToDouble(
            p ->
                Math.hypot(
                    a.planets().get(p).x() - b.planets().get(p).x(),
                    a.planets().get(p).y() - b.planets().get(p).y()))
        .reduce(largest, Math::max);
  }
}
