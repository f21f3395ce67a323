package horseshoe.hydro2d.orbits;

import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.hydro2d.scheme.Step;
import horseshoe.hydro2d.scheme.Survey;
import java.util.List;
import java.util.stream.IntStream;

/** The planets of a run, on the grid's axes. */
public final class PlanetarySystem {
  private final Setup setup;
  private final List<Planet> planets;
  private final Drift drift;

  /** x, y, vx and vy of each planet in turn. */
  private final double[] phase;

  /** The planets of a setup, in the given states. */
  public PlanetarySystem(Setup setup, List<PlanetState> states) {
    this.setup = setup;
    planets = setup.planets();
    drift = new Drift(planets, setup.gravity().indirectPlanetOnDisc());
    phase = new double[4 * planets.size()];
    for (int planet = 0; planet < planets.size(); planet++) {
      PlanetState state = states.get(planet);
      phase[4 * planet] = state.x();
      phase[4 * planet + 1] = state.y();
      phase[4 * planet + 2] = state.vx();
      phase[4 * planet + 3] = state.vy();
    }
  }

  /** A planet at t = 0: at apocentre, on the +x axis. */
  public static PlanetState initialState(Planet planet) {
    double e = planet.eccentricity();
    double speed = Math.sqrt((1 + planet.massRatio()) / planet.radius() * (1 - e) / (1 + e));
    return new PlanetState(planet.massRatio(), planet.radius() * (1 + e), 0, 0, speed);
  }

  /** The rate at which the grid turns at t = 0. */
  public static double initialFrameRate(Setup setup) {
    return followsPlanet(setup) ? setup.planet().meanMotion() : 0;
  }

  private static boolean followsPlanet(Setup setup) {
    return setup.numerics().frame() == Numerics.Frame.GUIDING_CENTRE && !setup.planets().isEmpty();
  }

  /** Every planet's present state. */
  public List<PlanetState> states() {
    return IntStream.range(0, planets.size()).mapToObj(this::state).toList();
  }

  private PlanetState state(int planet) {
    int at = 4 * planet;
    return new PlanetState(
        planets.get(planet).massRatio(), phase[at], phase[at + 1], phase[at + 2], phase[at + 3]);
  }

  /** A planet's orbit, and the torques on it according to a {@link Survey} of the present disc. */
  public PlanetSample sample(int planet, double orbits, double[] survey) {
    PlanetState state = state(planet);
    // Γ/Γ₀ = q (x × a) / (q² Γ₀(q = 1)). A massless planet has no torque scale and feels no torque.
    double scale = state.mass() * setup.disc().torqueScale(1, planets.get(planet).radius());
    double direct = moment(state, survey, Survey.planet(planet));
    double indirect =
        setup.gravity().indirectDiscOnPlanet() ? -moment(state, survey, Survey.STAR) : 0;
    return new PlanetSample(
        orbits,
        state.radius(),
        state.semiMajorAxis(),
        state.eccentricity(),
        scale > 0 ? direct / scale : 0,
        scale > 0 ? indirect / scale : 0);
  }

  private static double moment(PlanetState state, double[] survey, int pull) {
    return state.x() * survey[pull + 1] - state.y() * survey[pull];
  }

  /** Writes the present planets into a {@link Step} as its end, for a survey with no step. */
  public void describe(double orbits, double[] step) {
    step[Step.MEAN_SUBTRACTED] = setup.gravity().subtractMeanDensity() ? 1 : 0;
    for (int planet = 0; planet < planets.size(); planet++) {
      describe(planet, orbits, step, Step.after(planet));
    }
  }

  /**
   * Kicks the planets with the disc's pull, drifts them, and turns them back onto the grid's new
   * axes. Fills in the {@link Step} that the gas is to take over the same time.
   */
  public void advance(
      double dt, double orbitsBefore, double orbitsAfter, double[] survey, double[] step) {
    step[Step.DT] = dt;
    describeStart(orbitsBefore, survey, step);
    double longitude = followsPlanet(setup) ? guidingCentre() : 0;
    kick(dt, survey);
    drift.advance(phase, dt);
    double turn =
        followsPlanet(setup) ? Math.IEEEremainder(guidingCentre() - longitude, 2 * Math.PI) : 0;
    turnBack(turn);
    step[Step.FRAME_RATE] = turn / dt;
    describe(orbitsAfter, step);
  }

  private void describeStart(double orbits, double[] survey, double[] step) {
    boolean byDisc = setup.gravity().indirectDiscOnDisc();
    step[Step.INDIRECT_X] = byDisc ? survey[Survey.STAR] : 0;
    step[Step.INDIRECT_Y] = byDisc ? survey[Survey.STAR + 1] : 0;
    for (int planet = 0; planet < planets.size(); planet++) {
      int body = Step.before(planet);
      describe(planet, orbits, step, body);
      if (setup.gravity().indirectPlanetOnDisc()) {
        double r = radius(planet);
        double strength = step[body + Step.MASS] / (r * r * r);
        step[Step.INDIRECT_X] += strength * step[body + Step.X];
        step[Step.INDIRECT_Y] += strength * step[body + Step.Y];
      }
    }
  }

  private void describe(int planet, double orbits, double[] step, int body) {
    Planet initial = planets.get(planet);
    double r = radius(planet);
    double softening = initial.smoothing() * setup.disc().aspectRatioAt(r) * r;
    double taper =
        orbits < initial.taperOrbits()
            ? (1 - StrictMath.cos(Math.PI * orbits / initial.taperOrbits())) / 2
            : 1;
    step[body + Step.X] = phase[4 * planet];
    step[body + Step.Y] = phase[4 * planet + 1];
    step[body + Step.MASS] = initial.massRatio() * taper;
    step[body + Step.SOFTENING_SQUARED] = softening * softening;
  }

  private double radius(int planet) {
    double x = phase[4 * planet];
    double y = phase[4 * planet + 1];
    return Math.sqrt(x * x + y * y);
  }

  private void kick(double dt, double[] survey) {
    for (int planet = 0; planet < planets.size(); planet++) {
      if (planets.get(planet).migrates()) {
        for (int axis = 0; axis < 2; axis++) {
          double star = setup.gravity().indirectDiscOnPlanet() ? survey[Survey.STAR + axis] : 0;
          phase[4 * planet + 2 + axis] += dt * (survey[Survey.planet(planet) + axis] - star);
        }
      }
    }
  }

  /**
   * The first planet's mean longitude: its azimuth less the true anomaly's lead on the mean
   * anomaly. That lead is written in e cos E and e sin E, which stay smooth on a circular orbit. An
   * unbound planet has no guiding centre, and its own azimuth serves.
   */
  private double guidingCentre() {
    double azimuth = StrictMath.atan2(phase[1], phase[0]);
    double mass = 1 + planets.getFirst().massRatio();
    double inverseAxis = 2 / radius(0) - (phase[2] * phase[2] + phase[3] * phase[3]) / mass;
    double eCos = 1 - radius(0) * inverseAxis;
    double eSin = (phase[0] * phase[2] + phase[1] * phase[3]) * Math.sqrt(inverseAxis / mass);
    double roundness = 1 - eCos * eCos - eSin * eSin;
    if (inverseAxis <= 0 || roundness <= 0) {
      return azimuth;
    }
    return azimuth - 2 * StrictMath.atan(eSin / (1 + Math.sqrt(roundness) - eCos)) - eSin;
  }

  private void turnBack(double angle) {
    double cos = StrictMath.cos(angle);
    double sin = StrictMath.sin(angle);
    for (int at = 0; at < phase.length; at += 2) {
      double x = phase[at];
      double y = phase[at + 1];
      phase[at] = x * cos + y * sin;
      phase[at + 1] = y * cos - x * sin;
    }
  }
}
