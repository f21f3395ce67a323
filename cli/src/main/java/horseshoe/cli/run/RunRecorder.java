package horseshoe.cli.run;

import horseshoe.cli.console.Stopwatch;
import horseshoe.hydro2d.Observer;
import horseshoe.hydro2d.Simulation;
import horseshoe.io.run.RunState;
import horseshoe.io.run.RunStatus;
import horseshoe.io.run.RunWriter;
import horseshoe.validation.sampling.Sampler;
import java.time.Duration;

/** Watches a simulation: hands its samples to the run folder, and saves it as the clock goes. */
final class RunRecorder implements Observer {
  private static final Duration STATUS_INTERVAL = Duration.ofSeconds(20);

  private final Sampler sampler;
  private final RunWriter writer;
  private final RunJob.Supervisor supervisor;
  private final Duration checkpointInterval;
  private Stopwatch sinceCheckpoint = new Stopwatch();
  private Stopwatch sinceStatus = new Stopwatch();

  /** Records the simulation's present state too, if the run has nothing yet. */
  RunRecorder(
      Simulation simulation,
      RunWriter writer,
      RunJob.Supervisor supervisor,
      Duration checkpointInterval) {
    this.writer = writer;
    this.supervisor = supervisor;
    this.checkpointInterval = checkpointInterval;
    sampler =
        new Sampler(
            simulation,
            writer.series(),
            () -> writer.snapshot(stateOf(simulation)),
            supervisor::warn);
    if (!writer.hasBegun()) {
      sampler.sampleStart();
    }
  }

  /** A view of the simulation as it is now, good until its next step. */
  static RunState stateOf(Simulation simulation) {
    return new RunState(
        simulation.orbits(),
        simulation.steps(),
        simulation.frameRate(),
        simulation.frameAngle(),
        simulation.floorMass(),
        simulation.planets(),
        simulation.mesh(),
        simulation::rings);
  }

  @Override
  public void sample(Simulation simulation) {
    sampler.sample();
  }

  @Override
  public boolean keepGoing(Simulation simulation) {
    if (supervisor.stopRequest().isPresent()) {
      return false;
    }
    if (sinceCheckpoint.hasPassed(checkpointInterval)) {
      writer.checkpoint(stateOf(simulation));
      sinceCheckpoint = new Stopwatch();
    }
    if (sinceStatus.hasPassed(STATUS_INTERVAL)) {
      writer.report(RunStatus.State.RUNNING, "", simulation.orbits(), simulation.steps());
      sinceStatus = new Stopwatch();
    }
    supervisor.stepped(simulation);
    return true;
  }
}
