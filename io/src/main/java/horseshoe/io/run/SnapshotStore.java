package horseshoe.io.run;

import horseshoe.io.file.AtomicFiles;
import horseshoe.io.file.SetAside;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.NavigableMap;
import java.util.function.Consumer;

/** The numbered snapshots of a run that is being written, and their index. */
final class SnapshotStore {
  private final RunLayout layout;
  private final SetupFile setup;
  private final NavigableMap<Double, Path> byTime;
  private int next;
  private boolean indexIsStale = true;

  /**
   * Sets aside the snapshots from number {@code next} on, whose numbers the run is about to use.
   */
  SnapshotStore(
      RunLayout layout, SetupFile setup, int next, SetAside aside, Consumer<String> notes) {
    this.layout = layout;
    this.setup = setup;
    this.next = next;
    layout.snapshots().tailMap(next, true).values().forEach(aside::move);
    byTime = SavedStates.snapshots(layout, setup, notes);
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
