package horseshoe.validation.memory;

import static horseshoe.validation.memory.Caveat.Effect.DOUBTFUL;

import horseshoe.core.Boundary.Edge;
import horseshoe.core.Dust;
import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.Setup;
import horseshoe.validation.memory.Caveat.Cause;
import java.util.ArrayList;
import java.util.List;

/**
 * Where a run is outside the theory of the memory time: one light planet of fixed mass, free on a
 * circular orbit, in an isothermal power-law disc whose vortensity only viscosity changes.
 */
final class TheoryLimits {
  private final List<Caveat> found = new ArrayList<>();
  private final Observations seen;
  private final Setup setup;
  private final Method method;

  private TheoryLimits(Observations seen, Method method) {
    this.seen = seen;
    this.method = method;
    setup = seen.setup();
  }

  static List<Caveat> of(Observations seen, Method method) {
    var limits = new TheoryLimits(seen, method);
    limits.checkMass();
    limits.checkOrbit();
    limits.checkGas();
    limits.checkDisc();
    return limits.found;
  }

  private void checkMass() {
    Planet planet = setup.planet();
    double r = seen.radius().at(method.lateMiddle());
    double thermalMasses = planet.massRatioAt(method.lateMiddle()) / setup.disc().thermalMassAt(r);
    doubtIf(
        thermalMasses > 1,
        Cause.MASSIVE_PLANET,
        "The planet has %.1f thermal masses. Its shocks make vortensity of their own, and the"
            + " formula for the horseshoe's width fails.",
        thermalMasses);
    doubtIf(
        planet.massRatioAt(method.lateTo()) != planet.massRatio(),
        Cause.GROWING_PLANET,
        "The planet's mass changes, and a horseshoe region that widens takes in fresh gas. The"
            + " theory of the memory time is for a fixed mass.");
  }

  private void checkOrbit() {
    double r = seen.radius().at(method.lateMiddle());
    double eccentricity =
        TimeFunction.of(seen.planet(), PlanetSample::orbits, PlanetSample::e)
            .mean(method.lateFrom(), method.lateTo());
    doubtIf(
        eccentricity * r > seen.scalesAt(method.lateMiddle()).halfWidth() / 2,
        Cause.ECCENTRIC_ORBIT,
        "With an eccentricity of %.2g the planet swings across much of its horseshoe region, so"
            + " the windows do not hold the gas that they should.",
        eccentricity);
    doubtIf(
        setup.planets().stream().skip(1).anyMatch(other -> other.massRatio() > 0),
        Cause.SEVERAL_PLANETS,
        "Other planets pull on the first and stir its gas, and the 1D model knows nothing of them.");
    doubtIf(
        setup.planet().releaseOrbits() > 0,
        Cause.LED_PLANET,
        "The planet is led on a set path for %.0f orbits. The theory of the memory time is for one"
            + " that is free from the start.",
        setup.planet().releaseOrbits());
  }

  private void checkGas() {
    doubtIf(
        setup.dusts().stream().anyMatch(Dust::feedback),
        Cause.DUST_FEEDBACK,
        "The dust drags the gas, which changes its vortensity and makes it drift. The theory of the"
            + " memory time is for gas alone.");
    doubtIf(
        setup.gas().adiabatic(),
        Cause.ENERGY_EQUATION,
        "The gas has an energy equation, so its entropy makes vortensity at each U-turn, and the"
            + " horseshoe is narrower. The theory of the memory time is for an isothermal gas.");
  }

  private void checkDisc() {
    doubtIf(
        !setup.disc().isPowerLaw(),
        Cause.OWN_DISC,
        "The disc is not a power law. The theory of the memory time takes one slope for every"
            + " radius, here the %.2f at r = 1, and the slope at the planet is %.2f.",
        setup.disc().sigmaSlope(),
        setup.disc().sigmaSlopeAt(seen.radius().at(method.lateMiddle())));
    doubtIf(
        setup.wind().speed() != 0,
        Cause.WIND,
        "A wind drives the gas past the planet and changes the trapped gas's vortensity. The theory"
            + " of the memory time is for a disc at rest.");
    doubtIf(
        setup.boundary().inner() == Edge.OPEN || setup.boundary().outer() == Edge.OPEN,
        Cause.OPEN_EDGE,
        "Gas leaves through an open edge, so the disc may lose the slope that the theory of the"
            + " memory time takes from the setup.");
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation needs a library that we do not ship.
  private void doubtIf(boolean holds, Cause cause, String format, Object... values) {
    if (holds) {
      found.add(Caveat.of(cause, DOUBTFUL, format, values));
    }
  }
}
