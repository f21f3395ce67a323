package horseshoe.model1d;

import org.jspecify.annotations.Nullable;

/**
 * A planet together with the gas of its horseshoe region, under the model {@code kinematic}. That
 * model is horseshoe's own, and not the paper's: it carries the gas's whole vortensity profile in a
 * prescribed flow, so it needs no memory time, and the planet may grow or turn around. It also
 * carries the gap that the planet's wake digs.
 *
 * <p>A step gives a new planet and leaves this one as it was. Steps may be of any length: a long
 * one is divided, with the disc continued by its slopes, and short ones share one solution for as
 * long as the disc and the mass stay within 0.4 %.
 *
 * {@snippet :
 * KinematicPlanet planet = KinematicPlanet.at(1);
 * LocalDisc disc = new LocalDisc(2e-3, 0.05, 0.5, 0, 1e-5); // Σ, h, β, ζ, α
 * planet = planet.step(disc, LocalGas.ISOTHERMAL, 1e-5, 600);
 * double radius = planet.radius();
 * }
 */
public final class KinematicPlanet {
  // How far a disc may stray from the one for which a stride was taken.
  private static final double SAME_CONDITIONS = 0.004;

  // A planet can reach the star, or infinity, in a finite time.
  private static final double FURTHEST = 1000;

  private final KinematicSettings settings;
  private final double radius;
  private final @Nullable Migration migration;

  // The stride that the planet is in, and for how long it has been; none while the gas is
  // untouched.
  private final @Nullable Stride stride;
  private final double elapsed;

  KinematicPlanet(
      KinematicSettings settings,
      double radius,
      @Nullable Migration migration,
      @Nullable Stride stride,
      double elapsed) {
    Require.positive("radius", radius);
    this.settings = settings;
    this.radius = radius;
    this.migration = migration;
    this.stride = stride;
    this.elapsed = elapsed;
  }

  /**
   * Makes a planet in untouched gas, with a softening of 0.6 scale heights and a flow factor of 1.
   *
   * @param radius its distance from the star
   * @return the planet
   */
  public static KinematicPlanet at(double radius) {
    return new KinematicPlanet(KinematicSettings.DEFAULT, radius, null, null, 0);
  }

  /**
   * Changes the softening of the planet's potential. Like each setting, it comes before any step.
   *
   * @param softening the softening length in scale heights
   * @return a new planet
   */
  public KinematicPlanet withSoftening(double softening) {
    return with(settings.withStaticTorque(new StaticTorque(softening)));
  }

  /**
   * Scales the flow's torque, for a fit to 2D runs.
   *
   * @param flowFactor 1 for the model as it is derived
   * @return a new planet
   */
  public KinematicPlanet withFlowFactor(double flowFactor) {
    return with(settings.withFlowFactor(flowFactor));
  }

  /**
   * Changes where the wake gives its torque to the gas, and so digs a gap. The default of 1.25 is
   * fitted to the wake's flux in 2D runs with a softening of 0.6.
   *
   * @param shockDistance over H (h³/q)^(2/5); zero for no gap, as when your disc has its own
   * @return a new planet
   */
  public KinematicPlanet withShockDistance(double shockDistance) {
    return with(settings.withShockDistance(shockDistance));
  }

  /**
   * Asks for more accuracy than a population needs.
   *
   * @param refinement 1 (the default) to 4; it divides the cells and every limit on the steps
   * @param longestStep the model's longest own step, in orbits at the planet; infinite by default
   * @return a new planet
   */
  public KinematicPlanet withResolution(int refinement, double longestStep) {
    return with(settings.withResolution(refinement, longestStep));
  }

  private KinematicPlanet with(KinematicSettings other) {
    if (migration != null) {
      throw new IllegalStateException("a planet's settings cannot change after its first step");
    }
    return new KinematicPlanet(other, radius, null, null, 0);
  }

  /**
   * Lets the torques move the planet. The step ends early if the radius changes a thousandfold.
   *
   * @param disc the disc at {@link #radius()}
   * @param gas the wind and the thermodynamics there
   * @param massRatio q during the step
   * @param time the step's length; zero gives the present {@link #migration()}
   * @return the planet after the step
   */
  public KinematicPlanet step(LocalDisc disc, LocalGas gas, double massRatio, double time) {
    return advance(new Conditions(disc, gas, massRatio, radius, Double.NaN), time);
  }

  /**
   * Leads the planet at a given rate, as when other forces act on it too. Its {@link #migration()}
   * then has that rate, and the torques that the disc exerts.
   *
   * @param disc the disc at {@link #radius()}
   * @param gas the wind and the thermodynamics there
   * @param massRatio q during the step
   * @param time the step's length
   * @param rate ṙ during the step; zero holds the planet
   * @return the planet after the step
   */
  public KinematicPlanet lead(
      LocalDisc disc, LocalGas gas, double massRatio, double time, double rate) {
    Require.finite("rate", rate);
    Require.notNegative("time", time);
    Require.positive("radius + rate × time", radius + rate * time);
    return advance(new Conditions(disc, gas, massRatio, radius, rate), time);
  }

  /**
   * Finds the migration of a planet here that has long forgotten its start. This leaves out the
   * gap, and the pressure of a fast planet's island, which steps have.
   *
   * @param disc the disc at {@link #radius()}; its α must be above zero
   * @param gas the wind and the thermodynamics there
   * @param massRatio q
   * @return the torques and the rate; look at {@link Migration#isRunaway()} before using them
   */
  public Migration steadyMigration(LocalDisc disc, LocalGas gas, double massRatio) {
    Require.positive("alpha", disc.alpha());
    Conditions given = new Conditions(disc, gas, massRatio, radius, Double.NaN);
    return given.hasTorque() ? SteadyFlow.of(settings, given) : given.withoutTorque();
  }

  /** {@return the distance from the star} */
  public double radius() {
    return radius;
  }

  /**
   * Gives the torques and the rate at the end of the last step. The dynamical torque is all of the
   * flow's, and the static one is without the horseshoe drag that the flow replaces. There is
   * always a rate, also when the planet runs away.
   *
   * @return the migration
   * @throws IllegalStateException before the first step
   */
  public Migration migration() {
    if (migration == null) {
      throw new IllegalStateException("the planet has met no disc yet: take a step, even of zero");
    }
    return migration;
  }

  /**
   * Reads the gas's profile.
   *
   * @param offset (r − r_p)/x_s
   * @return the inverse of that ring's mean vortensity, over that of the disc without the planet.
   *     At an offset of ±2 this shows the gap, which 2D runs have tested only to a depth of a few
   *     per cent
   */
  public double inverseVortensity(double offset) {
    Require.finite("offset", offset);
    return stride == null ? 1 : Flow.inverse(stride.vortensityAt(elapsed, offset));
  }

  /** {@return the whole state and the settings, as numbers for your own checkpoint} */
  public double[] save() {
    return new SavedPlanet(settings, radius, migration, stride, elapsed).numbers();
  }

  /**
   * Brings a planet back. It goes on as the saved one would have.
   *
   * @param saved what {@link #save()} gave
   * @return the planet
   * @throws IllegalArgumentException if the numbers are not those of a saved planet
   */
  public static KinematicPlanet restore(double[] saved) {
    SavedPlanet parts = SavedPlanet.of(saved);
    return new KinematicPlanet(
        parts.settings(), parts.radius(), parts.migration(), parts.stride(), parts.elapsed());
  }

  private KinematicPlanet advance(Conditions given, double time) {
    Require.notNegative("time", time);
    if (!given.hasTorque()) {
      Migration none = given.withoutTorque();
      return new KinematicPlanet(settings, radius + none.rate() * time, none, null, 0);
    }
    Stride current = stride;
    double within = elapsed;
    if (current == null) {
      current = Stride.first(settings, given);
    } else if (!current.conditions().foresee(given, settings.refined(SAME_CONDITIONS))) {
      // A stride is of little use beyond the next change of the disc.
      current = current.next(within, given, Math.max(2 * within, time));
      within = 0;
    }
    double r = radius;
    for (double left = time; left > 0 && r > radius / FURTHEST && r < radius * FURTHEST; ) {
      if (within == current.length()) {
        current = current.next(within, given.at(r), Double.POSITIVE_INFINITY);
        within = 0;
      }
      double part = Math.min(left, current.length() - within);
      r += part * (given.isFree() ? current.freeRateAt(within + part / 2) : given.imposedRate());
      within = part < left ? current.length() : Math.min(within + part, current.length());
      left -= part;
    }
    return new KinematicPlanet(
        settings, r, given.imposeOn(current.migrationAt(within)), current, within);
  }

  @Override
  public String toString() {
    return "KinematicPlanet[radius=%s, migration=%s]".formatted(radius, migration);
  }
}
