package horseshoe.hydro2d;

import horseshoe.core.DiscSample;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.orbits.Course;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;

/** A 2D run: the gas on a back end, the planets, and the time loop that couples them. */
public final class Simulation implements AutoCloseable {
  private final Setup setup;
  private final Mesh mesh;
  private final Course course;
  private final Backend backend;
  private boolean startSampled;

  private Simulation(Setup setup, Course course, BackendChoice choice) {
    this.setup = setup;
    this.course = course;
    mesh = setup.mesh();
    backend = Backends.open(setup, choice);
  }

  /** A run at t = 0. */
  public static Simulation start(Setup setup, BackendChoice choice) {
    return new Simulation(setup, Course.start(setup), choice)
        .loaded(setup.grid().nr(), new InitialDisc(setup)::ring);
  }

  /** A run at t = 0 from the given gas. A field that is not given starts as it is declared. */
  public static Simulation start(Setup setup, Fields fields, BackendChoice choice) {
    requireGrid(setup, fields);
    InitialDisc declared = new InitialDisc(setup);
    return new Simulation(setup, Course.start(setup), choice)
        .loaded(setup.grid().nr(), j -> declared.ring(j, fields));
  }

  /** A run that goes on from a snapshot, to the same bits as the run that wrote it. */
  public static Simulation resume(Setup setup, Snapshot snapshot, BackendChoice choice) {
    requireGrid(setup, snapshot.fields());
    if (snapshot.planets().size() != setup.planets().size()) {
      throw new IllegalArgumentException("the snapshot has other planets than the setup");
    }
    Simulation simulation = new Simulation(setup, Course.resume(setup, snapshot), choice);
    simulation.startSampled = true;
    return simulation.loaded(1, _ -> snapshot.fields());
  }

  private static void requireGrid(Setup setup, Fields fields) {
    if (fields.rings() != setup.grid().nr() || fields.mesh().nphi() != setup.grid().nphi()) {
      throw new IllegalArgumentException("the snapshot has another grid than the setup");
    }
  }

  /** Loads the gas in bands, so that a new run never holds a second copy of it. */
  private Simulation loaded(int bands, IntFunction<Fields> band) {
    try {
      for (int index = 0; index < bands; index++) {
        backend.load(band.apply(index));
      }
      backend.survey(course.step, course.survey);
      requireSoundState();
      return this;
    } catch (RuntimeException failure) {
      close();
      throw failure;
    }
  }

  /**
   * The steps of a whole run if the disc stayed as it starts. A strong wake adds more, and so does
   * a following mesh as it shrinks.
   */
  public static long estimateSteps(Setup setup) {
    return StepEstimate.of(setup);
  }

  /** Steps until the run ends or the observer interrupts it. */
  public Outcome run(Observer observer) {
    if (!startSampled && steps() == 0) {
      startSampled = true;
      observer.sample(this);
    }
    Outcome outcome = outcomeSoFar();
    while (outcome == Outcome.INTERRUPTED) {
      if (advance()) {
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
    boolean sampled = steps() > 0 && orbits() == Math.rint(orbits() * samples) / samples;
    if (sampled && !setup.planets().isEmpty()) {
      double stop = setup.run().stopRadius();
      double a = planetSample(0).a();
      if (setup.planet().radius() > stop && a > 0 && a <= stop) {
        return Outcome.REACHED_STOP_RADIUS;
      }
    }
    return orbits() >= setup.run().orbits() ? Outcome.FINISHED : Outcome.INTERRUPTED;
  }

  /**
   * Takes one step, which lands on the next sampling time or on the end if it would pass them.
   *
   * @return whether it landed on one
   */
  public boolean step() {
    return advance(1);
  }

  /** The same for as many steps as the back end likes to take at once, or fewer if they land. */
  public boolean advance() {
    return advance(backend.stepsAtOnce());
  }

  boolean advance(int steps) {
    double target = nextSample();
    course.aimAt(target);
    backend.advance(course, steps);
    requireSoundState();
    return orbits() == target;
  }

  private double nextSample() {
    int samples = setup.run().samplesPerOrbit();
    double index = Math.rint(orbits() * samples);
    double next = index / samples > orbits() ? index / samples : (index + 1) / samples;
    return orbits() < setup.run().orbits() ? Math.min(next, setup.run().orbits()) : next;
  }

  private void requireSoundState() {
    if (!course.isSound()) {
      throw Breakdown.locate(backend, setup, orbits(), steps());
    }
  }

  /** The longest step that the present state allows, in code time. */
  public double timeStep() {
    return course.longestStep();
  }

  /** The setup that this run follows. */
  public Setup setup() {
    return setup;
  }

  /** The present mesh. */
  public Mesh mesh() {
    return mesh.atScale(course.scale());
  }

  /**
   * The time, in orbits at r = 1. At sample k it is exactly {@code (double) k / samplesPerOrbit}.
   */
  public double orbits() {
    return course.orbits();
  }

  /** The steps taken since t = 0. */
  public long steps() {
    return course.steps();
  }

  /** The angular velocity of the grid during the last step. */
  public double frameRate() {
    return course.frameRate();
  }

  /** The angle through which the grid has turned since t = 0, modulo 2π. */
  public double frameAngle() {
    return course.frameAngle();
  }

  /** The mass that the density floor has added since t = 0. */
  public double floorMass() {
    return course.floorMass();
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
    return new Snapshot(
        orbits(), steps(), frameRate(), frameAngle(), floorMass(), planets(), rings(0, mesh.nr()));
  }

  /** A copy of {@code count} rings of the gas, from ring {@code first} on. */
  public Fields rings(int first, int count) {
    return backend.read(first, count);
  }

  /** The planets' present states. */
  public List<PlanetState> planets() {
    return course.planets();
  }

  /** A planet's present orbit, and the torques of the present disc on it. */
  public PlanetSample planetSample(int planet) {
    return course.sample(planet);
  }

  /** The disc's present mass and angular momentum. */
  public DiscSample discSample() {
    return backend.totals(orbits());
  }

  @Override
  public void close() {
    backend.close();
  }
}
