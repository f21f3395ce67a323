package horseshoe.model1d;

/**
 * What a {@link LocalDisc} leaves out: a wind, and the gas's thermodynamics, at the planet.
 *
 * @param windSpeed u_w, the radial speed at which a wind drives the gas; negative inward
 * @param gamma the adiabatic index γ
 * @param chiAlpha the thermal diffusivity χ over h² r² Ω; it may be infinite
 */
public record LocalGas(double windSpeed, double gamma, double chiAlpha) {

  /** A locally isothermal gas without a wind, as in the paper: γ = 1 and an infinite χ. */
  public static final LocalGas ISOTHERMAL = new LocalGas(0, 1, Double.POSITIVE_INFINITY);

  /**
   * Checks the values.
   *
   * @throws IllegalArgumentException if the speed or γ is not finite, γ is below 1, or χ is
   *     negative or NaN
   */
  public LocalGas {
    Require.finite("windSpeed", windSpeed);
    Require.atLeastOne("gamma", gamma);
    if (chiAlpha != Double.POSITIVE_INFINITY) {
      Require.notNegative("chiAlpha", chiAlpha);
    }
  }

  /** The γ that the planet's wake feels, from γ to 1 (Paardekooper, Baruteau &amp; Kley 2011). */
  double effectiveGamma(double aspectRatio) {
    double q = 2 * chiAlpha / (3 * aspectRatio);
    if (gamma == 1 || q > 1e16) {
      return 1;
    }
    if (q < 1e-4) {
      return gamma;
    }
    double y = gamma * q * gamma * q;
    double root = Math.sqrt(Math.max((y + 1) * (y + 1) - 16 * q * q * (gamma - 1), 0));
    return 2 * gamma * q / (gamma * q + Math.sqrt(Math.max(root + y - 1, 0) / 2));
  }
}
