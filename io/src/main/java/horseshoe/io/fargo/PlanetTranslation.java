package horseshoe.io.fargo;

import static horseshoe.io.fargo.Lack.Bars.RUNNING;

import horseshoe.core.Gravity;
import horseshoe.core.Planet;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The planets, and the terms of gravity between them and the disc. */
record PlanetTranslation(Parameters parameters, Build build, Findings findings, Clock clock) {

  List<Planet> planets() {
    List<Planet> planets = new ArrayList<>();
    if (parameters.hasPlanets()) {
      for (PlanetFile.Line line : lines(parameters.get("PlanetConfig"))) {
        planets.add(planet(line, planets.size()));
      }
    }
    return planets;
  }

  private Planet planet(PlanetFile.Line line, int index) {
    String section = key(index, "");
    Word mass = index == 0 ? parameters.overriding("PlanetMass").orElse(line.mass()) : line.mass();
    Word distance =
        index == 0
            ? parameters.overriding("SemiMajorAxis").orElse(line.distance())
            : line.distance();
    if (!line.accretion().isOff()) {
      if (parameters.isOldDialect()) {
        findings.lack(RUNNING, "accretion", Optional.of(line.accretion().evidence()));
      } else {
        findings.note("planet" + index + " does not accrete, here or in public FARGO3D");
      }
    }
    double taper = word(section + "taper_orbits", "MassTaper").notNegative();
    Planet planet =
        Planet.DEFAULT
            .withMassRatio(findings.origin(section + "mass_ratio", mass).notNegative())
            .withRadius(
                findings.origin(section + "radius", distance).notNegative()
                    * parameters.orbitScale())
            .withEccentricity(word(section + "eccentricity", "Eccentricity").notNegative())
            .withMigrates(line.feelsDisc() && !pullsVanish())
            .withExcludeHill(parameters.isYes("ExcludeHill") && !pullsVanish())
            .withTaperOrbits(parameters.isOldDialect() ? taper : clock.orbits(taper))
            .withFeelsPlanets(line.feelsOthers());
    planet = smoothed(planet, section);
    return index == 0 && parameters.isSet("ReleaseDate") ? released(planet) : planet;
  }

  /** A planet's key, as --set spells it. */
  static String key(int index, String name) {
    return (index == 0 ? "planet." : "planet" + index + ".") + name;
  }

  private Planet smoothed(Planet planet, String section) {
    if (planet.massRatio() == 0 && !parameters.isSet("ThicknessSmoothing")) {
      return planet.withSmoothing(1);
    }
    if (planet.massRatio() > 0 && parameters.prefers("RocheSmoothing", "ThicknessSmoothing")) {
      double radii = word(section + "smoothing_hill", "RocheSmoothing").positive();
      return planet.withSmoothingHill(OptionalDouble.of(radii));
    }
    return planet.withSmoothing(word(section + "smoothing", "ThicknessSmoothing").positive());
  }

  private Planet released(Planet planet) {
    Planet led =
        planet.withReleaseOrbits(
            clock.orbits(word("planet.release_orbits", "ReleaseDate").positive()));
    if (!parameters.isSet("ReleaseRadius")) {
      findings.note(
          "without a ReleaseRadius the planet keeps its radius until ReleaseDate; FARGO3D would"
              + " lead it into the star");
      return led;
    }
    double radius = word("planet.release_radius", "ReleaseRadius").positive();
    return led.withReleaseRadius(OptionalDouble.of(radius));
  }

  /** FARGO3D takes the pulls from a sum that only HILLCUT fills. */
  private boolean pullsVanish() {
    boolean vanish = parameters.isYes("ExcludeHill") && !build.isAssumed() && !build.has("HILLCUT");
    if (vanish) {
      findings.note(
          "with ExcludeHill and "
              + build.withSource("no HILLCUT")
              + ", the planets and the star do not feel the disc, as in FARGO3D; if they should,"
              + " --set planet.migrates=true --set planet.exclude_hill=true");
    }
    return vanish;
  }

  /** A run's own copy of its planet file is surer than one that may have been edited since. */
  private List<PlanetFile.Line> lines(Word config) {
    Optional<Summary> summary = build.summary().filter(_ -> parameters.writtenByARun());
    Optional<String> copy = summary.flatMap(Summary::planetFile);
    if (copy.isPresent()) {
      return parse(copy.get(), "the planet file in " + summary.get().file());
    }
    Optional<Path> file = Folders.find(parameters.file(), config.text());
    if (file.isPresent()) {
      return parse(TextFiles.read(file.get(), Parameters.LIMIT_MEBIBYTES), file.get().toString());
    }
    String stock =
        PlanetFile.stock(config.text())
            .orElseThrow(
                () ->
                    config.problem(
                        "must name a file %s, with a line such as \"%s\" for each planet"
                            .formatted(Folders.SEARCHED, PlanetFile.EXAMPLE)));
    findings.note(
        "%s is not found, so public FARGO3D's file of that name is assumed, with the line \"%s\""
            .formatted(config.cited(), stock));
    return parse(stock, "public FARGO3D's " + config.text());
  }

  private List<PlanetFile.Line> parse(String text, String source) {
    return PlanetFile.parse(text, source, findings.notes());
  }

  Gravity gravity() {
    boolean indirect = parameters.isYes("IndirectTerm");
    boolean ofTheDisc = indirect && build.has("GASINDIRECTTERM") && !pullsVanish();
    if (ofTheDisc && !parameters.isOldDialect()) {
      findings.note(
          "GASINDIRECTTERM acts on the planets and on the gas, as in public FARGO3D; if your code"
              + " keeps it from the gas, --set gravity.indirect_disc_on_disc=false");
    }
    return new Gravity(build.has("BM08"), indirect, ofTheDisc, ofTheDisc);
  }

  private Word word(String key, String name) {
    return findings.origin(key, parameters.get(name));
  }
}
