package horseshoe.io.setup;

import horseshoe.core.Damping;
import horseshoe.core.Mesh;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.io.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Refuses values that are each in range, but make no sense together. */
final class Consistency {
  /** The solver indexes five fields, with a ghost ring on either side, by one int. */
  static final int MOST_CELLS = Integer.MAX_VALUE / 5;

  private final Settings settings;
  private final Setup setup;
  private final Mesh mesh;

  private Consistency(Settings settings) {
    this.settings = settings;
    this.setup = settings.toSetup();
    this.mesh = setup.mesh();
  }

  static void check(Settings settings) {
    var consistency = new Consistency(settings);
    consistency.checkGrid();
    consistency.checkPlanets();
    consistency.checkDamping();
    consistency.checkEquilibrium();
    consistency.checkStopRadius();
  }

  private void checkGrid() {
    require(
        mesh.rMin() < mesh.rMax(),
        "the inner wall must lie inside the outer one",
        Keys.R_MIN,
        Keys.R_MAX);
    require(
        (mesh.nr() + 2L) * mesh.nphi() <= MOST_CELLS,
        "the grid is too large for the solver's arrays in any memory, whose limit is "
            + MOST_CELLS / 1_000_000
            + " million cells",
        Keys.NR,
        Keys.NPHI);
    require(
        mesh.centre(-1) > 0,
        "the rings are so wide that the ghost ring inside the inner wall lies beyond the star;"
            + " use more rings, a larger r_min or log spacing",
        Keys.NR,
        Keys.R_MIN,
        Keys.R_MAX);
  }

  private void checkPlanets() {
    List<Planet> planets = setup.planets();
    for (int i = 0; i < planets.size(); i++) {
      Planet planet = planets.get(i);
      boolean tooNear = planet.radius() * (1 - planet.eccentricity()) <= mesh.rMin();
      if (tooNear || apocentre(planet) >= mesh.rMax()) {
        List<Address> involved = new ArrayList<>(List.of(new Address(Keys.RADIUS, i)));
        if (planet.eccentricity() > 0) {
          involved.add(new Address(Keys.ECCENTRICITY, i));
        }
        involved.add(Address.of(tooNear ? Keys.R_MIN : Keys.R_MAX));
        throw settings.problem("the planet's orbit goes outside the grid", involved);
      }
      for (int other = 0; other < i; other++) {
        if (apocentre(planets.get(other)) == apocentre(planet)) {
          throw settings.problem(
              "two planets start at the same place (planet1 is the second planet)",
              List.of(new Address(Keys.RADIUS, i), new Address(Keys.RADIUS, other)));
        }
      }
    }
  }

  private static double apocentre(Planet planet) {
    return planet.radius() * (1 + planet.eccentricity());
  }

  private void checkDamping() {
    for (Key<Double> edge : List.of(Keys.DAMPING_INNER, Keys.DAMPING_OUTER)) {
      String cause = "a damping zone must end on the grid (at its own wall, for no zone)";
      require(settings.get(edge) >= mesh.rMin(), cause, edge, Keys.R_MIN);
      require(settings.get(edge) <= mesh.rMax(), cause, edge, Keys.R_MAX);
    }
    Damping damping = setup.damping();
    require(
        damping.inner() <= damping.outer(),
        "the inner damping zone must end before the outer one begins",
        Keys.DAMPING_INNER,
        Keys.DAMPING_OUTER);
  }

  /** The pressure's share of the balance, h² (2f − 1 − β), is largest at one of the walls. */
  private void checkEquilibrium() {
    for (Key<Double> wall : List.of(Keys.R_MIN, Keys.R_MAX)) {
      double r = settings.get(wall);
      require(
          setup.disc().rotationSpeedAt(r) > 0,
          "the disc has no rotation equilibrium, since its pressure outweighs gravity at the wall,"
              + " where h = "
              + Numbers.rounded(setup.disc().aspectRatioAt(r), 3),
          Keys.ASPECT_RATIO,
          Keys.FLARING,
          Keys.SIGMA_SLOPE,
          wall);
    }
  }

  private void checkStopRadius() {
    require(
        setup.run().stopRadius() < setup.planet().radius(),
        "the run would end at once, since the planet does not start outside the stop radius",
        Keys.STOP_RADIUS,
        Keys.RADIUS);
  }

  private void require(boolean holds, String cause, Key<?>... involved) {
    if (!holds) {
      throw settings.problem(cause, Arrays.stream(involved).map(Address::of).toList());
    }
  }
}
