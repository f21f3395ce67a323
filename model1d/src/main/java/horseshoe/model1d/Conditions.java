package horseshoe.model1d;

import java.util.Objects;

/**
 * All that the caller tells the kinematic model in a step.
 *
 * @param imposedRate the ṙ at which the planet is led, or NaN if its torques move it
 */
record Conditions(
    LocalDisc disc, LocalGas gas, double massRatio, double radius, double imposedRate) {

  Conditions {
    Objects.requireNonNull(disc, "disc");
    Objects.requireNonNull(gas, "gas");
    Require.notNegative("massRatio", massRatio);
    Require.positive("radius", radius);
  }

  boolean isFree() {
    return Double.isNaN(imposedRate);
  }

  /** Whether planet and disc both have mass, so that there is a torque. */
  boolean hasTorque() {
    return massRatio * massRatio * disc.surfaceDensity() > 0;
  }

  /** The migration where there is no torque. */
  Migration withoutTorque() {
    return imposeOn(new Migration(0, 0, 0, 1, aboveThermalMass()));
  }

  /** A free planet's migration, with the imposed rate if there is one. */
  Migration imposeOn(Migration free) {
    return isFree()
        ? free
        : new Migration(
            free.staticTorque(),
            free.dynamicalTorque(),
            imposedRate,
            free.vortensityRatio(),
            free.aboveThermalMass());
  }

  /** ½ q r Ω, the torque that it takes to migrate at unit rate. */
  double inertia() {
    return massRatio / (2 * Math.sqrt(radius));
  }

  boolean aboveThermalMass() {
    return massRatio > disc.aspectRatio() * disc.aspectRatio() * disc.aspectRatio();
  }

  /** H/r for the sound speed that the wake has. */
  double thickness() {
    return disc.aspectRatio() * Math.sqrt(gas.effectiveGamma(disc.aspectRatio()));
  }

  /** ν = α h² r² Ω. */
  double viscosity() {
    return disc.alpha() * disc.aspectRatio() * disc.aspectRatio() * Math.sqrt(radius);
  }

  /** The gas's own radial speed: the wind's, and the viscous −(3ν/r)(2 − ζ − β) of a uniform α. */
  double gasSpeed() {
    double slopes = 2 - disc.temperatureSlope() - disc.densitySlope();
    return gas.windSpeed() - 3 * viscosity() / radius * slopes;
  }

  Conditions withDisc(LocalDisc other) {
    return new Conditions(other, gas, massRatio, radius, imposedRate);
  }

  /** f in h ∝ r^f. */
  double flaring() {
    return (1 - disc.temperatureSlope()) / 2;
  }

  /**
   * The same at another radius: the disc goes on with its slopes, and a wind with its mass flux.
   */
  Conditions at(double other) {
    if (other == radius) {
      return this;
    }
    double ratio = other / radius;
    double thinning = Math.pow(ratio, -disc.densitySlope());
    return new Conditions(
        new LocalDisc(
            disc.surfaceDensity() * thinning,
            disc.aspectRatio() * Math.pow(ratio, flaring()),
            disc.densitySlope(),
            disc.temperatureSlope(),
            disc.alpha()),
        new LocalGas(gas.windSpeed() / (ratio * thinning), gas.gamma(), gas.chiAlpha()),
        massRatio,
        other,
        imposedRate);
  }

  /** Whether other conditions, at a radius close by, are these to within a relative tolerance. */
  boolean foresee(Conditions other, double tolerance) {
    double move = other.radius / radius - 1;
    double beta = disc.densitySlope();
    LocalDisc found = other.disc;
    return near(massRatio, other.massRatio, tolerance)
        && near(disc.surfaceDensity() * (1 - beta * move), found.surfaceDensity(), tolerance)
        && near(disc.aspectRatio() * (1 + flaring() * move), found.aspectRatio(), tolerance / 2)
        && Math.abs(beta - found.densitySlope()) <= tolerance
        && Math.abs(disc.temperatureSlope() - found.temperatureSlope()) <= tolerance
        && near(disc.alpha(), found.alpha(), tolerance)
        && near(gas.windSpeed() * (1 + (beta - 1) * move), other.gas.windSpeed(), tolerance)
        && near(gas.gamma(), other.gas.gamma(), tolerance)
        && near(gas.chiAlpha(), other.gas.chiAlpha(), tolerance)
        && (isFree() ? other.isFree() : near(imposedRate, other.imposedRate, tolerance));
  }

  private static boolean near(double expected, double found, double tolerance) {
    return expected == found || Math.abs(found / expected - 1) <= tolerance;
  }
}
