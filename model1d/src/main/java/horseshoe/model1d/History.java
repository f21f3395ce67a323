package horseshoe.model1d;

/**
 * What {@link Model#MIXING} needs to know of the past. The other models ignore it.
 *
 * @param elapsedTime the time since the planet began to migrate
 * @param startSurfaceDensity Σ at the planet at that moment
 */
public record History(double elapsedTime, double startSurfaceDensity) {

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if one is not finite, the time is negative, or the density is
   *     not positive
   */
  public History {
    Require.notNegative("elapsedTime", elapsedTime);
    Require.positive("startSurfaceDensity", startSurfaceDensity);
  }
}
