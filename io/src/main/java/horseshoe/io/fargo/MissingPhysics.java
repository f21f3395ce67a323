package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Names what a FARGO3D set-up asks for and horseshoe lacks, each with the evidence. */
final class MissingPhysics {
  /** π is often typed with a few digits only. */
  static final double FULL_CIRCLE_TOLERANCE = 0.01;

  /** No scale-free disc is this large, and no disc in metres or centimetres is smaller. */
  private static final double LARGEST_SCALE_FREE_RADIUS = 1e6;

  // Where the build is unknown, the names of private keys are all that there is to go by.
  private static final Pattern DUST_KEYS = StockParameters.anyOf(".*(dust|stokes|particlesize).*");
  private static final Pattern ENERGY_KEYS =
      StockParameters.anyOf(".*(cooling|betacool|energyeq).* adiabatic");
  private static final Pattern SELF_GRAVITY_KEYS = StockParameters.anyOf("self_?gravity");

  private final Parameters parameters;
  private final Build build;
  private final List<String> found = new ArrayList<>();

  private MissingPhysics(Parameters parameters, Build build) {
    this.parameters = parameters;
    this.build = build;
  }

  /** Refuses a set-up that horseshoe can neither run nor describe. */
  static void refuseOtherKindsOfRun(Parameters parameters, Build build) {
    var missing = new MissingPhysics(parameters, build);
    missing.findInMesh();
    missing.findInGas();
    refuse(parameters.file(), missing.found);
  }

  /** What horseshoe cannot run, although it can measure a finished run that had it. */
  static List<String> inMotionOfPlanets(Parameters parameters, Build build, boolean migrating) {
    var missing = new MissingPhysics(parameters, build);
    if (parameters.isYes("ExcludeHill") && migrating) {
      missing.add("a force without the Hill sphere", missing.entry("ExcludeHill", _ -> true));
    }
    missing.add("an inclined orbit", missing.entry("Inclination", word -> word.number() != 0));
    missing.add("a prescribed migration", missing.entry("ReleaseDate", word -> word.number() > 0));
    return missing.found;
  }

  /** What horseshoe cannot start a run with. */
  static List<String> inInitialState(Parameters parameters, Build build) {
    var missing = new MissingPhysics(parameters, build);
    missing.add("noise in the initial disc", missing.entry("Noise", word -> word.number() != 0));
    return missing.found;
  }

  /** Throws unless the list is empty. */
  static void refuse(Path file, List<String> lacking) {
    if (!lacking.isEmpty()) {
      throw new BadInputException(
          file + " needs what horseshoe lacks:\n  " + String.join("\n  ", lacking));
    }
  }

  private void findInMesh() {
    add("3D", entry("Nz", word -> word.number() > 1).or(() -> build.cite("Z")));
    add("a 1D mesh", build.citeAbsence("X").or(() -> build.citeAbsence("Y")));
    add(
        "coordinates other than cylindrical",
        build
            .cite("CARTESIAN", "SPHERICAL")
            .or(() -> entry("Coordinates", word -> word.text().matches("(?i)(cart|spher).*"))));
    // FARGO3D looks for the capital, so that "normal" is linear.
    add("a custom mesh", entry("Spacing", word -> word.text().matches("[FN].*|[fn]")));
    if (parameters.find("Xmin").isPresent() && parameters.find("Xmax").isPresent()) {
      double span = parameters.get("Xmax").number() - parameters.get("Xmin").number();
      add(
          "a mesh that is not the full circle",
          entry("Xmax", _ -> Math.abs(span - 2 * Math.PI) > FULL_CIRCLE_TOLERANCE));
    }
    // With RESCALE the .par is scale-free, although the run's output is not.
    if (parameters.writtenByARun() || !build.has("RESCALE")) {
      add(
          "units other than G = MSTAR = R0 = 1",
          entry("Ymax", word -> word.number() > LARGEST_SCALE_FREE_RADIUS)
              .or(() -> build.cite("CGS", "MKS"))
              .or(
                  () ->
                      build
                          .summary()
                          .filter(summary -> !summary.isScaleFree())
                          .map(summary -> "the macros in " + summary.file())));
    }
  }

  private void findInGas() {
    add(
        "dust",
        build
            .cite(Build.SEVERAL_FLUIDS, "DRAGFORCE", "DUSTDIFFUSION", "DUSTY")
            .or(() -> privateKey(DUST_KEYS)));
    add(
        "an energy equation",
        build.cite("ADIABATIC", "POLYTROPIC").or(() -> privateKey(ENERGY_KEYS)).or(this::gamma));
    add("magnetic fields", build.cite("MHD"));
    add("self-gravity", build.cite("SELFGRAVITY").or(() -> privateKey(SELF_GRAVITY_KEYS)));
    add("a binary or a moving star", build.cite("NODEFAULTSTAR"));
    add("gas without gravity", build.citeAbsence("POTENTIAL"));
  }

  /** A run lists Gamma whatever its build, but people write it for an energy equation. */
  private Optional<String> gamma() {
    return build.isAssumed() && !parameters.writtenByARun()
        ? entry("Gamma", word -> word.number() != 1).map(MissingPhysics::withRemedy)
        : Optional.empty();
  }

  private Optional<String> privateKey(Pattern names) {
    return parameters.given().stream()
        .filter(word -> build.isAssumed() && names.matcher(word.name()).matches() && !word.isOff())
        .findFirst()
        .map(word -> withRemedy(evidence(word)));
  }

  private static String withRemedy(String evidence) {
    return evidence + "; remove such lines if your build does not use them";
  }

  private Optional<String> entry(String name, Predicate<Word> asksForIt) {
    return parameters.find(name).filter(asksForIt).map(MissingPhysics::evidence);
  }

  private static String evidence(Word word) {
    return word.cited() + " in " + word.place();
  }

  private void add(String physics, Optional<String> evidence) {
    evidence.ifPresent(text -> found.add(physics + " (" + text + ")"));
  }
}
