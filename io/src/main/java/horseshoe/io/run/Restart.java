package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.core.RunPlan;
import horseshoe.core.Snapshot;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.file.Listing;
import horseshoe.io.file.SetAside;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.text.Numbers;
import horseshoe.io.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/** Where a run stands, and the saved state from which it goes on. Finding them changes nothing. */
public final class Restart {
  private final RunLayout layout;
  private final Optional<RunStatus> status;
  private final Optional<StateReader.Summary> state;
  private final List<String> faults;

  private Restart(RunLayout layout, Optional<StateReader.Summary> state, List<String> faults) {
    this.layout = layout;
    this.status = RunStatus.stored(layout);
    this.state = state;
    this.faults = faults;
  }

  /**
   * Takes the first that is sound of the checkpoint, the one before it, and the snapshots from the
   * last backwards.
   *
   * @throws BadInputException if one cannot be read, since going further back would redo its work
   */
  public static Restart find(RunLock lock) {
    RunLayout layout = lock.layout();
    List<String> faults = new ArrayList<>();
    for (Path file : SavedStates.candidates(layout)) {
      try {
        if (Listing.exists(file)) {
          return new Restart(
              layout, Optional.of(SavedStates.read(file, StateReader::summary)), faults);
        }
        faults.add(file + " is missing");
      } catch (DamagedFileException damage) {
        faults.add(damage.describe());
      }
    }
    return new Restart(layout, Optional.empty(), faults);
  }

  /** The furthest time that the run is known to have reached in good order. */
  public double orbits() {
    return Math.max(
        finished().map(RunStatus::orbits).orElse(0.0),
        state.map(StateReader.Summary::orbits).orElse(0.0));
  }

  /** The folder's setup file, or the copy in the saved state if the file is missing. */
  public SetupFile setup(List<String> overrides) {
    return Listing.exists(layout.setup())
        ? SetupFile.read(layout.setup(), overrides)
        : soundState().setup().with(overrides);
  }

  /**
   * Refuses a setup whose physics is not the saved state's, naming the keys. The state has its own
   * copy of the setup, so that an edit of the folder's {@code setup.toml} is caught too.
   */
  public void requireSamePhysics(SetupFile wanted) {
    List<String> keys = wanted.physicsDifferences(savedSetup());
    if (!keys.isEmpty()) {
      throw new BadInputException(
          "%s holds a run with other physics: %s. Only [run], [model1d] and the title may change; choose another folder for a new run."
              .formatted(layout.folder(), String.join(", ", keys)));
    }
  }

  private SetupFile savedSetup() {
    return state.map(StateReader.Summary::setup).orElseGet(() -> setup(List.of()));
  }

  /**
   * Reads the state, with a note if it is not the newest checkpoint's. It is not kept here, since
   * it is as large as the solver's own.
   *
   * @throws BadInputException if none is sound
   */
  public Snapshot read(Consumer<String> notes) {
    StateReader.Summary sound = soundState();
    if (!faults.isEmpty()) {
      notes.accept(
          "%s; using %s instead, from orbit %s"
              .formatted(
                  String.join("; ", faults), sound.file(), Numbers.rounded(sound.orbits(), 7)));
    }
    return SavedStates.snapshot(sound.file());
  }

  /** The run's status, if it has ended in good order and this plan would take it no further. */
  public Optional<RunStatus> completing(RunPlan plan) {
    // A finished run whose checkpoints were deleted to save space is not run again.
    boolean isArchived = !Listing.exists(layout.checkpoint());
    return finished()
        .filter(known -> isArchived || (isLatest() && soundState().orbits() >= known.orbits()))
        .filter(
            known ->
                orbits() >= plan.orbits()
                    || (known.reason().equals(RunStatus.REACHED_STOP_RADIUS)
                        && stoppedAt() <= plan.stopRadius()));
  }

  private Optional<RunStatus> finished() {
    return status.filter(known -> known.state() == RunStatus.State.FINISHED);
  }

  private double stoppedAt() {
    return isLatest() && !soundState().planets().isEmpty()
        ? soundState().planets().getFirst().semiMajorAxis()
        : setup(List.of()).setup().run().stopRadius();
  }

  /** Brings the folder's setup file up to date with a setup of the same physics. */
  public void keep(SetupFile setup, Consumer<String> notes) {
    var aside = SetAside.in(layout.folder());
    keep(setup, aside);
    aside.summary().ifPresent(notes);
  }

  void keep(SetupFile setup, SetAside aside) {
    String text = setup.resolvedText();
    if (!Listing.exists(layout.setup())) {
      AtomicFiles.write(layout.setup(), text);
    } else if (holdsEdits(setup)) {
      aside.replace(layout.setup(), draft -> Files.writeString(draft, text));
    } else if (!TextFiles.read(layout.setup()).equals(text)) {
      AtomicFiles.write(layout.setup(), text);
    }
  }

  /** Whether the setup file has other physics, a fault, or lines of the user's comments. */
  private boolean holdsEdits(SetupFile setup) {
    Listing.requireReadable(layout.setup());
    try {
      String text = setup.resolvedText();
      return !setup.physicsDifferences(setup(List.of())).isEmpty()
          || TextFiles.read(layout.setup())
              .lines()
              .anyMatch(line -> line.strip().startsWith("#") && !text.contains(line));
    } catch (BadInputException _) {
      return true;
    }
  }

  /** Sets aside the checkpoints that are not this state or an earlier one, and so would be lost. */
  void clearCheckpoints(SetAside aside) {
    for (Path file : List.of(layout.checkpoint(), layout.previousCheckpoint())) {
      boolean isSuperseded = isLatest() && isEarlier(file);
      if (Listing.exists(file) && !file.equals(soundState().file()) && !isSuperseded) {
        aside.move(file);
      }
    }
  }

  private boolean isEarlier(Path file) {
    try {
      return StateReader.orbits(file) <= soundState().orbits();
    } catch (DamagedFileException _) {
      return false;
    }
  }

  /** Whether the state is the newest checkpoint's, and not a fallback. */
  boolean isLatest() {
    return state.isPresent() && faults.isEmpty();
  }

  RunLayout layout() {
    return layout;
  }

  Optional<RunStatus> status() {
    return status;
  }

  int nextSnapshot() {
    return soundState().nextSnapshot();
  }

  private StateReader.Summary soundState() {
    return state.orElseThrow(
        () ->
            new BadInputException(
                "%s cannot be continued, as it has no sound checkpoint or snapshot: %s. Choose another folder to start again."
                    .formatted(layout.folder(), String.join("; ", faults))));
  }
}
