package horseshoe.validation.sampling;

import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.RunPlan;
import horseshoe.core.SampleSink;
import horseshoe.hydro2d.Simulation;
import horseshoe.validation.Vortensity;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;

/**
 * The sampling policy of a run: the orbits and the disc's totals at every sampling time, the
 * vortensity once an orbit, and a snapshot at the plan's interval.
 *
 * <p>What a sample holds depends on its time alone, never on when the run last began, so a run that
 * was broken off leaves the same files as an unbroken one.
 */
public final class Sampler {
  /** Times that differ by less than this many orbits are the same time, rounded differently. */
  private static final double ROUNDING = 1e-9;

  private final Simulation simulation;
  private final RunPlan plan;
  private final SampleSink series;
  private final Runnable snapshot;
  private final Consumer<String> warnings;

  /** The planets that are on the grid, or have been, and whose leaving has not been told. */
  private final BitSet watched = new BitSet();

  private final BitSet told = new BitSet();
  private double sampledOrbits;

  /** Samples the times after the simulation's present one. {@code snapshot} saves its state. */
  public Sampler(
      Simulation simulation, SampleSink series, Runnable snapshot, Consumer<String> warnings) {
    this.simulation = simulation;
    this.plan = simulation.setup().run();
    this.series = series;
    this.snapshot = snapshot;
    this.warnings = warnings;
    sampledOrbits = simulation.orbits();
    watchPlanets();
  }

  /** Takes everything of the present state, as the first of a run. */
  public void sampleStart() {
    sampleOrbits();
    sampleVortensity();
    snapshot.run();
  }

  /** Takes what is due at the sampling time on which the simulation has landed. */
  public void sample() {
    if (simulation.orbits() <= sampledOrbits) {
      return;
    }
    sampledOrbits = simulation.orbits();
    sampleOrbits();
    watchPlanets();
    // A run of less than an orbit has it at its end, as a measurement needs two samples.
    if (isFirstSampleInPeriod(Math.min(1, plan.orbits()))) {
      sampleVortensity();
    }
    if (isFirstSampleInPeriod(plan.snapshotOrbits())) {
      snapshot.run();
    }
  }

  /** Whether a multiple of the period has come since the sampling time before this one. */
  private boolean isFirstSampleInPeriod(double period) {
    int perOrbit = plan.samplesPerOrbit();
    double before = (Math.ceil((sampledOrbits - ROUNDING) * perOrbit) - 1) / perOrbit;
    return Math.floor((sampledOrbits + ROUNDING) / period)
        > Math.floor((before + ROUNDING) / period);
  }

  private void sampleOrbits() {
    List<PlanetState> planets = simulation.planets();
    for (int i = 0; i < planets.size(); i++) {
      series.add(i, simulation.planetSample(i).withMass(planets.get(i).mass()));
    }
    series.add(simulation.discSample(), simulation.floorMass());
  }

  /** Off the grid there is no gas along the orbit, and the nearest ring would pass for it. */
  private void sampleVortensity() {
    List<PlanetState> planets = simulation.planets();
    if (planets.isEmpty() || !isOnGrid(planets.getFirst())) {
      return;
    }
    series.add(
        Vortensity.sample(
            simulation.setup(), simulation.orbits(), simulation::rings, planets.getFirst()));
  }

  /** A companion that was put outside the grid has not left it. */
  private void watchPlanets() {
    List<PlanetState> planets = simulation.planets();
    for (int i = 0; i < planets.size(); i++) {
      if (isOnGrid(planets.get(i))) {
        watched.set(i, !told.get(i));
      } else if (watched.get(i)) {
        watched.clear(i);
        told.set(i);
        warnings.accept(departure(i, planets.get(i)));
      }
    }
  }

  private boolean isOnGrid(PlanetState planet) {
    Mesh mesh = simulation.mesh();
    return planet.radius() >= mesh.rMin() && planet.radius() <= mesh.rMax();
  }

  private String departure(int index, PlanetState planet) {
    return String.format(
        Locale.ROOT,
        "planet %d left the grid at orbit %.2f, at r = %.4g. While it is outside, no gas surrounds"
            + " it%s",
        index,
        simulation.orbits(),
        planet.radius(),
        index == 0 ? ", and no vortensity is logged" : "");
  }
}
