package horseshoe.tracks;

import horseshoe.core.Planet;
import horseshoe.core.Setup;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Where a setup asks for something that the 1D model does not cover, in sentences for the user. */
public final class Caveats {
  private Caveats() {}

  /** What a reader of these tracks of a setup should know; empty if all is covered. */
  public static List<String> of(Setup setup, List<Track> tracks) {
    Planet planet = setup.planet();
    List<String> caveats = new ArrayList<>();
    if (setup.planets().size() > 1) {
      caveats.add(
          format(
              "the 1D model does not cover several planets: it follows the first of the %d alone",
              setup.planets().size()));
    }
    if (planet.eccentricity() > 0) {
      caveats.add(
          "the 1D model does not cover an eccentric orbit: it takes the orbit as circular, in place"
              + " of e = "
              + planet.eccentricity());
    }
    if (planet.massRatio() == 0) {
      caveats.add("the planet has no mass, so it feels no torque and stays where it is");
    } else if (!planet.migrates()) {
      caveats.add(
          "the planet is held, so it stays where it is; --set planet.migrates=true frees it");
    } else if (planet.taperOrbits() > 0) {
      caveats.add("the 1D model has no mass taper: the planet has its full mass from the start");
    }
    addThermalMass(setup, tracks, caveats);
    if (setup.disc().viscosityAt(planet.radius()) == 0
        && tracks.stream()
            .anyMatch(
                track ->
                    track.model() == TrackModel.STEADY
                        || track.model() == TrackModel.STEADY_FULL)) {
      caveats.add(
          "without viscosity the steady models' vortensity ratio has no bound, so they stall the"
              + " planet or run away at once");
    }
    if (setup.run().orbits() > TrackIntegrator.MOST_ORBITS
        && tracks.stream().anyMatch(track -> track.ending() == Track.Ending.FINISHED)) {
      caveats.add(format("a 1D track ends after %d orbits at most", TrackIntegrator.MOST_ORBITS));
    }
    return List.copyOf(caveats);
  }

  /** In a flared disc the thermal mass h³ falls inward, so a planet can outgrow it on its way. */
  private static void addThermalMass(Setup setup, List<Track> tracks, List<String> caveats) {
    double mass = setup.planet().massRatio();
    double start = setup.planet().radius();
    String consequence = "; it starts to open a gap, which the 1D model does not cover";
    if (mass > setup.disc().thermalMassAt(start)) {
      caveats.add(
          format(
              "the planet is above the thermal mass (q = %.3g, h^3 = %.3g)%s",
              mass, setup.disc().thermalMassAt(start), consequence));
      return;
    }
    tracks.stream()
        .flatMap(track -> track.points().stream())
        .filter(point -> mass > setup.disc().thermalMassAt(point.radius()))
        .findFirst()
        .ifPresent(
            point ->
                caveats.add(
                    format(
                        "the planet is above the thermal mass h^3 once it passes r = %.3g%s",
                        point.radius(), consequence)));
  }

  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a dependency of the library.
  private static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }
}
