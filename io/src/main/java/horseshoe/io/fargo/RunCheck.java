package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.Boundary;
import horseshoe.core.Field;
import horseshoe.core.Mesh;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Setup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** Holds what a run wrote against what its parameters say. */
record RunCheck(FieldFiles fields, Setup setup, Findings findings) {
  static final String UNKNOWN_ENERGY =
      "the build, which tells an energy equation from a custom temperature";

  /** A profile that is further than this from its power law is not that power law. */
  private static final double PROFILE_TOLERANCE = 1e-4;

  /** They change as a run goes on, or only tell when it is looked at. */
  private static final List<String> FREE_TO_CHANGE = List.of("OMEGAFRAME", "NTOT", "NINTERM", "DT");

  /**
   * A set-up's own C code can build any disc, whatever the parameters say.
   *
   * @param knownBuild whether it is certain what the energy files hold
   * @return the snapshot that a run must take its initial disc from, if the power laws will not do
   */
  Optional<Path> compareWithPowerLaws(StoredSnapshot first, boolean knownBuild) {
    int number = first.number();
    Path density = fields.file(FieldFiles.DENSITY, number);
    List<String> departures = new ArrayList<>();
    if (!setup.gas().adiabatic()
        && departs(FieldFiles.ENERGY, number, setup.disc()::soundSpeedAt)) {
      String evidence =
          fields.file(FieldFiles.ENERGY, number)
              + " is not the sound speed of AspectRatio and FlaringIndex";
      if (!knownBuild) {
        findings.lack(Lack.Bars.RUNNING, UNKNOWN_ENERGY, Optional.of(evidence));
        return Optional.empty();
      }
      if (first.orbits() > 0) {
        findings.lack(
            Lack.Bars.RUNNING,
            "the initial disc of a custom temperature",
            Optional.of(evidence),
            Translation.INITIAL_SNAPSHOT + "=" + density);
      }
      departures.add(evidence);
    }
    if (first.orbits() > 0) {
      return Optional.empty();
    }
    fields.declared().stream()
        .filter(field -> field.kind() == Field.Kind.DENSITY || field.kind() == Field.Kind.AMOUNT)
        .filter(field -> departs(FieldFiles.prefix(field), number, field.start()))
        .forEach(
            field ->
                departures.add(
                    fields.file(FieldFiles.prefix(field), number)
                        + " is not the power law of the parameters"));
    if (departures.isEmpty()) {
      return Optional.empty();
    }
    findings.note(
        String.join(", and ", departures)
            + ". A run here takes its initial disc from that snapshot, but measure and the 1D model assume the power laws");
    return Optional.of(density);
  }

  private boolean departs(String prefix, int number, DoubleUnaryOperator law) {
    if (!fields.isWhole(prefix, number)) {
      return false;
    }
    double[] values = fields.read(prefix, number);
    Mesh mesh = fields.mesh();
    for (int j = 0; j < mesh.nr(); j++) {
      double expected = law.applyAsDouble(mesh.centre(j));
      if (Arrays.stream(values, j * mesh.nphi(), (j + 1) * mesh.nphi())
          .anyMatch(value -> Math.abs(value / expected - 1) > PROFILE_TOLERANCE)) {
        return true;
      }
    }
    return false;
  }

  /** No summary but a long one tells the boundary conditions, but gas that crosses a wall does. */
  void compareWithWall(int number) {
    if (setup.boundary().inner() == Boundary.Edge.CLOSED && crossesInnerEdge(number)) {
      findings.lack(
          Lack.Bars.RUNNING,
          "the rule of an inner edge that is no wall",
          Optional.of("gas crosses it in " + fields.file(FieldFiles.RADIAL_VELOCITY, number)),
          "boundary.inner=open");
    }
  }

  private boolean crossesInnerEdge(int number) {
    try {
      double[] speeds = fields.read(FieldFiles.RADIAL_VELOCITY, number);
      return Arrays.stream(speeds, 0, fields.mesh().nphi()).anyMatch(speed -> speed != 0);
    } catch (BadInputException _) {
      // A run that ended in NaN can still go on from an earlier snapshot.
      return false;
    }
  }

  /** A restart may bring other parameters, and variables.par has only the last. */
  void compareParameters(int firstSnapshot, Summary last) {
    Optional<Summary> first = Summary.of(fields.folder(), firstSnapshot);
    Map<String, String> now = last.parameters();
    List<String> changes =
        first.map(Summary::parameters).orElse(Map.of()).entrySet().stream()
            .filter(
                old ->
                    StockParameters.isPhysical(old.getKey())
                        && !FREE_TO_CHANGE.contains(old.getKey()))
            .filter(old -> !now.getOrDefault(old.getKey(), old.getValue()).equals(old.getValue()))
            .map(
                old ->
                    "%s from %s to %s"
                        .formatted(old.getKey(), old.getValue(), now.get(old.getKey())))
            .toList();
    if (!changes.isEmpty()) {
      findings.note(
          "a restart changed %s; the setup has the last values, which do not hold for the whole run"
              .formatted(String.join(", ", changes)));
    }
  }
}
