package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * A locally isothermal power-law disc as it is at t = 0.
 *
 * @param aspectRatio h₀, the aspect ratio at r = 1
 * @param flaring f in h = h₀ r^f
 * @param sigmaSlope β in Σ = Σ₀ r^(−β)
 * @param sigma0 Σ₀, the surface density at r = 1
 */
@RecordBuilder
public record Disc(
    double aspectRatio, double flaring, double sigmaSlope, double sigma0, Viscosity viscosity)
    implements DiscBuilder.With {

  /** The paper's. */
  public static final Disc DEFAULT =
      new Disc(0.05, 0.5, 0.5, sigma0ForToomreQ(0.05, 8), new Viscosity.Alpha(1e-5));

  /** Σ₀ = h₀ / (π Q₀). */
  public static double sigma0ForToomreQ(double aspectRatio, double toomreQ) {
    return aspectRatio / (Math.PI * toomreQ);
  }

  /** Q₀ = h₀ / (π Σ₀), the Toomre parameter at r = 1. */
  public double toomreQ() {
    return aspectRatio / (Math.PI * sigma0);
  }

  /** h = h₀ r^f. */
  public double aspectRatioAt(double r) {
    return aspectRatio * StrictMath.pow(r, flaring);
  }

  /** h³: the mass ratio above which a planet's wake shocks as soon as it is launched. */
  public double thermalMassAt(double r) {
    return Math.pow(aspectRatioAt(r), 3);
  }

  /** Σ = Σ₀ r^(−β). */
  public double sigmaAt(double r) {
    return sigma0 * StrictMath.pow(r, -sigmaSlope);
  }

  /** c_s = h r^(−1/2). */
  public double soundSpeedAt(double r) {
    return aspectRatioAt(r) / Math.sqrt(r);
  }

  /** The kinematic viscosity ν. */
  public double viscosityAt(double r) {
    return viscosity.at(r, soundSpeedAt(r));
  }

  /** The inertial v_φ that balances gravity and pressure: r^(−1/2) √(1 + h² (2f − 1 − β)). */
  public double rotationSpeedAt(double r) {
    double h = aspectRatioAt(r);
    return Math.sqrt((1 + h * h * (2 * flaring - 1 - sigmaSlope)) / r);
  }

  /** Γ₀ = (q/h)² Σ r⁴ Ω², the scale of the torque on a planet of mass ratio q at r. */
  public double torqueScale(double massRatio, double r) {
    double ratio = massRatio / aspectRatioAt(r);
    return ratio * ratio * sigmaAt(r) * r;
  }
}
