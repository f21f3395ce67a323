package horseshoe.io.setup;

import static horseshoe.io.setup.DiscKeys.SNAPSHOT;
import static horseshoe.io.setup.DiscKeys.TABLE;

import horseshoe.core.BadInputException;
import horseshoe.core.DiscTable;
import horseshoe.io.table.CsvTable;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * Follows the keys that name other files. A table is taken into the setup whole, so that a run
 * folder needs the file no more.
 *
 * @param folder what a path in the setup file starts from; one from {@code --set} starts from the
 *     working folder
 * @param ringMeans the table that stands for a snapshot, if snapshots are to be opened
 */
record NamedFiles(Path folder, Function<Path, Optional<DiscTable>> ringMeans) {
  static final NamedFiles HERE = new NamedFiles(Path.of(""), _ -> Optional.empty());

  /** What was written at an address, with a table for its name, or a path made absolute. */
  Optional<Entry> written(Draft draft, Address address, UnitSystem scale, List<String> notes) {
    Entry entry = draft.entries().get(address);
    if (entry == null) {
      return address.key().equals(TABLE) ? tableOfSnapshot(draft) : Optional.empty();
    }
    if (entry.value() instanceof String text && !text.isBlank()) {
      if (address.key().equals(TABLE)) {
        return Optional.of(following(entry, "disc.table", () -> table(text, entry, scale, notes)));
      }
      if (address.key().equals(SNAPSHOT)) {
        return Optional.of(
            following(
                entry,
                "initial.snapshot",
                () -> pathOf(text, entry).toAbsolutePath().normalize().toString()));
      }
    }
    return Optional.of(entry);
  }

  private DiscTable table(String text, Entry entry, UnitSystem scale, List<String> notes) {
    if (text.strip().contains("\n")) {
      return TableReader.read(CsvTable.parse(text, "its text"), "its text", scale, notes);
    }
    Path file = pathOf(text, entry);
    return TableReader.read(CsvTable.read(file), file.toString(), scale, notes);
  }

  private Optional<Entry> tableOfSnapshot(Draft draft) {
    Entry entry = draft.entries().get(Address.of(SNAPSHOT));
    if (entry == null || !(entry.value() instanceof String text) || text.isBlank()) {
      return Optional.empty();
    }
    Entry table =
        following(
            entry,
            "initial.snapshot",
            () -> ringMeans.apply(pathOf(text, entry)).orElse(DiscTable.NONE));
    return Optional.of(table).filter(found -> !found.value().equals(DiscTable.NONE));
  }

  private Path pathOf(String text, Entry entry) {
    String name = text.strip();
    if (name.startsWith("~/")) {
      return Path.of(System.getProperty("user.home"), name.substring(2));
    }
    return entry.origin().layer() == Origin.Layer.OVERRIDE ? Path.of(name) : folder.resolve(name);
  }

  /** A fault of the other file is told after the place that names it. */
  private static Entry following(Entry entry, String key, Supplier<Object> value) {
    try {
      return new Entry(value.get(), entry.origin());
    } catch (BadInputException fault) {
      throw entry.origin().problem(key + ": " + fault.getMessage());
    } catch (InvalidPathException _) {
      throw entry.origin().problem(key + " is not a file's name: " + Shown.value(entry.value()));
    }
  }
}
