package horseshoe.model1d;

/**
 * A planet on a circular orbit.
 *
 * @param massRatio q, its mass now over the star's
 * @param radius its distance from the star now
 * @param startRadius where it began to migrate: the trapped gas remembers nothing from beyond there
 */
public record MigratingPlanet(double massRatio, double radius, double startRadius) {

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if one is not finite, the mass is negative, or a radius is not
   *     positive
   */
  public MigratingPlanet {
    Require.notNegative("massRatio", massRatio);
    Require.positive("radius", radius);
    Require.positive("startRadius", startRadius);
  }

  /** Ω = r^(−3/2). */
  double angularVelocity() {
    return 1 / (radius * Math.sqrt(radius));
  }
}
