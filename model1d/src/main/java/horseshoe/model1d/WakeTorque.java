package horseshoe.model1d;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.interpolation.SplineInterpolator;

/**
 * The Lindblad torque of linear theory, Γ_L/Γ₀ = −(a + c k + d ζ), for the kinematic model.
 *
 * <p>The fit in {@link StaticTorque} was made at a softening of 0.4 and is scaled by one power of
 * it. But the three terms scale differently, and c changes its sign: at 0.6 the fit is 8 % too weak
 * for k = 1. The table is what {@code scripts/linear-torque.py} prints; no 2D run enters it.
 */
final class WakeTorque {
  private static final double[] SOFTENINGS = {0.2, 0.3, 0.4, 0.5, 0.6, 0.8, 1.0, 1.4};
  private static final UnivariateFunction A =
      column(3.682, 3.027, 2.510, 2.106, 1.788, 1.333, 1.031, 0.669);
  private static final UnivariateFunction C =
      column(-0.585, -0.271, -0.050, 0.101, 0.199, 0.299, 0.326, 0.303);
  private static final UnivariateFunction D =
      column(2.708, 2.231, 1.826, 1.494, 1.229, 0.847, 0.600, 0.327);

  // The table is for h = 0.05. Up to h = 0.1 the script gives each column as about 7 h² lower.
  private static final double TABLE_THICKNESS = 0.05;
  private static final double MOST_THICKNESS = 0.1;
  private static final double THICKNESS_TERM = 7;

  private WakeTorque() {}

  /** Γ_L/Γ₀ in an isothermal gas. Beyond the table it goes on as the fit's softening^−0.71. */
  static double of(LocalDisc disc, double softening) {
    double b = Math.clamp(softening, SOFTENINGS[0], SOFTENINGS[SOFTENINGS.length - 1]);
    double h = Math.min(disc.aspectRatio(), MOST_THICKNESS);
    double k = disc.inverseVortensitySlope();
    double zeta = disc.temperatureSlope();
    double thickness = THICKNESS_TERM * (h * h - TABLE_THICKNESS * TABLE_THICKNESS);
    double size = A.value(b) + C.value(b) * k + D.value(b) * zeta - thickness * (1 + k + zeta);
    return -size * Math.pow(b / softening, 0.71);
  }

  /** The mean of the two sides' torques, over Γ₀/h; within 1 % of the script's from 0.2 to 1. */
  static double oneSided(double softening) {
    return 0.93 * Math.exp(-1.43 * softening);
  }

  private static UnivariateFunction column(double... values) {
    return new SplineInterpolator().interpolate(SOFTENINGS, values);
  }
}
