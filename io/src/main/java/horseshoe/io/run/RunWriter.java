package horseshoe.io.run;

import horseshoe.core.RunFailedException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.file.Drafts;
import horseshoe.io.file.Listing;
import horseshoe.io.file.SetAside;
import horseshoe.io.run.RunStatus.Engine;
import horseshoe.io.run.RunStatus.State;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * Adds to a locked run folder.
 *
 * <p>One rule makes a kill harmless at any instant: a state is saved only after the series up to
 * its time are on the disk, and whatever is later than the state that a run goes on from is set
 * aside first. A failure to write is a {@link RunFailedException}, and keeps to that rule too.
 */
public final class RunWriter implements AutoCloseable {
  private final RunLayout layout;
  private final SetupFile setup;
  private final SeriesWriter series;
  private final SnapshotStore snapshots;
  private final RunStatus before;
  private final long startNanos = System.nanoTime();
  private double checkpointOrbits;
  private int checkpointSnapshots;

  private RunWriter(
      RunLayout layout,
      SetupFile setup,
      RunStatus before,
      int nextSnapshot,
      List<SeriesRewind> rewinds,
      SetAside aside,
      Consumer<String> notes) {
    this.layout = layout;
    this.setup = setup;
    this.before = before;
    Drafts.clear(layout.folder(), ".h5");
    Drafts.clear(layout.snapshotFolder(), "");
    snapshots = new SnapshotStore(layout, setup, nextSnapshot, aside, notes);
    series = new SeriesWriter(rewinds, aside);
    checkpointOrbits = before.orbits();
    checkpointSnapshots = nextSnapshot;
  }

  /**
   * Begins a run in a folder that {@link RunFolders#requireFree} accepts.
   *
   * @param origin where the state came from; empty for the start of the setup
   */
  public static RunWriter create(
      RunLock lock, SetupFile setup, RunState first, Engine engine, String origin) {
    return create(lock, setup, first, engine, origin, false);
  }

  /** The same, with a column of masses for every planet if {@code logsMasses}. */
  static RunWriter create(
      RunLock lock,
      SetupFile setup,
      RunState first,
      Engine engine,
      String origin,
      boolean logsMasses) {
    RunLayout layout = lock.layout();
    RunFolders.requireFree(layout.folder(), setup);
    // The checkpoint comes first: before it the folder is still free, and after it, resumable.
    AtomicFiles.write(layout.checkpoint(), draft -> StateWriter.write(draft, setup, first, 0));
    var status =
        new RunStatus(State.RUNNING, "", origin, engine, first.orbits(), first.steps(), 0, 0);
    AtomicFiles.write(layout.setup(), setup.resolvedText());
    status.write(layout);
    List<SeriesRewind> empty = SeriesWriter.rewinds(layout, setup.setup(), logsMasses, 0, _ -> {});
    return new RunWriter(layout, setup, status, 0, empty, SetAside.in(layout.folder()), _ -> {});
  }

  /**
   * Takes the folder back to a restart, whose state is {@code now}, and goes on with this setup.
   * Whatever is in the way is set aside, and named in a note.
   */
  public static RunWriter resume(
      Restart restart, SetupFile setup, RunState now, Engine engine, Consumer<String> notes) {
    RunLayout layout = restart.layout();
    List<SeriesRewind> rewinds = rewinds(restart, setup, now, notes);
    Optional<RunStatus> old = restart.status();
    var status =
        new RunStatus(
            State.RUNNING,
            "",
            old.map(RunStatus::origin).orElse(""),
            engine,
            now.orbits(),
            now.steps(),
            old.map(RunStatus::wallSeconds).orElse(0.0),
            old.map(RunStatus::cellUpdatesPerSecond).orElse(0.0));
    var aside = SetAside.in(layout.folder());
    try {
      restart.keep(setup, aside);
      if (old.isEmpty() && Listing.exists(layout.status())) {
        aside.move(layout.status());
      }
      // Before any result moves, so that a kill cannot leave a shortened run that says it is done.
      status.write(layout);
      restart.clearCheckpoints(aside);
      var writer =
          new RunWriter(layout, setup, status, restart.nextSnapshot(), rewinds, aside, notes);
      if (!restart.isLatest()) {
        writer.checkpointOrbits = Double.NaN;
      }
      return writer;
    } finally {
      aside.summary().ifPresent(notes);
    }
  }

  private static List<SeriesRewind> rewinds(
      Restart restart, SetupFile setup, RunState now, Consumer<String> notes) {
    RunLayout layout = restart.layout();
    double orbits = now.orbits();
    // Until the first snapshot is there, the rows of the starting time may be there only in part.
    boolean begun = restart.nextSnapshot() > 0;
    List<SeriesRewind> rewinds =
        SeriesWriter.rewinds(
            layout, setup.setup(), false, begun ? orbits : Math.nextDown(orbits), notes);
    double r = now.planets().isEmpty() ? Double.NaN : now.planets().getFirst().radius();
    // All others have at least a row an orbit.
    List<Path> sparse =
        r >= now.mesh().rMin() && r <= now.mesh().rMax()
            ? List.of(layout.vortensityCuts())
            : List.of(layout.vortensityCuts(), layout.vortensityProfile(), layout.vortensity());
    for (SeriesRewind rewind : rewinds) {
      if (begun && !sparse.contains(rewind.file()) && rewind.lastTime() < Math.floor(orbits)) {
        notes.accept(rewind.file() + " has lost rows before the checkpoint, so it will have a gap");
      }
    }
    return rewinds;
  }

  /** Whether the first state has its rows and its snapshot. */
  public boolean hasBegun() {
    return snapshots.next() > 0;
  }

  /** Where samples go. */
  public SeriesWriter series() {
    return series;
  }

  /** Adds a snapshot, unless there is one of this time. */
  public void snapshot(RunState state) {
    series.force();
    snapshots.add(state);
  }

  /** Replaces the checkpoint and keeps the old one, unless that holds this very state. */
  public void checkpoint(RunState state) {
    if (state.orbits() == checkpointOrbits && snapshots.next() == checkpointSnapshots) {
      return;
    }
    series.force();
    AtomicFiles.write(
        layout.checkpoint(),
        layout.previousCheckpoint(),
        draft -> StateWriter.write(draft, setup, state, snapshots.next()));
    checkpointOrbits = state.orbits();
    checkpointSnapshots = snapshots.next();
  }

  /** Brings {@code run.json} and the snapshots' index up to date, and returns the new status. */
  public RunStatus report(State state, String reason, double orbits, long steps) {
    snapshots.updateIndex();
    double seconds = before.wallSeconds() + 1e-9 * (double) (System.nanoTime() - startNanos);
    double updates =
        before.cellUpdatesPerSecond() * before.wallSeconds()
            + (double) (steps - before.steps()) * (double) setup.setup().grid().cells();
    var status =
        new RunStatus(
            state,
            reason,
            before.origin(),
            before.engine(),
            orbits,
            steps,
            seconds,
            updates / seconds);
    status.write(layout);
    return status;
  }

  @Override
  public void close() {
    series.close();
  }
}
