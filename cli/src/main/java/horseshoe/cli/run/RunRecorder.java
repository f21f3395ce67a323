package horseshoe.cli.run;

import horseshoe.cli.console.Stopwatch;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.hydro2d.Observer;
import horseshoe.hydro2d.Simulation;
import horseshoe.io.run.RunState;
import horseshoe.io.run.RunStatus;
import horseshoe.io.run.RunWriter;
import horseshoe.validation.Vortensity;
import java.time.Duration;

/**
 * Watches a simulation and writes its run folder.
 *
 * <p>What a sample writes depends on its time alone, never on when the run last began, so a run
 * that was broken off leaves the same files as an unbroken one.
 */
final class RunRecorder implements Observer {
  private static final Duration STATUS_INTERVAL = Duration.ofSeconds(20);

  /** Times that differ by less than this many orbits are the same time, rounded differently. */
  private static final double ROUNDING = 1e-9;

  private final Setup setup;
  private final RunWriter writer;
  private final RunJob.Supervisor supervisor;
  private final Duration checkpointInterval;
  private Stopwatch sinceCheckpoint = new Stopwatch();
  private Stopwatch sinceStatus = new Stopwatch();
  private double recordedOrbits;

  /** Records the simulation's present state too, if the run has nothing yet. */
  RunRecorder(
      Simulation simulation,
      RunWriter writer,
      RunJob.Supervisor supervisor,
      Duration checkpointInterval) {
    this.setup = simulation.setup();
    this.writer = writer;
    this.supervisor = supervisor;
    this.checkpointInterval = checkpointInterval;
    recordedOrbits = simulation.orbits();
    if (!writer.hasBegun()) {
      recordOrbits(simulation);
      recordVortensity(simulation);
      writer.snapshot(stateOf(simulation));
    }
  }

  /** A view of the simulation as it is now, good until its next step. */
  static RunState stateOf(Simulation simulation) {
    return new RunState(
        simulation.orbits(),
        simulation.steps(),
        simulation.frameRate(),
        simulation.frameAngle(),
        simulation.planets(),
        simulation::rings);
  }

  @Override
  public void sample(Simulation simulation) {
    if (simulation.orbits() <= recordedOrbits) {
      return;
    }
    recordedOrbits = simulation.orbits();
    recordOrbits(simulation);
    // A run of less than an orbit has it at its end, as a measurement needs two samples.
    if (isFirstSampleInPeriod(Math.min(1, setup.run().orbits()))) {
      recordVortensity(simulation);
    }
    if (isFirstSampleInPeriod(setup.run().snapshotOrbits())) {
      writer.snapshot(stateOf(simulation));
    }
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

  /** Whether a multiple of the period has come since the sampling time before this one. */
  private boolean isFirstSampleInPeriod(double period) {
    int perOrbit = setup.run().samplesPerOrbit();
    double before = (Math.ceil((recordedOrbits - ROUNDING) * perOrbit) - 1) / perOrbit;
    return Math.floor((recordedOrbits + ROUNDING) / period)
        > Math.floor((before + ROUNDING) / period);
  }

  private void recordOrbits(Simulation simulation) {
    for (int planet = 0; planet < setup.planets().size(); planet++) {
      writer.series().add(planet, simulation.planetSample(planet));
    }
    writer.series().add(simulation.discSample());
  }

  private void recordVortensity(Simulation simulation) {
    PlanetState planet = simulation.planets().getFirst();
    writer.series().add(Vortensity.sample(setup, simulation.orbits(), simulation::rings, planet));
  }
}
