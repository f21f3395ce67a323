package horseshoe.io.fargo;

import static horseshoe.io.fargo.Lack.Bars.READING;
import static horseshoe.io.fargo.Lack.Bars.RUNNING;
import static horseshoe.io.fargo.Lack.Bars.STARTING;

import java.util.Optional;
import java.util.function.Predicate;

/** Finds what public FARGO3D can do and horseshoe cannot, each with the evidence. */
record MissingPhysics(Parameters parameters, Build build, Findings findings) {
  /** π is often typed with a few digits only. */
  private static final double FULL_CIRCLE_TOLERANCE = 0.01;

  /** No scale-free disc is this large, and no disc in metres or centimetres is smaller. */
  private static final double LARGEST_SCALE_FREE_RADIUS = 1e6;

  void find() {
    findInMesh();
    findInGas();
    findings.lack(RUNNING, "an inclined orbit", entry("Inclination", word -> word.number() != 0));
    findings.lack(
        STARTING,
        "noise in the initial disc",
        entry("Noise", word -> word.number() != 0),
        Translation.INITIAL_SNAPSHOT + "=" + parameters.firstSnapshot());
  }

  private void findInMesh() {
    unreadable("3D", entry("Nz", word -> word.number() > 1).or(() -> build.cite("Z")));
    unreadable("a 1D mesh", build.citeAbsence("X").or(() -> build.citeAbsence("Y")));
    unreadable(
        "coordinates other than cylindrical",
        build
            .cite("CARTESIAN", "SPHERICAL", "SHEARINGBOX")
            .or(() -> entry("Coordinates", word -> word.text().matches("(?i)(cart|spher).*"))));
    if (parameters.hasCustomMesh() && parameters.meshFolder().isEmpty()) {
      unreadable(
          "a custom mesh whose edges no run has written to its OutputDir",
          entry("Spacing", _ -> true));
    }
    if (parameters.find("Xmin").isPresent() && parameters.find("Xmax").isPresent()) {
      double span = parameters.get("Xmax").number() - parameters.get("Xmin").number();
      unreadable(
          "a mesh that is not the full circle",
          entry("Xmax", _ -> Math.abs(span - 2 * Math.PI) > FULL_CIRCLE_TOLERANCE));
    }
    // With RESCALE the .par is scale-free, although the run's output is not.
    if (parameters.writtenByARun() || !build.has("RESCALE")) {
      unreadable(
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
    unreadable("a polytropic gas", build.cite("POLYTROPIC"));
    unreadable("magnetic fields", build.cite("MHD"));
    unreadable("a binary or a moving star", build.cite("NODEFAULTSTAR"));
    unreadable("gas without gravity", build.citeAbsence("POTENTIAL"));
    findings.lack(
        RUNNING,
        "the build, which tells whether Gamma asks for an energy equation",
        unexplainedGamma(parameters, build).map(Word::evidence),
        "gas.equation_of_state=adiabatic (or isothermal)");
    if (build.dusts() > 0) {
      findings.lack(
          RUNNING,
          "a drag on dust other than that of a constant Stokes number",
          build
              .cite("CONSTANTDRAG", "CONSTANTSTOKESNUMBER")
              .or(() -> build.citeAbsence("DRAGFORCE"))
              .or(() -> build.citeAbsence("STOKESNUMBER")));
    }
  }

  /** A run lists Gamma whatever its build, but people write it for an energy equation. */
  static Optional<Word> unexplainedGamma(Parameters parameters, Build build) {
    return build.isAssumed() && !parameters.writtenByARun() && !parameters.isOldDialect()
        ? parameters.given("Gamma").filter(word -> word.number() != 1)
        : Optional.empty();
  }

  private Optional<String> entry(String name, Predicate<Word> asksForIt) {
    return parameters.find(name).filter(asksForIt).map(Word::evidence);
  }

  private void unreadable(String physics, Optional<String> evidence) {
    findings.lack(READING, physics, evidence);
  }
}
