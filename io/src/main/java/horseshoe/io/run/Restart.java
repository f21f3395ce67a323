package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.core.RunPlan;
import horseshoe.core.Snapshot;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** The saved state from which a run goes on. Finding it changes nothing in the folder. */
public final class Restart {
  private final RunLayout layout;
  private final StateReader.Summary summary;

  private Restart(RunLayout layout, StateReader.Summary summary) {
    this.layout = layout;
    this.summary = summary;
  }

  /**
   * Takes the first that is sound of the checkpoint, the one before it, and the snapshots from the
   * last backwards. Any choice but the first gets a note.
   *
   * @throws BadInputException if none is sound
   */
  public static Restart find(RunLock lock, Consumer<String> notes) {
    RunLayout layout = lock.layout();
    List<Path> candidates =
        new ArrayList<>(List.of(layout.checkpoint(), layout.previousCheckpoint()));
    candidates.addAll(layout.snapshots().descendingMap().values());
    List<String> faults = new ArrayList<>();
    for (Path file : candidates) {
      if (!Files.exists(file)) {
        faults.add(file + " is missing");
        continue;
      }
      try {
        var restart = new Restart(layout, StateReader.summary(file));
        if (!faults.isEmpty()) {
          notes.accept(String.join("; ", faults) + "; using " + file + " instead");
        }
        return restart;
      } catch (DamagedFileException damage) {
        faults.add(damage.describe());
      }
    }
    throw new BadInputException(
        "%s cannot be continued, as it has no sound checkpoint or snapshot: %s. Choose another folder to start again."
            .formatted(layout.folder(), String.join("; ", faults)));
  }

  /** The time of the state. */
  public double orbits() {
    return summary.orbits();
  }

  /** The folder's setup file, or the copy in the saved state if the file is missing. */
  public SetupFile setup(List<String> overrides) {
    return Files.exists(layout.setup())
        ? SetupFile.read(layout.setup(), overrides)
        : summary.setup().with(overrides);
  }

  /**
   * Refuses a setup whose physics is not the saved state's, naming the keys. The state has its own
   * copy of the setup, so that an edit of the folder's {@code setup.toml} is caught too.
   */
  public void requireSamePhysics(SetupFile wanted) {
    List<String> keys = wanted.physicsDifferences(summary.setup());
    if (!keys.isEmpty()) {
      throw new BadInputException(
          "%s holds a run with other physics: %s. Only [run], [model1d] and the title may change; choose another folder for a new run."
              .formatted(layout.folder(), String.join(", ", keys)));
    }
  }

  /** Reads the state. It is not kept here, since it is as large as the solver's own. */
  public Snapshot read() {
    return StateReader.snapshot(summary.file());
  }

  /** The run's status, if it has ended in good order and this plan would take it no further. */
  public Optional<RunStatus> completing(RunPlan plan) {
    // A finished run whose checkpoints were deleted to save space is not run again from a snapshot.
    boolean isArchived =
        !Files.exists(layout.checkpoint()) && !Files.exists(layout.previousCheckpoint());
    double stopped =
        isLatest() && !summary.planets().isEmpty()
            ? summary.planets().getFirst().semiMajorAxis()
            : summary.setup().setup().run().stopRadius();
    return RunStatus.stored(layout)
        .filter(status -> (isLatest() || isArchived) && status.state() == RunStatus.State.FINISHED)
        .filter(
            status ->
                (isLatest() ? orbits() : status.orbits()) >= plan.orbits()
                    || (stopped <= plan.stopRadius()
                        && status.reason().equals(RunStatus.REACHED_STOP_RADIUS)));
  }

  /** Brings the folder's setup file up to date with a setup of the same physics. */
  public void keep(SetupFile setup) {
    if (!Files.exists(layout.setup())
        || !TextFiles.read(layout.setup()).equals(setup.resolvedText())) {
      AtomicFiles.write(layout.setup(), setup.resolvedText());
    }
  }

  /** Whether the state is the newest checkpoint's, and not a fallback. */
  boolean isLatest() {
    return summary.file().equals(layout.checkpoint());
  }

  RunLayout layout() {
    return layout;
  }

  int nextSnapshot() {
    return summary.nextSnapshot();
  }
}
