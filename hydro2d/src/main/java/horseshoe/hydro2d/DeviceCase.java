package horseshoe.hydro2d;

import horseshoe.core.Boundary;
import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Dust;
import horseshoe.core.Gas;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Tracer;
import horseshoe.core.Viscosity;
import horseshoe.core.Wind;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * The small setups on which a device is checked. Together they run every kernel and take each side
 * of every option. No size is a multiple of a tile or a band.
 */
public enum DeviceCase {
  /** The paper's physics, on more than one tile and more than one band. */
  LINEAR,
  /** Two planets and the other choice of each option, on more rings than a group has threads. */
  LOG,
  /** A following mesh, with its sponge and its step of second order. */
  FOLLOW,
  /** Energy, dust, a tracer, a wind, a floor and open edges, on rings of irregular widths. */
  PHYSICS,
  /** No planet, and a ring of one cell. */
  EMPTY;

  private static final double MASS_RATIO = 3e-4;

  /** Its setup. */
  public Setup setup() {
    Setup setup =
        switch (this) {
          case LINEAR -> viscous().with(Grid.of(0.4, 2.5, 30, 140, Grid.Spacing.LINEAR));
          case LOG -> twoPlanets();
          case FOLLOW -> following();
          case PHYSICS -> everything();
          case EMPTY -> noPlanet();
        };
    return setup.with(setup.run().withOrbits(1));
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }

  private static Planet planet() {
    return Planet.DEFAULT.withMassRatio(MASS_RATIO);
  }

  private static Setup viscous() {
    return Setup.paper().with(Disc.DEFAULT.withViscosity(new Viscosity.Alpha(3e-3))).with(planet());
  }

  private static Setup twoPlanets() {
    return Setup.paper()
        .with(Grid.of(0.4, 2.5, 131, 13, Grid.Spacing.LOG))
        .with(Disc.DEFAULT.withViscosity(new Viscosity.Constant(1e-5)).withFlaring(0.25))
        .with(
            planet().withEccentricity(0.05).withTaperOrbits(1),
            planet().withRadius(1.5).withMigrates(false))
        .with(Numerics.DEFAULT.withFrame(Numerics.Frame.INERTIAL))
        .with(new Gravity(false, false, false, true));
  }

  private static Setup following() {
    return Setup.following()
        .with(viscous().disc().withAspectRatio(0.08).withSigmaSlope(0.5))
        .with(planet())
        .with(Grid.FOLLOWING.withHorseshoeCells(4).withWakeCells(2).withNphi(37))
        .withTracers(List.of(new Tracer(0.9, 1.1)));
  }

  private static Setup everything() {
    List<Double> edges =
        IntStream.rangeClosed(0, 27)
            .mapToObj(j -> 0.5 + 0.06 * j + 0.012 * Math.sin(2 * j))
            .toList();
    Setup viscous = viscous();
    return viscous
        .with(Grid.listed(edges, 43))
        .with(Damping.of(0.6, 1.9, 3))
        .withBoundary(Boundary.DEFAULT.withInner(Boundary.Edge.OPEN).withOuter(Boundary.Edge.OPEN))
        .withGas(
            Gas.DEFAULT
                .withEquationOfState(Gas.EquationOfState.ADIABATIC)
                .withCoolingBeta(OptionalDouble.of(1))
                .withDensityFloor(viscous.disc().sigmaAt(1.8)))
        .withDusts(
            List.of(
                Dust.DEFAULT.withStokes(0.1).withDustToGas(0.2),
                Dust.DEFAULT.withFeedback(false).withDiffusion(false)))
        .withTracers(List.of(new Tracer(0.9, 1.1)))
        .withWind(new Wind(-1e-4))
        .with(
            planet()
                .withSmoothingHill(OptionalDouble.of(0.7))
                .withExcludeHill(true)
                .withMassRatio(3e-3)
                .withFinalMassRatio(OptionalDouble.of(4e-3))
                .withGrowthOrbits(1)
                .withReleaseOrbits(0.02)
                .withReleaseRadius(OptionalDouble.of(0.999)))
        .with(Numerics.DEFAULT.withFrame(Numerics.Frame.PLANET));
  }

  private static Setup noPlanet() {
    return viscous()
        .withPlanets(List.of())
        .with(Grid.of(0.4, 2.5, 9, 1, Grid.Spacing.LOG))
        .withBoundary(Boundary.DEFAULT.withDensity(Boundary.Density.MIRROR))
        .withWind(new Wind(-1e-4))
        .withDusts(List.of(Dust.DEFAULT))
        .with(Numerics.DEFAULT.withFrame(Numerics.Frame.FIXED).withFrameRate(0.5).withTimeOrder(2));
  }
}
