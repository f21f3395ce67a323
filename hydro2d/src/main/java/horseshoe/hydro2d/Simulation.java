package horseshoe.hydro2d;

import horseshoe.core.DiscSample;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Units;
import horseshoe.hydro2d.orbits.PlanetarySystem;
import horseshoe.hydro2d.reference.TimeStep;
import horseshoe.hydro2d.scheme.Backend;
import horseshoe.hydro2d.scheme.Rings;
import horseshoe.hydro2d.scheme.Step;
import horseshoe.hydro2d.scheme.Survey;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A 2D run: the gas on a back end, the planets, and the time loop that couples them. */
public final class Simulation implements AutoCloseable {
  /** A step shorter than this, in orbits, would never finish a run. */
  private static final double SHORTEST_STEP = 1e-12;

  private final Setup setup;
  private final Backend backend;
  private final PlanetarySystem planets;
  private final double[] step;
  private final double[] survey;
  private double orbits;
  private long steps;
  private double frameRate;
  private double frameAngle;
  private boolean startSampled;

  private Simulation(Setup setup, List<PlanetState> states, BackendChoice choice) {
    this.setup = setup;
    planets = new PlanetarySystem(setup, states);
    step = new double[Step.length(states.size())];
    survey = new double[Survey.length(states.size())];
    backend = Backends.open(setup, choice);
  }

  /** A run at t = 0. */
  public static Simulation start(Setup setup, BackendChoice choice) {
    List<PlanetState> states = setup.planets().stream().map(PlanetarySystem::initialState).toList();
    Simulation simulation = new Simulation(setup, states, choice);
    simulation.frameRate = PlanetarySystem.initialFrameRate(setup);
    return simulation.loaded(setup.grid().nr(), j -> InitialDisc.ring(setup, j));
  }

  /** A run that goes on from a snapshot, to the same bits as the run that wrote it. */
  public static Simulation resume(Setup setup, Snapshot snapshot, BackendChoice choice) {
    Fields fields = snapshot.fields();
    if (fields.rings() != setup.grid().nr()
        || fields.mesh().nphi() != setup.grid().nphi()
        || snapshot.planets().size() != setup.planets().size()) {
      throw new IllegalArgumentException(
          "the snapshot has another grid or other planets than the setup");
    }
    Simulation simulation = new Simulation(setup, snapshot.planets(), choice);
    simulation.orbits = snapshot.orbits();
    simulation.steps = snapshot.steps();
    simulation.frameRate = snapshot.frameRate();
    simulation.frameAngle = snapshot.frameAngle();
    simulation.startSampled = true;
    return simulation.loaded(1, _ -> fields);
  }

  /** Loads the gas in bands, so that a new run never holds a second copy of it. */
  private Simulation loaded(int bands, IntFunction<Fields> band) {
    try {
      for (int index = 0; index < bands; index++) {
        backend.load(band.apply(index));
      }
      planets.describe(orbits, step);
      backend.survey(step, survey);
      requireSoundState();
      return this;
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  /** The steps of a whole run if the disc stayed as it starts. A strong wake adds more. */
  public static long estimateSteps(Setup setup) {
    double[] rings = Rings.of(setup);
    double rate = 0;
    for (int j = 0; j < setup.grid().nr(); j++) {
      rate = Math.max(rate, Math.sqrt(TimeStep.restingRateSquared(rings, j)));
      if (j > 0) {
        double inner = Rings.at(rings, j - 1, Rings.INITIAL_VPHI);
        rate =
            Math.max(
                rate, TimeStep.shearRate(rings, inner, Rings.at(rings, j, Rings.INITIAL_VPHI), j));
      }
    }
    int samples = setup.run().samplesPerOrbit();
    double perSample = Math.ceil(Units.ORBIT / samples * rate / setup.numerics().cfl());
    return (long) Math.ceil(perSample * samples * setup.run().orbits());
  }

  /** Steps until the run ends or the observer interrupts it. */
  public Outcome run(Observer observer) {
    if (!startSampled && steps == 0) {
      startSampled = true;
      observer.sample(this);
    }
    Outcome outcome = outcomeSoFar();
    while (outcome == Outcome.INTERRUPTED) {
      if (step()) {
        observer.sample(this);
        outcome = outcomeSoFar();
      }
      if (outcome == Outcome.INTERRUPTED && !observer.keepGoing(this)) {
        break;
      }
    }
    return outcome;
  }

  /** The stop radius counts at sampling times only, so that a restart cannot move the end. */
  private Outcome outcomeSoFar() {
    int samples = setup.run().samplesPerOrbit();
    boolean sampled = steps > 0 && orbits == Math.rint(orbits * samples) / samples;
    if (sampled && !setup.planets().isEmpty()) {
      double stop = setup.run().stopRadius();
      double a = planetSample(0).a();
      if (setup.planet().radius() > stop && a > 0 && a <= stop) {
        return Outcome.REACHED_STOP_RADIUS;
      }
    }
    return orbits >= setup.run().orbits() ? Outcome.FINISHED : Outcome.INTERRUPTED;
  }

  /**
   * Takes one step, cut short if need be to land on the next sampling time or on the end.
   *
   * @return whether it landed on one
   */
  public boolean step() {
    double target = nextSample();
    double dt = timeStep();
    double reached = orbits + dt / Units.ORBIT;
    if (reached >= target) {
      reached = target;
      dt = (target - orbits) * Units.ORBIT;
    }
    planets.advance(dt, orbits, reached, survey, step);
    backend.advance(step, survey);
    orbits = reached;
    steps++;
    frameRate = step[Step.FRAME_RATE];
    frameAngle = (frameAngle + frameRate * dt) % (2 * Math.PI);
    requireSoundState();
    return reached == target;
  }

  private double nextSample() {
    int samples = setup.run().samplesPerOrbit();
    double index = Math.rint(orbits * samples);
    double next = index / samples > orbits ? index / samples : (index + 1) / samples;
    return orbits < setup.run().orbits() ? Math.min(next, setup.run().orbits()) : next;
  }

  private void requireSoundState() {
    double length = timeStep() / Units.ORBIT;
    if (Double.isNaN(length) || length < SHORTEST_STEP || orbits + length == orbits) {
      throw Breakdown.locate(backend, setup.mesh(), orbits, steps);
    }
  }

  /** The longest step that the present state allows, in code time. */
  public double timeStep() {
    return setup.numerics().cfl() / survey[Survey.RATE];
  }

  /** The setup that this run follows. */
  public Setup setup() {
    return setup;
  }

  /**
   * The time, in orbits at r = 1. At sample k it is exactly {@code (double) k / samplesPerOrbit}.
   */
  public double orbits() {
    return orbits;
  }

  /** The steps taken since t = 0. */
  public long steps() {
    return steps;
  }

  /** The angular velocity of the grid during the last step. */
  public double frameRate() {
    return frameRate;
  }

  /** The angle through which the grid has turned since t = 0, modulo 2π. */
  public double frameAngle() {
    return frameAngle;
  }

  /** The present mesh. */
  public Mesh mesh() {
    return rings(0, 1).mesh();
  }

  /** The mass that the density floor has added since t = 0. */
  public double floorMass() {
    return 0;
  }

  /** The back end in use: never "auto". */
  public String backendName() {
    return backend.name();
  }

  /** What the back end runs on, in words. */
  public String deviceName() {
    return backend.device();
  }

  /** A sentence for the user if the back end will be far slower here than it should be. */
  public Optional<String> warning() {
    return backend.warning();
  }

  /** A copy of the whole state. */
  public Snapshot snapshot() {
    Grid grid = setup.grid();
    return new Snapshot(orbits, steps, frameRate, frameAngle, planets(), rings(0, grid.nr()));
  }

  /** A copy of {@code count} rings of the gas, from ring {@code first} on. */
  public Fields rings(int first, int count) {
    return backend.read(first, count);
  }

  /** The planets' present states. */
  public List<PlanetState> planets() {
    return planets.states();
  }

  /** A planet's present orbit, and the torques of the present disc on it. */
  public PlanetSample planetSample(int planet) {
    return planets.sample(planet, orbits, survey);
  }

  /** The disc's present mass and angular momentum. */
  public DiscSample discSample() {
    return backend.totals(orbits);
  }

  @Override
  public void close() {
    backend.close();
  }
}
