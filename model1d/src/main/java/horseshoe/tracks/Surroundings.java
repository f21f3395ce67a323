package horseshoe.tracks;

import horseshoe.core.ModelChoice;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.model1d.KinematicPlanet;
import horseshoe.model1d.LocalDisc;
import horseshoe.model1d.LocalGas;

/** A setup as the library sees it, at any radius and at times, in orbits, that do not go back. */
final class Surroundings {
  private final Setup setup;
  private final ViscousDisc disc;

  /** The disc takes steps of at most this many orbits. */
  Surroundings(Setup setup, double longestStep) {
    this.setup = setup;
    disc =
        new ViscousDisc(setup.disc(), setup.wind(), planet().radius(), longestStep * Units.ORBIT);
  }

  /** The usual step: an orbit at r = 1, or at a starting radius inside that. */
  static double usualStep(Setup setup) {
    return Math.clamp(Math.pow(setup.planet().radius(), 1.5), 0.01, 1);
  }

  Planet planet() {
    return setup.planet();
  }

  double softening() {
    return softening(setup);
  }

  /** The softening length in scale heights, as it is at the start. */
  static double softening(Setup setup) {
    return setup.planet().smoothingInHeights(setup.disc().aspectRatioAt(setup.planet().radius()));
  }

  double massRatio(double orbits) {
    return planet().massRatioAt(orbits);
  }

  double initialSurfaceDensity(double radius) {
    return setup.disc().sigmaAt(radius);
  }

  LocalDisc disc(double radius, double orbits) {
    return disc.at(radius, orbits * Units.ORBIT);
  }

  LocalGas gas(double radius) {
    ModelChoice choice = setup.model1d();
    double wind = setup.wind().speed() == 0 ? 0 : setup.wind().speedAt(setup.disc(), radius);
    return choice.chiAlpha().isPresent()
        ? new LocalGas(wind, setup.gas().gamma(), choice.chiAlpha().getAsDouble())
        : new LocalGas(wind, LocalGas.ISOTHERMAL.gamma(), LocalGas.ISOTHERMAL.chiAlpha());
  }

  /** A planet in untouched gas, whose own steps are short enough to draw its rate smoothly. */
  KinematicPlanet kinematicPlanet(double radius) {
    return KinematicPlanet.at(radius)
        .withSoftening(softening())
        .withFlowFactor(setup.model1d().flowFactor())
        .withShockDistance(setup.model1d().shockDistance())
        .withResolution(1, Math.max(setup.run().orbits() / 500, 1) / Math.pow(radius, 1.5));
  }
}
