package horseshoe.io.setup;

import horseshoe.core.BadInputException;
import horseshoe.core.DiscTable;
import horseshoe.core.Setup;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;

/**
 * A valid setup that remembers where each value came from. Whatever makes one throws a {@link
 * BadInputException} that names the file, the line and the key. An override is "KEY=VALUE", as
 * {@code --set} takes it.
 */
public final class SetupFile {
  static final int LIMIT_MEBIBYTES = 1;

  private final Draft draft;
  private final NamedFiles files;
  private final Settings settings;
  private final Setup setup;
  private final List<String> notes;

  private SetupFile(Draft draft, NamedFiles files) {
    List<String> allNotes = new ArrayList<>(draft.notes());
    this.draft = draft;
    this.files = files;
    this.settings = FittedDefaults.fit(new Resolver(draft, files, allNotes).resolve(), allNotes);
    this.setup = Consistency.checked(settings);
    this.notes = List.copyOf(allNotes);
  }

  /** The setup in a file, after the overrides. */
  public static SetupFile read(Path file, List<String> overrides) {
    Draft draft = TomlReader.read(TextFiles.read(file, LIMIT_MEBIBYTES), file.toString());
    var files = new NamedFiles(file.resolveSibling(""), NamedFiles.HERE.ringMeans());
    return new SetupFile(draft.withOverrides(overrides), files);
  }

  /** The setup in a text, after the overrides. Messages call the text {@code sourceName}. */
  public static SetupFile parse(String text, String sourceName, List<String> overrides) {
    return new SetupFile(
        TomlReader.read(text, sourceName).withOverrides(overrides), NamedFiles.HERE);
  }

  /** The file that describes this setup, which came from {@code sourceName}, after overrides. */
  public static SetupFile of(Setup setup, String sourceName, List<String> overrides) {
    return of(setup, sourceName, Map.of(), overrides);
  }

  /**
   * The same for a setup that was translated from another program's file.
   *
   * @param places where that file has the value of a key, such as "disc.par, line 4 (Nx 64)"
   */
  public static SetupFile of(
      Setup setup, String sourceName, Map<String, String> places, List<String> overrides) {
    var given = new Origin(Origin.Layer.GIVEN, sourceName, "given");
    Map<Address, Origin> cited = new LinkedHashMap<>();
    places.forEach(
        (key, place) ->
            cited.put(Address.parse(key, given), new Origin(Origin.Layer.FILE, place, place)));
    Map<Address, Entry> entries = new LinkedHashMap<>();
    for (Address address : Address.all(section -> section.blocksIn(setup))) {
      Object value = address.valueIn(setup);
      if (value != null && address.rival().filter(entries::containsKey).isEmpty()) {
        entries.put(address, new Entry(value, cited.getOrDefault(address, given)));
      }
    }
    Map<Section<?>, List<Origin>> blocks = new LinkedHashMap<>();
    Keys.SECTIONS.forEach(s -> blocks.put(s, Collections.nCopies(s.blocksIn(setup), given)));
    var draft = new Draft(sourceName, entries, blocks, SweepBlocks.NONE, List.of());
    return new SetupFile(draft.withOverrides(overrides), NamedFiles.HERE);
  }

  /**
   * This setup, and each run of its sweep, with a table for the snapshot that it starts from,
   * unless it has a table already. Until then the snapshot is only a name.
   */
  public SetupFile withSnapshotsAs(Function<Path, DiscTable> ringMeans) {
    return new SetupFile(draft, new NamedFiles(files.folder(), ringMeans.andThen(Optional::of)));
  }

  /** This setup after further overrides. */
  public SetupFile with(List<String> overrides) {
    return new SetupFile(draft.withOverrides(overrides), files);
  }

  /** The values, in code units. A sweep has no part in them. */
  public Setup setup() {
    return setup;
  }

  /** A setup file with every key, in code units and without a sweep. It reads back exactly. */
  public String resolvedText() {
    return settings.toToml();
  }

  /** What was decided for the user, such as a default that had to move, in sentences. */
  public List<String> notes() {
    return notes;
  }

  /**
   * The keys whose physics differs in the other setup. The title, [units], [run] and [model1d] are
   * not physics, and nor is the choice between toomre_q and the sigma0 that it stands for.
   */
  public List<String> physicsDifferences(SetupFile other) {
    List<String> keys = new ArrayList<>();
    for (Address address :
        Address.all(section -> Math.max(section.blocksIn(setup), section.blocksIn(other.setup)))) {
      if (Keys.isPhysics(address.key().section())
          && !address.key().equals(DiscKeys.TOOMRE_Q)
          && !Objects.equals(address.valueIn(setup), address.valueIn(other.setup))) {
        if (!address.key().equals(DiscKeys.SIGMA0) || settings.has(DiscKeys.SIGMA0)) {
          keys.add(address.name());
        } else if (!value(DiscKeys.TOOMRE_Q.dottedName())
            .equals(other.value(DiscKeys.TOOMRE_Q.dottedName()))) {
          keys.add(DiscKeys.TOOMRE_Q.dottedName());
        }
      }
    }
    return keys;
  }

  /** The value of a key in code units, as text without quotes; empty if it is not set. */
  public Optional<String> value(String key) {
    return Optional.ofNullable(settings.entries().get(address(key)))
        .map(entry -> entry.value() instanceof String text ? text : ValueType.write(entry.value()));
  }

  /**
   * A refusal that names, after the cause, the value and line of each of these keys that is set.
   */
  public BadInputException problem(String cause, String... keys) {
    return settings.problem(cause, Arrays.stream(keys).map(this::address).toList());
  }

  /** Whether the file has [[sweep]] blocks. */
  public boolean hasSweep() {
    return !draft.sweep().blocks().isEmpty();
  }

  /** Each distinct run of the sweep, or this setup alone if there is no sweep. */
  public List<SweepRun> sweepRuns() {
    if (!hasSweep()) {
      return List.of(SweepRun.of(Map.of(), this));
    }
    Map<Setup, SweepRun> runs = new LinkedHashMap<>();
    Map<Address, Entry> swept = new LinkedHashMap<>();
    Set<Address> applied = new HashSet<>();
    for (Map<Address, Entry> point : draft.sweep().points()) {
      var file = new SetupFile(draft.with(point, SweepBlocks.NONE), files);
      Map<Address, Entry> meant = new LinkedHashMap<>(point);
      meant.keySet().retainAll(file.settings.entries().keySet());
      runs.putIfAbsent(file.setup, SweepRun.of(meant, file));
      swept.putAll(point);
      applied.addAll(meant.keySet());
    }
    swept.keySet().removeAll(applied);
    swept.forEach(SetupFile::refuseIdleList);
    return List.copyOf(runs.values());
  }

  /** A list whose key has no meaning in any run would give one run where several were meant. */
  private static void refuseIdleList(Address address, Entry value) {
    if (value.origin().layer() == Origin.Layer.SWEEP) {
      throw value
          .origin()
          .problem(
              "the sweep of %s changes nothing: it applies only %s"
                  .formatted(address.name(), address.key().condition()));
    }
  }

  Settings settings() {
    return settings;
  }

  private Address address(String key) {
    return Address.parse(key, Origin.defaultOf(draft.source()));
  }
}
