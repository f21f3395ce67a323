package horseshoe.hydro2d;

import horseshoe.core.Boundary;
import horseshoe.core.Disc;
import horseshoe.core.Dust;
import horseshoe.core.Field;
import horseshoe.core.Gas;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Tracer;
import horseshoe.core.Viscosity;
import horseshoe.core.Wind;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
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

  /** The busy case on rings whose widths differ at random by up to a factor of two. */
  public static Setup irregular(int nr, int nphi) {
    Random random = new Random(nr);
    List<Double> edges = new ArrayList<>(List.of(0.4));
    while (edges.size() <= nr) {
      edges.add(edges.getLast() * Math.exp((1 + random.nextDouble()) * 1.25 / nr));
    }
    return busy(nr, nphi, Grid.Spacing.LOG).with(Grid.listed(edges, nphi));
  }

  /** A planet that migrates fast, on a coarse mesh that follows it. */
  public static Setup following(int nphi) {
    return Setup.following()
        .with(
            Grid.FOLLOWING
                .withNphi(nphi)
                .withHorseshoeCells(3)
                .withWakeCells(2)
                .withSpongeHeights(3))
        .with(new Disc(0.08, 0.25, 1, 5e-3, new Viscosity.Alpha(1e-2)))
        .with(Planet.DEFAULT.withMassRatio(2e-4).withRadius(1.1));
  }

  /** A setup with a cooled adiabatic gas, a wind and two tracers. */
  public static Setup withRiders(Setup setup) {
    return setup
        .withGas(
            Gas.DEFAULT
                .withEquationOfState(Gas.EquationOfState.ADIABATIC)
                .withCoolingBeta(OptionalDouble.of(3)))
        .withWind(new Wind(-1e-3))
        .withTracers(List.of(new Tracer(0.9, 1.2), new Tracer(0, 0.7)));
  }

  /** A fixed-grid setup with every piece of physics switched on. */
  public static Setup withEverything(Setup setup) {
    Setup hot = withRiders(setup);
    Planet planet =
        Planet.DEFAULT
            .withMassRatio(2e-3)
            .withFinalMassRatio(OptionalDouble.of(3e-3))
            .withGrowthOrbits(2)
            .withTaperOrbits(0.5)
            .withSmoothingHill(OptionalDouble.of(0.6))
            .withExcludeHill(true)
            .withReleaseOrbits(0.3)
            .withReleaseRadius(OptionalDouble.of(0.99));
    return hot.withGas(hot.gas().withDensityFloor(5e-4))
        .withDusts(
            List.of(
                Dust.DEFAULT.withStokes(0.1).withDustToGas(0.3),
                Dust.DEFAULT.withFeedback(false),
                Dust.DEFAULT.withStokes(1).withDiffusion(false)))
        .withBoundary(Boundary.DEFAULT.withInner(Boundary.Edge.OPEN))
        .with(setup.numerics().withFrame(Numerics.Frame.PLANET))
        .with(planet, Planet.DEFAULT.withMassRatio(1e-3).withRadius(4));
  }

  /**
   * The largest difference in a density or an energy (relative), in any other field, in time, in
   * the mesh, in the floor's mass or in a planet's place.
   */
  public static double difference(Snapshot a, Snapshot b) {
    double largest =
        Math.abs(a.orbits() - b.orbits())
            + Math.abs(a.fields().mesh().scale() - b.fields().mesh().scale())
            + Math.abs(a.floorMass() - b.floorMass());
    for (String name : a.fields().names()) {
      double[] one = a.fields().get(name);
      double[] other = b.fields().get(name);
      boolean relative = name.endsWith(Field.SIGMA) || name.equals(Field.ENERGY);
      for (int cell = 0; cell < one.length; cell++) {
        largest = Math.max(largest, Math.abs(other[cell] - one[cell]) / (relative ? one[cell] : 1));
      }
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
