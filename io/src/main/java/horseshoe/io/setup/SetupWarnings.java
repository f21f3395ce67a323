package horseshoe.io.setup;

import static horseshoe.io.text.Numbers.rounded;

import horseshoe.core.Disc;
import horseshoe.core.DiscTable;
import horseshoe.core.Field;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Mesh;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** Choices that are allowed but poor, in sentences that say what to change. */
public final class SetupWarnings {
  private static final int FEWEST_CELLS_PER_SCALE_HEIGHT = 4;
  private static final double HIGHEST_SAFE_CFL = 0.5;
  private static final double HIGHEST_CFL_OF_LONG_CELLS = 0.8;

  /** Below this Q a real disc's own gravity makes spirals. */
  private static final double LOWEST_STABLE_Q = 1.5;

  private static final int MOST_FOR_A_SWEEP = 20;

  private final Setup setup;
  private final Mesh mesh;
  private final Disc disc;
  private final List<String> warnings = new ArrayList<>();

  private SetupWarnings(Setup setup) {
    this.setup = setup;
    this.mesh = setup.mesh();
    this.disc = setup.disc();
  }

  /** The warnings of one setup. */
  public static List<String> of(Setup setup) {
    var found = new SetupWarnings(setup);
    if (setup.hasHorseshoeRegion()) {
      found.checkRings();
      found.checkColumns();
    }
    if (setup.grid().follows()) {
      found.warnings.addAll(FollowingWarnings.of(setup));
    }
    IntStream.range(0, setup.planets().size()).forEach(found::checkPlanet);
    found.checkCoupling();
    found.checkStopRadius();
    found.checkSelfGravity();
    if (!found.disc.isPowerLaw()) {
      found.checkRayleigh();
      found.checkUnusedColumns();
    }
    found.checkCfl();
    return List.copyOf(found.warnings);
  }

  /** The warnings of a sweep, without repeats and not too many to read. */
  public static List<String> ofAll(List<SweepRun> runs) {
    return runs.stream()
        .flatMap(run -> of(run.file().setup()).stream())
        .distinct()
        .limit(MOST_FOR_A_SWEEP)
        .toList();
  }

  private void checkRings() {
    double across = HorseshoeScales.cellsAcross(setup, setup.planet().radius());
    if (HorseshoeScales.areTooFew(across)) {
      int enough = HorseshoeScales.FEWEST_CELLS;
      String cure =
          switch (setup.grid().spacing()) {
            case LINEAR, LOG ->
                "grid.nr = %s gives %s"
                    .formatted((long) Math.ceil(mesh.nr() * enough / across), enough);
            case FOLLOW -> "grid.horseshoe_cells should be at least " + enough;
            case LISTED -> "grid.edges should give it at least " + enough;
          };
      warnings.add(
          "too few cells span the horseshoe region (%s), so the grid's own diffusion will blur its torque and memory; %s"
              .formatted(rounded(across, 2), cure));
    }
  }

  private void checkColumns() {
    double perScaleHeight = disc.aspectRatioAt(setup.planet().radius()) / mesh.dphi();
    if (perScaleHeight < FEWEST_CELLS_PER_SCALE_HEIGHT) {
      warnings.add(
          "too few cells in azimuth span a scale height (%s), so the planet's wake is poorly resolved; grid.nphi = %s gives %s"
              .formatted(
                  rounded(perScaleHeight, 2),
                  (long) Math.ceil(mesh.nphi() * FEWEST_CELLS_PER_SCALE_HEIGHT / perScaleHeight),
                  FEWEST_CELLS_PER_SCALE_HEIGHT));
    }
  }

  private void checkPlanet(int index) {
    Planet planet = setup.planets().get(index);
    String name = setup.planets().size() == 1 ? "the planet" : "planet" + index;
    if (planet.apocentre() <= mesh.rMin() || planet.pericentre() >= mesh.rMax()) {
      if (planet.migrates()) {
        warnings.add(
            name + " lies off the grid, so it feels no gas near it and will hardly migrate");
      }
      return;
    }
    if (planet.pericentre() < setup.damping().inner() * mesh.scale()
        || planet.apocentre() > setup.damping().outer() * mesh.scale()) {
      warnings.add(name + "'s orbit enters a damping zone, which erases its wake; see [damping]");
    }
    if (planet.massRatio() > 2 * disc.thermalMassAt(planet.radius())
        && planet.taperOrbits() == 0
        && setup.initialSnapshot().isEmpty()) {
      warnings.add(
          name
              + " is far above the thermal mass h^3 and appears at once, which sends shocks"
              + " through the disc; planet.taper_orbits = 5 brings it in gently");
    }
  }

  private void checkCoupling() {
    List<Planet> planets = setup.planets();
    long massive = planets.stream().filter(planet -> planet.massRatio() > 0).count();
    if (setup.gravity().indirectPlanetOnDisc()
        && planets.stream()
            .anyMatch(p -> !p.feelsPlanets() && massive > Math.signum(p.massRatio()))) {
      warnings.add(
          "a planet with feels_planets = false still feels the others through their pull on the"
              + " star, which near a resonance pumps its eccentricity;"
              + " gravity.indirect_planet_on_disc = false turns that off, for the gas too");
    }
  }

  /** A stop radius of 0 is none. */
  private void checkStopRadius() {
    double stop = setup.run().stopRadius();
    if (setup.hasHorseshoeRegion()
        && setup.planet().migrates()
        && !setup.grid().follows()
        && stop > 0
        && stop < mesh.rMin()) {
      warnings.add("run.stop_radius is inside grid.r_min, so the planet may leave the grid");
    }
  }

  private void checkSelfGravity() {
    double r =
        IntStream.rangeClosed(0, mesh.nr())
            .mapToObj(mesh::edge)
            .min(Comparator.comparingDouble(this::toomreQ))
            .orElseThrow();
    if (toomreQ(r) < LOWEST_STABLE_Q) {
      warnings.add(
          "Toomre's Q falls to %s at r = %s: such a disc feels its own gravity, which is left out"
              .formatted(rounded(toomreQ(r), 2), rounded(r, 3)));
    }
  }

  private double toomreQ(double r) {
    return disc.aspectRatioAt(r) / (Math.PI * disc.sigmaAt(r) * r * r);
  }

  /** Rayleigh's criterion: the angular momentum r v_φ must rise outwards. */
  private void checkRayleigh() {
    IntStream.range(1, mesh.nr())
        .filter(j -> angularMomentum(j) < angularMomentum(j - 1))
        .findFirst()
        .ifPresent(
            j ->
                warnings.add(
                    "the disc's angular momentum falls outwards at r = %s, so it is unstable there; smooth the table over a scale height"
                        .formatted(rounded(mesh.edge(j), 3))));
  }

  private double angularMomentum(int ring) {
    return mesh.centre(ring) * disc.rotationSpeedAt(mesh.centre(ring));
  }

  /** A snapshot's own fields are noted when it is read. */
  private void checkUnusedColumns() {
    List<String> unused = new ArrayList<>(disc.table().columns().keySet());
    unused.remove(DiscTable.ASPECT_RATIO);
    Field.of(setup).forEach(field -> unused.remove(field.name()));
    if (!unused.isEmpty() && setup.initialSnapshot().isEmpty()) {
      warnings.add(
          "disc.table gives %s, which this setup does not have; see [[dust]] and [gas]"
              .formatted(String.join(", ", unused)));
    }
  }

  private void checkCfl() {
    double safe = allowsLongSteps() ? HIGHEST_CFL_OF_LONG_CELLS : HIGHEST_SAFE_CFL;
    if (setup.numerics().cfl() > safe) {
      warnings.add("with numerics.cfl above " + safe + " the run may be unstable");
    }
  }

  /**
   * Sound is stable while cfl √(1 + (Δr/arc)²) &lt; 1. A centred step can come near that limit
   * where the narrowest cells are twice as long as wide, and a small planet makes no strong shock.
   */
  private boolean allowsLongSteps() {
    if (!setup.grid().follows() || setup.numerics().timeOrder() < 2) {
      return false;
    }
    Planet planet = setup.planet();
    double a = planet.radius();
    return planet.largestMassRatio() < disc.thermalMassAt(a)
        && a * mesh.dphi() >= 2 * mesh.width(mesh.ringAt(a));
  }
}
