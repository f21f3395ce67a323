package horseshoe.io.run;

import horseshoe.io.file.AtomicFiles;
import horseshoe.io.file.FileErrors;
import horseshoe.io.setup.SetupFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** The numbered snapshots of a run that is being written, and their index. */
final class SnapshotStore {
  private final RunLayout layout;
  private final SetupFile setup;
  private final NavigableMap<Double, Path> byTime;
  private int next;
  private boolean indexIsStale = true;

  /** Deletes the snapshots from number {@code next} on, which the run is about to write again. */
  SnapshotStore(RunLayout layout, SetupFile setup, int next, Consumer<String> notes) {
    this.layout = layout;
    this.setup = setup;
    this.next = next;
    for (Path later : layout.snapshots().tailMap(next, true).descendingMap().values()) {
      try {
        Files.delete(later);
      } catch (IOException failure) {
        throw FileErrors.cannotWrite(later, failure);
      }
    }
    byTime = list(layout, notes);
  }

  /** The snapshots that open, by their time in orbits. The others get a note. */
  static NavigableMap<Double, Path> list(RunLayout layout, Consumer<String> notes) {
    NavigableMap<Double, Path> found = new TreeMap<>();
    for (Path file : layout.snapshots().values()) {
      try {
        found.put(StateReader.orbits(file), file);
      } catch (DamagedFileException damage) {
        notes.accept(damage.describe() + ", and is left out");
      }
    }
    return found;
  }

  int next() {
    return next;
  }

  /** Adds a snapshot, unless there is one of this time. */
  void add(RunState state) {
    if (byTime.containsKey(state.orbits())) {
      return;
    }
    Path file = layout.snapshot(next);
    AtomicFiles.write(file, draft -> StateWriter.write(draft, setup, state, next + 1));
    byTime.put(state.orbits(), file);
    next++;
    indexIsStale = true;
  }

  /** The index is rewritten whole, so it is not brought up to date with every snapshot. */
  void updateIndex() {
    if (indexIsStale && !byTime.isEmpty()) {
      XdmfIndex.write(layout, setup.setup(), byTime);
      indexIsStale = false;
    }
  }
}
