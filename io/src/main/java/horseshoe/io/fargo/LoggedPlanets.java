package horseshoe.io.fargo;

import static horseshoe.io.text.Numbers.rounded;

import horseshoe.core.Planet;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The planets of a finished run. Its planet file may have been edited since, and a restart does not
 * read the masses from there, so what was logged holds.
 */
final class LoggedPlanets {
  private final Findings findings;
  private final List<PlanetLog> logs;
  private final Setup setup;

  LoggedPlanets(Path folder, Translation translation) {
    findings = translation.findings();
    List<Planet> listed = translation.setup().planets();
    boolean ownCopy = translation.build().summary().flatMap(Summary::planetFile).isPresent();
    int logged = 0;
    while (Files.exists(PlanetLog.file(folder, "planet", logged))) {
      logged++;
    }
    int count = ownCopy || logged == 0 ? listed.size() : Math.min(logged, listed.size());
    if (count < listed.size()) {
      findings.note(
          "the planet file lists %s planets, but the run logged %s, so the others are left out"
              .formatted(listed.size(), count));
    }
    logs = PlanetLog.first(count, folder, translation.clock(), findings.notes());
    if (!ownCopy && count > 0 && logged > count) {
      refuseUnlisted(new PlanetLog(folder, count, translation.clock(), new ArrayList<>()));
    }
    setup =
        translation
            .setup()
            .withPlanets(logs.stream().map(log -> asLogged(listed.get(log.index()), log)).toList());
  }

  List<PlanetLog> logs() {
    return logs;
  }

  Setup setup() {
    return setup;
  }

  /** A log that ends at another time is an older run's. */
  private void refuseUnlisted(PlanetLog extra) {
    if (extra.last().orbits() == logs.getFirst().last().orbits()) {
      findings.lack(
          Lack.Bars.RUNNING,
          "a planet that the planet file does not list",
          Optional.of(extra.file("planet").toString()));
    }
  }

  private Planet asLogged(Planet listed, PlanetLog log) {
    Planet planet = listed;
    double mass = log.last().state().mass();
    if (PlanetLog.differ(mass, listed.massRatio())) {
      correct(log, "mass_ratio", "mass", mass, listed.massRatio());
      planet = planet.withMassRatio(mass);
    }
    Optional<Double> start =
        log.atSnapshot(0)
            .filter(row -> row.orbits() == 0)
            .map(PlanetLog.AtSnapshot::state)
            .map(PlanetState::semiMajorAxis)
            .filter(a -> a > 0 && Math.abs(a / listed.radius() - 1) > 1e-4);
    if (start.isPresent()) {
      correct(log, "radius", "starting radius", start.get(), listed.radius());
      planet = planet.withRadius(start.get());
    }
    if (log.gainsMass()) {
      findings.lack(
          Lack.Bars.RUNNING,
          "accretion",
          Optional.of("the logged mass of planet" + log.index() + " keeps changing"),
          PlanetTranslation.key(log.index(), "mass_ratio") + "=" + rounded(mass, 6));
    }
    return planet;
  }

  private void correct(PlanetLog log, String key, String what, double logged, double listed) {
    findings.origins().put(PlanetTranslation.key(log.index(), key), log.file("planet").toString());
    findings.note(
        "the %s in %s, %s, is used in place of the planet file's %s"
            .formatted(what, log.file("planet"), rounded(logged, 6), rounded(listed, 6)));
  }
}
