package horseshoe.hydro2d.orbits;

import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** All of a run but its gas: the time, the frame, the mesh's scale and the planets. */
public final class Course {
  /** The {@link Rules}. */
  public final double[] rules;

  /** The {@link Clock}. */
  public final double[] clock;

  /** The {@link Step} last begun. */
  public final double[] step;

  /** The {@link Survey} of the present gas. */
  public final double[] survey;

  private final Setup setup;

  private Course(Setup setup, List<PlanetState> planets) {
    this.setup = setup;
    rules = Rules.of(setup);
    clock = new double[Clock.length(planets.size())];
    step = new double[Step.length(planets.size())];
    survey = new double[Survey.length(planets.size())];
    Drift.prepare(clock, planets.size());
    for (int planet = 0; planet < planets.size(); planet++) {
      PlanetState state = planets.get(planet);
      double[] phase = {state.x(), state.y(), state.vx(), state.vy()};
      System.arraycopy(phase, 0, clock, Clock.PHASE + 4 * planet, phase.length);
    }
  }

  /** A course at t = 0. */
  public static Course start(Setup setup) {
    Course course = new Course(setup, setup.planets().stream().map(Course::initialState).toList());
    course.clock[Clock.FRAME_RATE] = initialFrameRate(setup);
    course.clock[Clock.SCALE] = setup.mesh().scale();
    return course.described();
  }

  /** The course that a snapshot holds. */
  public static Course resume(Setup setup, Snapshot snapshot) {
    Course course = new Course(setup, snapshot.planets());
    course.clock[Clock.ORBITS] = snapshot.orbits();
    course.clock[Clock.STEPS] = (double) snapshot.steps();
    course.clock[Clock.FRAME_RATE] = snapshot.frameRate();
    course.clock[Clock.FRAME_ANGLE] = snapshot.frameAngle();
    course.clock[Clock.SCALE] = snapshot.fields().mesh().scale();
    course.clock[Clock.FLOOR_MASS] = snapshot.floorMass();
    return course.described();
  }

  /** Writes the present as the end of the step, for a survey with no step. */
  private Course described() {
    step[Step.ORBITS] = orbits();
    Bodies.describeEnd(clock, rules, step);
    return this;
  }

  /** A planet at t = 0: at apocentre, on the +x axis. */
  public static PlanetState initialState(Planet planet) {
    double e = planet.eccentricity();
    double speed = Math.sqrt((1 + planet.massRatio()) / planet.radius() * (1 - e) / (1 + e));
    return new PlanetState(planet.massRatio(), planet.radius() * (1 + e), 0, 0, speed);
  }

  /** The rate at which the grid turns at t = 0. */
  public static double initialFrameRate(Setup setup) {
    Optional<Planet> first = setup.planets().stream().findFirst();
    return switch (setup.numerics().frame()) {
      case INERTIAL -> 0;
      case FIXED -> setup.numerics().frameRate();
      case GUIDING_CENTRE -> first.map(Planet::meanMotion).orElse(0.0);
      case PLANET -> first.map(Course::initialState).map(at -> at.vy() / at.x()).orElse(0.0);
    };
  }

  /** Lets the steps go on until they land on a later time, in orbits. */
  public void aimAt(double orbits) {
    clock[Clock.TARGET] = orbits;
    clock[Clock.STOPPED] = 0;
  }

  /** Whether the steps have landed on their target, or the state has broken down. */
  public boolean stopped() {
    return clock[Clock.STOPPED] > 0;
  }

  /** Whether the present state allows another step. */
  public boolean isSound() {
    return Clock.isSound(clock, rules, survey);
  }

  /** The longest step that the present state allows, in code time. */
  public double longestStep() {
    return Clock.longestStep(rules, survey);
  }

  /** The time, in orbits at r = 1. */
  public double orbits() {
    return clock[Clock.ORBITS];
  }

  /** The steps taken since t = 0. */
  public long steps() {
    return (long) clock[Clock.STEPS];
  }

  /** The angular velocity of the grid during the last step. */
  public double frameRate() {
    return clock[Clock.FRAME_RATE];
  }

  /** The angle through which the grid has turned since t = 0, modulo 2π. */
  public double frameAngle() {
    return clock[Clock.FRAME_ANGLE];
  }

  /** The scale of the mesh. */
  public double scale() {
    return clock[Clock.SCALE];
  }

  /** The mass that the density floor has added since t = 0. */
  public double floorMass() {
    return clock[Clock.FLOOR_MASS];
  }

  /** Every planet's present state. */
  public List<PlanetState> planets() {
    return IntStream.range(0, setup.planets().size()).mapToObj(this::planet).toList();
  }

  private PlanetState planet(int planet) {
    int at = Clock.PHASE + 4 * planet;
    return new PlanetState(
        Bodies.mass(rules, planet, orbits()),
        clock[at],
        clock[at + 1],
        clock[at + 2],
        clock[at + 3]);
  }

  /** A planet's orbit, and the torques on it in the Γ₀ of its initial mass and radius. */
  public PlanetSample sample(int planet) {
    PlanetState state = planet(planet);
    Planet initial = setup.planets().get(planet);
    double unit = setup.disc().torqueScale(initial.massRatio(), initial.radius());
    // A massless planet has no torque scale and feels no torque.
    double perMoment = unit > 0 ? state.mass() / unit : 0;
    boolean indirect = setup.gravity().indirectDiscOnPlanet() && unit > 0;
    return new PlanetSample(
        orbits(),
        state.radius(),
        state.semiMajorAxis(),
        state.eccentricity(),
        unit > 0 ? perMoment * moment(state, Survey.planet(planet)) : 0,
        indirect ? -perMoment * moment(state, Survey.STAR) : 0);
  }

  private double moment(PlanetState state, int pull) {
    return state.x() * survey[pull + 1] - state.y() * survey[pull];
  }
}
