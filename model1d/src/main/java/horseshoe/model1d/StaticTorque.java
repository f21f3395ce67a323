package horseshoe.model1d;

import horseshoe.core.HorseshoeScales;

/**
 * The torque on a planet that stands still, over Γ₀ = (q/h)² Σ r⁴ Ω²: the locally isothermal limit
 * of Paardekooper, Baruteau &amp; Kley 2011, with the softening factors of Paardekooper et al.
 * 2010. B is 0.4 over the softening length in scale heights.
 */
final class StaticTorque {
  private static final double DRAG_TURNOVER = Math.sqrt(8 / (45 * Math.PI));
  private static final double LINEAR_TURNOVER = Math.sqrt(28 / (45 * Math.PI));

  private final double b;
  private final double bTo071;
  private final double bTo126;

  StaticTorque(double softening) {
    b = 0.4 / softening;
    bTo071 = Math.pow(b, 0.71);
    bTo126 = Math.pow(b, 1.26);
  }

  /** Γ_L/Γ₀ = −(2.5 + 1.7ζ − 0.1β) B^0.71. */
  double lindblad(LocalDisc disc) {
    return -(2.5 + 1.7 * disc.temperatureSlope() - 0.1 * disc.densitySlope()) * bTo071;
  }

  /** Γ_C/Γ₀ = k [1.1 B F G + 0.7 B^1.26 (1 − K)] + ζ (2.2 B^0.71 − 1.4 B^1.26) √(1 − K). */
  double corotation(LocalDisc disc, HorseshoeScales scales) {
    // The saturation parameter p = ⅔ √(r² Ω (x_s/r)³ / 2πν), written with the two time scales.
    double p = Math.sqrt(16.0 / 27 * scales.viscousTime() / scales.librationTime());
    double unsaturated = 1 / (1 + p * p / (1.3 * 1.3));
    double drag = 1.1 * b * unsaturated * nonlinearShare(p / DRAG_TURNOVER);
    double linearShare = 1 - nonlinearShare(p / LINEAR_TURNOVER);
    return disc.inverseVortensitySlope() * (drag + 0.7 * bTo126 * linearShare)
        + disc.temperatureSlope() * (2.2 * bTo071 - 1.4 * bTo126) * Math.sqrt(linearShare);
  }

  /** The shape of G and K, which rises from 0 in a very viscous disc to 1 in an inviscid one. */
  private static double nonlinearShare(double z) {
    return z < 1 ? 16.0 / 25 * z * Math.sqrt(z) : 1 - 9.0 / 25 * Math.pow(z, -8.0 / 3);
  }
}
