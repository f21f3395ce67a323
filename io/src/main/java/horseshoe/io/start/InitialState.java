package horseshoe.io.start;

import static horseshoe.io.text.Numbers.rounded;

import horseshoe.core.BadInputException;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The gas and dust of the snapshot that a setup starts from. The time starts at 0, and the planets
 * and the tracers as the setup has them.
 */
public final class InitialState {
  private static final String KEY = "initial.snapshot";

  /** A planet whose radius differs by more than this share starts somewhere else. */
  private static final double ALIKE = 0.01;

  private final Setup setup;
  private final Snapshot snapshot;
  private final Mesh mesh;

  private InitialState(Setup setup, Path file) {
    this.setup = setup;
    this.snapshot = SnapshotFile.read(file);
    this.mesh = setup.mesh();
  }

  /**
   * The state that {@code initial.snapshot} names, if the setup has that key.
   *
   * @throws BadInputException if it cannot be read, or is not on the setup's grid
   */
  public static Optional<InitialState> of(SetupFile file) {
    Setup setup = file.setup();
    if (setup.initialSnapshot().isEmpty()) {
      return Optional.empty();
    }
    InitialState state;
    try {
      state = new InitialState(setup, Path.of(setup.initialSnapshot()));
    } catch (BadInputException fault) {
      throw file.problem(String.valueOf(fault.getMessage()), KEY);
    }
    Mesh stored = state.snapshot.fields().mesh();
    if (!GridAdvice.areAlike(stored, state.mesh)) {
      throw file.problem(
          "the snapshot is on another grid; under [grid] write " + GridAdvice.keysOf(stored), KEY);
    }
    return Optional.of(state);
  }

  /** Every field of the setup, turned so that the snapshot's first planet is where ours starts. */
  public Fields fields() {
    Map<String, double[]> values = new LinkedHashMap<>();
    for (Field field : Field.of(setup)) {
      values.put(field.name(), isStored(field) ? turned(field.name()) : made(field));
    }
    return new Fields(mesh, 0, values);
  }

  private boolean isStored(Field field) {
    return field.kind() != Field.Kind.FRACTION && snapshot.fields().names().contains(field.name());
  }

  private double[] turned(String name) {
    Fields fields = snapshot.fields();
    double[] stored = fields.get(name);
    int columns =
        snapshot.planets().isEmpty() || setup.planets().isEmpty()
            ? 0
            : (int) Math.round(snapshot.planets().getFirst().azimuth() / mesh.dphi());
    double[] values = new double[stored.length];
    Arrays.setAll(
        values, cell -> stored[fields.index(cell / mesh.nphi(), cell % mesh.nphi() + columns)]);
    return values;
  }

  /** A field that the snapshot lacks. One that is per area keeps its initial ratio to the gas. */
  private double[] made(Field field) {
    boolean followsGas = SnapshotFile.isAmount(field.name());
    double[] values = turned(Field.SIGMA);
    for (int j = 0; j < mesh.nr(); j++) {
      double start = field.start().applyAsDouble(field.radiusIn(mesh, j));
      double ratio = start / setup.disc().sigmaAt(mesh.centre(j));
      for (int cell = j * mesh.nphi(); cell < (j + 1) * mesh.nphi(); cell++) {
        values[cell] = followsGas ? values[cell] * ratio : start;
      }
    }
    return values;
  }

  /** Where the snapshot and the setup differ, in sentences. */
  public List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<String> unused = new ArrayList<>(snapshot.fields().names());
    unused.remove(SnapshotFile.SOUND_SPEED);
    List<String> fresh = new ArrayList<>();
    for (Field field : Field.of(setup)) {
      unused.remove(field.name());
      if (!isStored(field)) {
        fresh.add(field.name());
      }
    }
    if (!unused.isEmpty()) {
      notes.add("the setup does not have the snapshot's " + String.join(", ", unused));
    }
    if (!fresh.isEmpty()) {
      notes.add(
          "these start as the setup says, not from the snapshot: " + String.join(", ", fresh));
    }
    if (!snapshot.planets().isEmpty() && !setup.planets().isEmpty()) {
      double was = snapshot.planets().getFirst().radius();
      if (Math.abs(was / setup.planet().apocentre() - 1) > ALIKE) {
        notes.add(
            "the snapshot's planet is at r = %s, but this run's starts at %s; see planet.radius"
                .formatted(rounded(was, 6), rounded(setup.planet().apocentre(), 6)));
      }
    }
    return notes;
  }
}
