package horseshoe.tracks;

import horseshoe.core.Boundary;
import horseshoe.core.Disc;
import horseshoe.core.Dust;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Where a setup asks for something that the 1D model does not cover, in sentences for the user. */
public final class Caveats {
  static final String NO_PLANET = "the setup has no planet, so the 1D model has nothing to move";

  // The share of the gas that a gap must lack to count as deep.
  private static final double DEEP = 0.2;

  private final Setup setup;
  private final Planet planet;
  private final Disc disc;
  private final List<Track> tracks;
  private final List<String> found = new ArrayList<>();

  private Caveats(Setup setup, List<Track> tracks) {
    this.setup = setup;
    this.tracks = tracks;
    planet = setup.planet();
    disc = setup.disc();
  }

  /** What a reader of these tracks of a setup should know; empty if all is covered. */
  public static List<String> of(Setup setup, List<Track> tracks) {
    if (setup.planets().isEmpty()) {
      return List.of(NO_PLANET);
    }
    Caveats caveats = new Caveats(setup, tracks);
    caveats.addOrbit();
    caveats.addThermalMass();
    caveats.addGravity();
    caveats.addThermodynamics();
    caveats.addDisc();
    caveats.addModels();
    return List.copyOf(caveats.found);
  }

  private void addOrbit() {
    if (setup.planets().size() > 1) {
      add(
          "the 1D model does not cover several planets: it follows the first of the %d alone",
          setup.planets().size());
    }
    if (planet.eccentricity() > 0) {
      add(
          "the 1D model does not cover an eccentric orbit: it takes the orbit as circular, in place"
              + " of e = %s",
          planet.eccentricity());
    }
    if (planet.massRatio() == 0 && planet.finalMassRatio().orElse(0) == 0) {
      add("the planet has no mass, so it feels no torque and stays where it is");
    } else if (!planet.migrates()) {
      add(
          "the planet is held, so it stays where it is%s; --set planet.migrates=true frees it",
          planet.releaseRadius().isPresent() ? " led" : "");
    } else if (planet.taperOrbits() > 0) {
      add("the 1D model has no mass taper: the planet has its full mass from the start");
    }
  }

  /** A planet can outgrow the thermal mass h³ on its way: it may grow, and h may fall. */
  private void addThermalMass() {
    double thermalMass = disc.thermalMassAt(planet.radius());
    String consequence = "; it starts to open a gap, which the 1D model does not cover";
    if (planet.massRatio() > thermalMass) {
      add(
          "the planet is above the thermal mass (q = %.3g, h^3 = %.3g)%s",
          planet.massRatio(), thermalMass, consequence);
      return;
    }
    tracks.stream()
        .flatMap(track -> track.points().stream())
        .filter(point -> planet.massRatioAt(point.orbits()) > disc.thermalMassAt(point.radius()))
        .findFirst()
        .ifPresent(
            point ->
                add(
                    "the planet is above the thermal mass h^3 once it passes r = %.3g, at %.0f"
                        + " orbits%s",
                    point.radius(), point.orbits(), consequence));
  }

  private void addGravity() {
    if (planet.smoothingHill().isPresent()) {
      add(
          "the 1D model has no Hill smoothing: it keeps the softening of the start, %.3g scale"
              + " heights",
          Surroundings.softening(setup));
    }
    if (planet.excludeHill()) {
      add("the 1D model cannot exclude the Hill sphere: its torques are those of all the gas");
    }
    if (planet.migrates() && !setup.gravity().subtractMeanDensity()) {
      add(
          "the 1D model does not cover gravity.subtract_mean_density = false, with which a 2D"
              + " planet orbits faster than its gas and feels a stronger torque");
    }
    if (toomreQ() < 1) {
      add(
          "Toomre's Q is %.3g at the planet, and the 1D model does not cover a disc that is"
              + " unstable to its own gravity",
          toomreQ());
    }
  }

  private void addThermodynamics() {
    boolean diffuses = setup.model1d().chiAlpha().isPresent();
    if (setup.gas().adiabatic() && !diffuses) {
      add(
          "the gas is adiabatic, but the 1D model takes it as locally isothermal; model1d.chi_alpha"
              + " gives it the static torque of a gas with thermal diffusion");
    } else if (diffuses) {
      add(
          "model1d.chi_alpha changes only the static torque and x_s: the dynamical torque has no"
              + " entropy term, and a 2D run has no thermal diffusion");
    }
  }

  private void addDisc() {
    if (!setup.initialSnapshot().isEmpty()) {
      add(
          "the 1D model does not start from a snapshot's gas: it takes only the disc's radial"
              + " profiles, with an untouched horseshoe region");
    }
    if (!disc.isPowerLaw()) {
      add(
          "the 1D model takes the disc's slopes at the planet to hold over a few scale heights, so"
              + " it does not cover the edges, rings and gaps that a table may have");
    }
    if (!setup.dusts().isEmpty()) {
      add(
          "the 1D model does not cover dust: it leaves out the dust's torque%s",
          setup.dusts().stream().anyMatch(Dust::feedback) ? " and its drag on the gas" : "");
    }
    Boundary boundary = setup.boundary();
    if (boundary.inner() == Boundary.Edge.OPEN || boundary.outer() == Boundary.Edge.OPEN) {
      add("the 1D model has no open edges: its disc goes on beyond them, and does not drain");
    }
  }

  private void addModels() {
    if (disc.viscosityAt(planet.radius()) == 0 && has(TrackModel.STEADY, TrackModel.STEADY_FULL)) {
      add(
          "without viscosity the steady models' vortensity ratio has no bound, so they stall the"
              + " planet or run away at once");
    }
    HorseshoeScales scales = HorseshoeScales.of(setup, planet.radius());
    if (has(TrackModel.KINEMATIC)
        && planet.massRatio() > 0
        && scales.viscousTime() < scales.librationTime() / 2) {
      add(
          "the viscous time is under half the libration time, where the kinematic model's"
              + " corotation torque can be too strong");
    }
    if (has(TrackModel.KINEMATIC) && setup.model1d().shockDistance() > 0 && digsDeepGap()) {
      add(
          "the planet is above the feedback mass and digs a deep gap; the kinematic model's gap is"
              + " tested only to a depth of a few per cent");
    }
    if (setup.run().orbits() > TrackIntegrator.MOST_ORBITS
        && tracks.stream().anyMatch(track -> track.ending() == Track.Ending.FINISHED)) {
      add("a 1D track ends after %d orbits at most", TrackIntegrator.MOST_ORBITS);
    }
  }

  /** Whether neither viscosity nor the planet's own motion keeps its gap shallow. */
  private boolean digsDeepGap() {
    double r = planet.radius();
    double h = disc.aspectRatioAt(r);
    double q = Math.max(planet.massRatio(), planet.finalMassRatio().orElse(0));
    double viscousDepth = 0.04 * q * q * Math.sqrt(r) / (h * h * h * disc.viscosityAt(r));
    return viscousDepth > DEEP && q > PhysicalDisc.feedbackMassRatio(h, toomreQ());
  }

  private double toomreQ() {
    double r = planet.radius();
    return disc.aspectRatioAt(r) / (Math.PI * disc.sigmaAt(r) * r * r);
  }

  private boolean has(TrackModel... models) {
    return tracks.stream().map(Track::model).anyMatch(Arrays.asList(models)::contains);
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the library.
  private void add(String pattern, Object... values) {
    found.add(String.format(Locale.ROOT, pattern, values));
  }
}
