package horseshoe.model1d;

/**
 * The disc at the planet's radius, as it would be without the planet.
 *
 * @param surfaceDensity Σ, in stellar masses per unit area
 * @param aspectRatio h = c_s / (r Ω)
 * @param densitySlope β = −d ln Σ / d ln r
 * @param temperatureSlope ζ = −d ln T / d ln r, which is 1 − 2f for a flaring index f
 * @param alpha α in ν = α h² r² Ω; zero is the limit of endless memory
 */
public record LocalDisc(
    double surfaceDensity,
    double aspectRatio,
    double densitySlope,
    double temperatureSlope,
    double alpha) {

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if one is not finite, Σ or α is negative, or h is not positive
   */
  public LocalDisc {
    Require.notNegative("surfaceDensity", surfaceDensity);
    Require.positive("aspectRatio", aspectRatio);
    Require.finite("densitySlope", densitySlope);
    Require.finite("temperatureSlope", temperatureSlope);
    Require.notNegative("alpha", alpha);
  }

  /** k = d ln I / d ln r = 3/2 − β, for the inverse vortensity I = 2Σ/Ω. */
  double inverseVortensitySlope() {
    return 1.5 - densitySlope;
  }
}
