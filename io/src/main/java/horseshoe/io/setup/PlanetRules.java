package horseshoe.io.setup;

import static horseshoe.io.setup.PlanetKeys.RADIUS;

import horseshoe.core.Mesh;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Refuses planets whose values make no sense together, or with the grid and the run. */
final class PlanetRules {
  private final Settings settings;
  private final Setup setup;

  private PlanetRules(Settings settings, Setup setup) {
    this.settings = settings;
    this.setup = setup;
  }

  static void check(Settings settings, Setup setup) {
    var rules = new PlanetRules(settings, setup);
    if (setup.planets().isEmpty()) {
      rules.checkFrameWithoutPlanets();
      return;
    }
    rules.checkOrbit();
    for (int i = 0; i < setup.planets().size(); i++) {
      rules.checkPlanet(i);
      rules.checkPlace(i);
    }
    settings.require(
        setup.run().stopRadius() < setup.planet().radius(),
        "the run would end at once, since the planet does not start outside the stop radius",
        RunKeys.STOP_RADIUS,
        RADIUS);
  }

  private void checkFrameWithoutPlanets() {
    Numerics.Frame frame = setup.numerics().frame();
    settings.require(
        frame == Numerics.Frame.INERTIAL || frame == Numerics.Frame.FIXED,
        "without a planet the frame must be inertial or fixed",
        GridKeys.FRAME);
  }

  /** A companion may lie off the grid, but the planet whose fall ends the run is no companion. */
  private void checkOrbit() {
    Planet planet = setup.planet();
    Mesh mesh = setup.mesh();
    boolean tooNear = planet.pericentre() <= mesh.rMin();
    boolean isCompanion = !planet.migrates() || setup.run().stopRadius() == 0;
    if ((tooNear || planet.apocentre() >= mesh.rMax()) && !isCompanion) {
      List<Key<?, ?>> involved = new ArrayList<>(List.of(RADIUS));
      if (planet.eccentricity() > 0) {
        involved.add(PlanetKeys.ECCENTRICITY);
      }
      involved.add(tooNear ? GridKeys.R_MIN : GridKeys.R_MAX);
      involved.add(GridKeys.EDGES);
      throw settings.problem(
          "the planet's orbit goes outside the grid (for a companion, set planet.migrates = false"
              + " or run.stop_radius = 0)",
          involved.stream().map(Address::of).toList());
    }
  }

  private void checkPlanet(int i) {
    Planet planet = setup.planets().get(i);
    require(
        i == 0 || planet.releaseOrbits() == 0,
        "only the first planet can be held and released",
        i,
        PlanetKeys.RELEASE_ORBITS);
    require(
        planet.finalMassRatio().isEmpty() || planet.growthOrbits() > 0,
        "a planet that grows needs a time to grow in",
        i,
        PlanetKeys.FINAL_MASS_RATIO,
        PlanetKeys.GROWTH_ORBITS);
    require(
        planet.smoothingHill().isEmpty() || planet.massRatio() > 0,
        "a planet without mass has no Hill radius to be softened by",
        i,
        PlanetKeys.SMOOTHING_HILL,
        PlanetKeys.MASS_RATIO);
  }

  private void checkPlace(int i) {
    for (int other = 0; other < i; other++) {
      if (setup.planets().get(other).apocentre() == setup.planets().get(i).apocentre()) {
        throw settings.problem(
            "two planets start at the same place (planet1 is the second planet)",
            List.of(new Address(RADIUS, i), new Address(RADIUS, other)));
      }
    }
  }

  private void require(boolean holds, String cause, int planet, Key<?, ?>... involved) {
    if (!holds) {
      throw settings.problem(
          cause, Arrays.stream(involved).map(key -> new Address(key, planet)).toList());
    }
  }
}
