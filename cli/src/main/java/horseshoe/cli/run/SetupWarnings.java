package horseshoe.cli.run;

import static horseshoe.io.text.Numbers.rounded;

import horseshoe.core.Disc;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Mesh;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.io.setup.SweepRun;
import java.util.ArrayList;
import java.util.List;

/** Choices that are allowed but poor, in sentences that say what to change. */
public final class SetupWarnings {
  /** Somewhat under the 10 of Weder, Baruteau &amp; Mordasini 2025. */
  private static final int FEWEST_RINGS_ACROSS = 8;

  private static final int FEWEST_CELLS_PER_SCALE_HEIGHT = 4;
  private static final double HIGHEST_SAFE_CFL = 0.5;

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

  public static List<String> of(Setup setup) {
    var found = new SetupWarnings(setup);
    if (setup.planet().massRatio() > 0) {
      found.checkResolution();
    }
    found.checkPlanets();
    found.checkDisc();
    found.checkNumerics();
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

  /** The rings in 2 x_s, where the first planet starts. */
  static double ringsAcrossHorseshoe(Setup setup) {
    double r = setup.planet().radius();
    return 2
        * HorseshoeScales.of(setup, r).halfWidth()
        / setup.mesh().width(setup.mesh().ringAt(r));
  }

  private void checkResolution() {
    double across = ringsAcrossHorseshoe(setup);
    if (across < FEWEST_RINGS_ACROSS) {
      warnings.add(
          "too few cells span the horseshoe region (%s), so the grid's own diffusion will blur its torque and memory; grid.nr = %s gives 10"
              .formatted(rounded(across, 2), (long) Math.ceil(mesh.nr() * 10 / across)));
    }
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

  private void checkPlanets() {
    for (int i = 0; i < setup.planets().size(); i++) {
      Planet planet = setup.planets().get(i);
      String name = setup.planets().size() == 1 ? "the planet" : "planet" + i;
      double excursion = planet.radius() * planet.eccentricity();
      if (planet.radius() - excursion < setup.damping().inner()
          || planet.radius() + excursion > setup.damping().outer()) {
        warnings.add(name + "'s orbit enters a damping zone, which erases its wake; see [damping]");
      }
      double thermalMass = disc.thermalMassAt(planet.radius());
      if (planet.massRatio() > 2 * thermalMass && planet.taperOrbits() == 0) {
        warnings.add(
            name
                + " is far above the thermal mass h^3 and appears at once, which sends shocks"
                + " through the disc; planet.taper_orbits = 5 brings it in gently");
      }
    }
    if (setup.planet().migrates() && setup.run().stopRadius() < mesh.rMin()) {
      warnings.add("run.stop_radius is inside grid.r_min, so the planet may leave the grid");
    }
  }

  private void checkDisc() {
    // Q = h / (π Σ r²) is a power law, so it is lowest at a wall.
    double r = toomreQ(mesh.rMin()) < toomreQ(mesh.rMax()) ? mesh.rMin() : mesh.rMax();
    if (toomreQ(r) < LOWEST_STABLE_Q) {
      warnings.add(
          "Toomre's Q falls to %s at r = %s: such a disc feels its own gravity, which is left out"
              .formatted(rounded(toomreQ(r), 2), rounded(r, 3)));
    }
  }

  private double toomreQ(double r) {
    return disc.aspectRatioAt(r) / (Math.PI * disc.sigmaAt(r) * r * r);
  }

  private void checkNumerics() {
    if (setup.numerics().cfl() > HIGHEST_SAFE_CFL) {
      warnings.add("with numerics.cfl above " + HIGHEST_SAFE_CFL + " the run may be unstable");
    }
  }
}
