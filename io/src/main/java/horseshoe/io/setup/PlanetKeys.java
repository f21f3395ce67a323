package horseshoe.io.setup;

import static horseshoe.io.setup.Dimension.MASS;
import static horseshoe.io.setup.Dimension.TIME;
import static horseshoe.io.setup.ValueType.FLAG;

import horseshoe.core.Gravity;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.SetupBuilder;
import horseshoe.io.setup.ValueType.Real;

/** The keys of the planets, and of who pulls on whom. */
final class PlanetKeys {
  private static final Real A_MASS = Real.fraction().measuring(MASS);
  private static final Real A_TIME = Real.from(0, 1e9).measuring(TIME);

  // spotless:off
  static final Section<Planet> PLANET =
      Section.repeated("planet", 0, Planet.DEFAULT, Setup::planets, SetupBuilder::planets);
  static final Key<Planet, Double> MASS_RATIO =
      PLANET.key("mass_ratio", A_MASS, Planet::massRatio, Planet::withMassRatio,
          "The planet's mass over the star's");
  static final Key<Planet, Double> RADIUS =
      PLANET.key("radius", ValueType.RADIUS, Planet::radius, Planet::withRadius,
          "Its semi-major axis at the start");
  static final Key<Planet, Double> ECCENTRICITY =
      PLANET.key("eccentricity", Real.fraction(), Planet::eccentricity, Planet::withEccentricity,
          "Its eccentricity at the start, when it is at apocentre");
  static final Key<Planet, Boolean> MIGRATES =
      PLANET.key("migrates", FLAG, Planet::migrates, Planet::withMigrates,
          "Whether it feels the disc");
  static final Key<Planet, Boolean> FEELS_PLANETS =
      PLANET.key("feels_planets", FLAG, Planet::feelsPlanets, Planet::withFeelsPlanets,
          "Whether it feels other planets directly; see indirect_planet_on_disc");
  static final Key<Planet, Double> TAPER_ORBITS =
      PLANET.key("taper_orbits", A_TIME, Planet::taperOrbits, Planet::withTaperOrbits,
          "The time over which the gas comes to feel its full mass");
  static final Key<Planet, Double> SMOOTHING =
      PLANET.key("smoothing", Real.positiveUpTo(100),
          planet -> planet.smoothingHill().isEmpty() ? planet.smoothing() : null,
          Planet::withSmoothing,
          "Its softening length, in scale heights at the planet");
  static final Key<Planet, Double> SMOOTHING_HILL =
      PLANET.optional("smoothing_hill", Real.positiveUpTo(100),
          Planet::smoothingHill, Planet::withSmoothingHill,
          "That length in Hill radii, in place of smoothing").insteadOf(SMOOTHING);
  static final Key<Planet, Boolean> EXCLUDE_HILL =
      PLANET.key("exclude_hill", FLAG, Planet::excludeHill, Planet::withExcludeHill,
          "Whether it ignores the gas in its Hill sphere");
  static final Key<Planet, Double> RELEASE_ORBITS =
      PLANET.key("release_orbits", A_TIME, Planet::releaseOrbits, Planet::withReleaseOrbits,
          "The first planet is held until this time");
  static final Key<Planet, Double> RELEASE_RADIUS =
      PLANET.optional("release_radius", ValueType.RADIUS,
          Planet::releaseRadius, Planet::withReleaseRadius,
          "Where it is led while it is held")
          .onlyIf(planet -> planet.releaseOrbits() > 0, "with planet.release_orbits");
  static final Key<Planet, Double> FINAL_MASS_RATIO =
      PLANET.optional("final_mass_ratio", A_MASS,
          Planet::finalMassRatio, Planet::withFinalMassRatio,
          "The mass ratio to which it grows");
  static final Key<Planet, Double> GROWTH_ORBITS =
      PLANET.key("growth_orbits", A_TIME, Planet::growthOrbits, Planet::withGrowthOrbits,
          "The time that its growth takes")
          .onlyIf(planet -> planet.finalMassRatio().isPresent(), "with planet.final_mass_ratio");

  static final Section<Gravity> GRAVITY =
      Section.single("gravity", Setup::gravity, SetupBuilder::gravity);
  static final Key<Gravity, Boolean> SUBTRACT_MEAN_DENSITY =
      GRAVITY.key("subtract_mean_density", FLAG,
          Gravity::subtractMeanDensity, Gravity::withSubtractMeanDensity,
          "Planets do not feel a ring's mean density (Baruteau & Masset 2008)");
  static final Key<Gravity, Boolean> INDIRECT_PLANET_ON_DISC =
      GRAVITY.key("indirect_planet_on_disc", FLAG,
          Gravity::indirectPlanetOnDisc, Gravity::withIndirectPlanetOnDisc,
          "The planets' pull on the star acts on the gas and on every orbit");
  static final Key<Gravity, Boolean> INDIRECT_DISC_ON_PLANET =
      GRAVITY.key("indirect_disc_on_planet", FLAG,
          Gravity::indirectDiscOnPlanet, Gravity::withIndirectDiscOnPlanet,
          "The disc's pull on the star acts on the planets");
  static final Key<Gravity, Boolean> INDIRECT_DISC_ON_DISC =
      GRAVITY.key("indirect_disc_on_disc", FLAG,
          Gravity::indirectDiscOnDisc, Gravity::withIndirectDiscOnDisc,
          "The disc's pull on the star acts on the gas");
  // spotless:on

  private PlanetKeys() {}
}
