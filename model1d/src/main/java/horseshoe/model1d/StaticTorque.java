package horseshoe.model1d;

import horseshoe.core.HorseshoeScales;

/**
 * The torque on a planet that stands still: Paardekooper, Baruteau &amp; Kley 2011, with the
 * softening factors of Paardekooper et al. 2010. B is 0.4 over the softening length in scale
 * heights, g is the effective γ, and ξ = ζ − (γ − 1)β is the slope of the entropy.
 */
final class StaticTorque {
  private static final double DRAG_TURNOVER = Math.sqrt(8 / (45 * Math.PI));
  private static final double LINEAR_TURNOVER = Math.sqrt(28 / (45 * Math.PI));

  private final double softening;
  private final double b;
  private final double bTo071;
  private final double bTo126;

  /**
   * The torque's parts, over Γ₀ = (q/h)² Σ r⁴ Ω².
   *
   * @param unit Γ₀
   * @param corotation all of Γ_C
   * @param vortensityDrag the part of Γ_C that is the horseshoe drag of the vortensity
   * @param dragShare G, the share of that drag which viscosity does not cut off
   */
  record Parts(
      HorseshoeScales scales,
      double unit,
      double lindblad,
      double corotation,
      double vortensityDrag,
      double dragShare) {

    double total() {
      return unit * (lindblad + corotation);
    }
  }

  /** The fits F, G and 1 − K at a saturation parameter p. */
  private record Saturation(double unsaturated, double dragShare, double linearShare) {
    private static final Saturation INSTANT_DIFFUSION = new Saturation(1, 0, 1);

    static Saturation at(double p) {
      return p == 0
          ? INSTANT_DIFFUSION
          : new Saturation(
              1 / (1 + p * p / (1.3 * 1.3)),
              nonlinearShare(p / DRAG_TURNOVER),
              1 - nonlinearShare(p / LINEAR_TURNOVER));
    }

    /** The shape of G and K, which rises from 0 in a very viscous disc to 1 in an inviscid one. */
    private static double nonlinearShare(double z) {
      return z < 1 ? 16.0 / 25 * z * Math.sqrt(z) : 1 - 9.0 / 25 * Math.pow(z, -8.0 / 3);
    }
  }

  StaticTorque(double softening) {
    Require.positive("softening", softening);
    this.softening = softening;
    b = 0.4 / softening;
    bTo071 = Math.pow(b, 0.71);
    bTo126 = Math.pow(b, 1.26);
  }

  double softening() {
    return softening;
  }

  /**
   * The torque on a planet of mass ratio q &gt; 0 at radius r. Primes mark thermal diffusion.
   *
   * <pre>
   * g Γ_L/Γ₀ = −(2.5 + 1.7ζ − 0.1β) B^0.71
   * g Γ_C/Γ₀ = k [1.1 B F G + 0.7 B^1.26 (1 − K)] + ξ B (10.1 √B − 2.2) F F′ √(G G′)/g
   *            + ξ (2.2 B^0.71 − 1.4 B^1.26/g) √((1 − K)(1 − K′))
   * </pre>
   */
  Parts at(LocalDisc disc, LocalGas gas, double q, double r) {
    double h = disc.aspectRatio();
    double g = gas.effectiveGamma(h);
    double omega = 1 / (r * Math.sqrt(r));
    // Math.abs, because a diffusivity of −0.0 would make its time −∞.
    double viscosity = Math.abs(disc.alpha() * h * h * r * r * omega);
    double diffusivity = Math.abs(gas.chiAlpha() * h * h * r * r * omega);
    // x_s goes as (b g)^(−1/4).
    HorseshoeScales scales = HorseshoeScales.of(q, r, h, viscosity, softening * g);

    // p = ⅔ √(r² Ω (x_s/r)³ / 2πν), written with the time scales; p′ has χ for ν, and no ⅔.
    double thermalTime = scales.halfWidth() * scales.halfWidth() / diffusivity;
    var viscous =
        Saturation.at(Math.sqrt(16.0 / 27 * scales.viscousTime() / scales.librationTime()));
    var thermal = Saturation.at(Math.sqrt(4.0 / 3 * thermalTime / scales.librationTime()));

    double k = disc.inverseVortensitySlope();
    double drag = 1.1 * b * viscous.unsaturated() * viscous.dragShare();
    double entropySlope = disc.temperatureSlope() - (gas.gamma() - 1) * disc.densitySlope();
    double corotation =
        k * (drag + 0.7 * bTo126 * viscous.linearShare())
            + entropySlope * entropyTorque(viscous, thermal, g);
    double lindblad = -(2.5 + 1.7 * disc.temperatureSlope() - 0.1 * disc.densitySlope()) * bTo071;
    double unit = q * q / (h * h) * disc.surfaceDensity() * r;
    return new Parts(scales, unit, lindblad / g, corotation / g, k * drag / g, viscous.dragShare());
  }

  private double entropyTorque(Saturation viscous, Saturation thermal, double g) {
    double drag =
        viscous.unsaturated()
            * thermal.unsaturated()
            * Math.sqrt(viscous.dragShare() * thermal.dragShare());
    double linear = Math.sqrt(viscous.linearShare() * thermal.linearShare());
    return b * (10.1 * Math.sqrt(b) - 2.2) * drag / g + (2.2 * bTo071 - 1.4 * bTo126 / g) * linear;
  }
}
