package horseshoe.cli.run;

import horseshoe.cli.console.Version;
import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Outcome;
import horseshoe.hydro2d.Simulation;
import horseshoe.io.run.Restart;
import horseshoe.io.run.RunFolders;
import horseshoe.io.run.RunLock;
import horseshoe.io.run.RunState;
import horseshoe.io.run.RunStatus;
import horseshoe.io.run.RunStatus.State;
import horseshoe.io.run.RunWriter;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.start.InitialState;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Takes the run in one folder as far as it can go now, and leaves it finished or interrupted. It
 * prints nothing. Whatever can refuse the input comes before the first write.
 */
public record RunJob(
    Path folder, BackendChoice backend, Duration checkpointInterval, Supervisor supervisor) {

  /** Whoever started the job. */
  public interface Supervisor {
    /** What asks the run to save and stop, such as "SIGTERM". Once given, it stays. */
    Optional<String> stopRequest();

    /** Something that the user should know. */
    void note(String text);

    /** Something that casts doubt on the results. */
    void warn(String text);

    /** Called before the first step, unless the run had finished already. */
    void began(Simulation simulation);

    /** Called between steps. */
    void stepped(Simulation simulation);
  }

  /** Begins a run, or continues the one in the folder. */
  public RunStatus run(SetupFile setup) {
    return RunFolders.holdsRun(folder) ? goOn(_ -> setup) : begin(setup);
  }

  /** Continues the run in the folder, with changes to its own setup. */
  RunStatus resume(List<String> overrides) {
    RunFolders.requireFolder(folder);
    if (!RunFolders.holdsRun(folder)) {
      throw new BadInputException(
          folder + " holds no run to resume: it has no sound run.json or checkpoint.h5");
    }
    return goOn(restart -> restart.setup(overrides));
  }

  private RunStatus begin(SetupFile setup) {
    RunFolders.requireFree(folder, setup);
    MemoryCheck.require(setup, backend);
    try (Simulation simulation = start(setup);
        RunLock lock = RunLock.acquire(folder, supervisor::note);
        RunWriter writer =
            RunWriter.create(
                lock, setup, RunRecorder.stateOf(simulation), engineOf(simulation), "")) {
      return advance(simulation, writer);
    }
  }

  /** The first state of a new run. */
  private Simulation start(SetupFile setup) {
    return InitialState.of(setup)
        .map(state -> Simulation.start(setup.setup(), state.fields(), backend))
        .orElseGet(() -> Simulation.start(setup.setup(), backend));
  }

  private RunStatus goOn(Function<Restart, SetupFile> wanted) {
    try (RunLock lock = RunLock.acquire(folder, supervisor::note)) {
      Restart restart = Restart.find(lock);
      SetupFile setup = wanted.apply(restart);
      restart.requireSamePhysics(setup);
      if (setup.setup().run().orbits() < restart.orbits()) {
        supervisor.note("the run is already past run.orbits, and ends where it is");
        setup = setup.with(List.of("run.orbits=" + restart.orbits()));
      }
      Optional<RunStatus> complete = restart.completing(setup.setup().run());
      if (complete.isPresent()) {
        restart.keep(setup, supervisor::note);
        return complete.get();
      }
      MemoryCheck.require(setup, backend);
      try (Simulation simulation =
              Simulation.resume(setup.setup(), restart.read(supervisor::note), backend);
          RunWriter writer =
              RunWriter.resume(
                  restart,
                  setup,
                  RunRecorder.stateOf(simulation),
                  engineOf(simulation),
                  supervisor::note)) {
        return advance(simulation, writer);
      }
    }
  }

  private RunStatus advance(Simulation simulation, RunWriter writer) {
    simulation.warning().ifPresent(supervisor::note);
    supervisor.began(simulation);
    try {
      Outcome outcome =
          simulation.run(new RunRecorder(simulation, writer, supervisor, checkpointInterval));
      RunState last = RunRecorder.stateOf(simulation);
      if (outcome != Outcome.INTERRUPTED) {
        writer.snapshot(last);
      }
      writer.checkpoint(last);
      String reason =
          switch (outcome) {
            case FINISHED -> "reached run.orbits";
            case REACHED_STOP_RADIUS -> RunStatus.REACHED_STOP_RADIUS;
            case INTERRUPTED -> "stopped by " + supervisor.stopRequest().orElseThrow();
          };
      State state = outcome == Outcome.INTERRUPTED ? State.INTERRUPTED : State.FINISHED;
      return writer.report(state, reason, last.orbits(), last.steps());
    } catch (RunFailedException failure) {
      throw recordFailure(failure, simulation, writer);
    }
  }

  /** The state may be broken, so it is not saved: the last checkpoint stands. */
  private RunFailedException recordFailure(
      RunFailedException failure, Simulation simulation, RunWriter writer) {
    String cause = String.valueOf(failure.getMessage());
    try {
      writer.report(State.FAILED, cause, simulation.orbits(), simulation.steps());
    } catch (RunFailedException second) {
      // On a full disk this fails too, and the first failure is the one to tell.
      failure.addSuppressed(second);
    }
    String advice =
        failure.getCause() instanceof IOException
            ? "Once that is mended, go on from the last checkpoint with: horseshoe resume "
            : "The output so far is kept in ";
    return new RunFailedException(cause + "\n" + advice + folder, failure);
  }

  private static RunStatus.Engine engineOf(Simulation simulation) {
    return new RunStatus.Engine(
        Version.number(), simulation.backendName(), simulation.deviceName());
  }
}
