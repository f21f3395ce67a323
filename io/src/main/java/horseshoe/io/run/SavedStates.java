package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.core.Snapshot;
import horseshoe.io.file.Listing;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * Judges checkpoints and snapshots. A file is damaged only if every byte of it can be read and the
 * bytes are wrong. A wrong permission or a failing file server is bad input, and may pass.
 */
final class SavedStates {
  private SavedStates() {}

  /** One of {@link StateReader}'s ways to read. */
  @FunctionalInterface
  interface Reading<T> {
    T of(Path file) throws DamagedFileException;
  }

  /**
   * Reads a file, and tries once more before it calls it damaged.
   *
   * @throws BadInputException if it cannot be read, or is of a newer format version
   */
  static <T> T read(Path file, Reading<T> reading) throws DamagedFileException {
    try {
      return reading.of(file);
    } catch (DamagedFileException _) {
      Listing.requireReadable(file);
      return reading.of(file);
    }
  }

  /** Reads a whole state. Damage is bad input here. */
  static Snapshot snapshot(Path file) {
    try {
      return StateReader.snapshot(file);
    } catch (BadInputException _) {
      Listing.requireReadable(file);
      return StateReader.snapshot(file);
    }
  }

  /** The files from which a run could go on, best first. The checkpoints need not exist. */
  static List<Path> candidates(RunLayout layout) {
    List<Path> files = new ArrayList<>(List.of(layout.checkpoint(), layout.previousCheckpoint()));
    files.addAll(layout.snapshots().descendingMap().values());
    return files;
  }

  /** The snapshots of a run of this setup, by their time in orbits. The others get a note. */
  static NavigableMap<Double, Path> snapshots(
      RunLayout layout, SetupFile setup, Consumer<String> notes) {
    NavigableMap<Double, Path> found = new TreeMap<>();
    for (Path file : layout.snapshots().values()) {
      try {
        double orbits = read(file, StateReader::orbits);
        List<String> keys = otherPhysics(file, setup);
        if (!keys.isEmpty()) {
          notes.accept(
              "%s is from a run with other physics (%s), and is left out"
                  .formatted(file, String.join(", ", keys)));
        } else if (found.putIfAbsent(orbits, file) != null) {
          notes.accept(file + " repeats the time of " + found.get(orbits) + ", and is left out");
        }
      } catch (DamagedFileException | BadInputException unusable) {
        notes.accept(unusable.getMessage() + ", and is left out");
      }
    }
    return found;
  }

  /** The checksum is slow, so it is asked only before a file is blamed for what damage can do. */
  private static List<String> otherPhysics(Path file, SetupFile setup) throws DamagedFileException {
    try {
      if (setup.physicsDifferences(StateReader.setup(file)).isEmpty()) {
        return List.of();
      }
    } catch (DamagedFileException | BadInputException _) {
      // The whole reading below finds the cause.
    }
    return setup.physicsDifferences(read(file, StateReader::summary).setup());
  }
}
