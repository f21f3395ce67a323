package horseshoe.core;

import static horseshoe.core.DiscTable.ASPECT_RATIO;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * The disc as it is at t = 0: power laws, unless a table takes their place. The four numbers are
 * then the table's own values and slopes at r = 1.
 *
 * @param aspectRatio h₀, the aspect ratio at r = 1
 * @param flaring f in h = h₀ r^f
 * @param sigmaSlope β in Σ = Σ₀ r^(−β)
 * @param sigma0 Σ₀, the surface density at r = 1
 */
@RecordBuilder
public record Disc(
    double aspectRatio,
    double flaring,
    double sigmaSlope,
    double sigma0,
    Viscosity viscosity,
    DiscTable table)
    implements DiscBuilder.With {

  /** The paper's. */
  public static final Disc DEFAULT =
      new Disc(0.05, 0.5, 0.5, sigma0ForToomreQ(0.05, 8), new Viscosity.Alpha(1e-5));

  /** Takes the numbers from the table, where it has them. */
  public Disc {
    if (table.has(Field.SIGMA)) {
      sigma0 = table.profile(Field.SIGMA).at(1);
      sigmaSlope = -table.profile(Field.SIGMA).slopeAt(1);
    }
    if (table.has(ASPECT_RATIO)) {
      aspectRatio = table.profile(ASPECT_RATIO).at(1);
      flaring = table.profile(ASPECT_RATIO).slopeAt(1);
    }
  }

  /** A disc of power laws. */
  public Disc(
      double aspectRatio, double flaring, double sigmaSlope, double sigma0, Viscosity viscosity) {
    this(aspectRatio, flaring, sigmaSlope, sigma0, viscosity, DiscTable.NONE);
  }

  /** Whether it has no table. */
  public boolean isPowerLaw() {
    return table.columns().isEmpty();
  }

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
    return table.has(ASPECT_RATIO)
        ? table.profile(ASPECT_RATIO).at(r)
        : aspectRatio * StrictMath.pow(r, flaring);
  }

  /** The local f = d ln h / d ln r. */
  public double flaringAt(double r) {
    return table.has(ASPECT_RATIO) ? table.profile(ASPECT_RATIO).slopeAt(r) : flaring;
  }

  /** h³: the mass ratio above which a planet's wake shocks as soon as it is launched. */
  public double thermalMassAt(double r) {
    return Math.pow(aspectRatioAt(r), 3);
  }

  /** Σ = Σ₀ r^(−β). */
  public double sigmaAt(double r) {
    return table.has(Field.SIGMA)
        ? table.profile(Field.SIGMA).at(r)
        : sigma0 * StrictMath.pow(r, -sigmaSlope);
  }

  /** The local β = −d ln Σ / d ln r. */
  public double sigmaSlopeAt(double r) {
    return table.has(Field.SIGMA) ? -table.profile(Field.SIGMA).slopeAt(r) : sigmaSlope;
  }

  /** c_s = h r^(−1/2). */
  public double soundSpeedAt(double r) {
    return aspectRatioAt(r) / Math.sqrt(r);
  }

  /** The kinematic viscosity ν. */
  public double viscosityAt(double r) {
    return viscosity.at(r, soundSpeedAt(r));
  }

  /**
   * The inertial v_φ that balances gravity and pressure: r^(−1/2) √(1 + h² (2f − 1 − β)), unless
   * the table gives it.
   */
  public double rotationSpeedAt(double r) {
    if (table.has(Field.VPHI)) {
      return table.profile(Field.VPHI).at(r);
    }
    double h = aspectRatioAt(r);
    return Math.sqrt((1 + h * h * (2 * flaringAt(r) - 1 - sigmaSlopeAt(r))) / r);
  }

  /** Γ₀ = (q/h)² Σ r⁴ Ω², the scale of the torque on a planet of mass ratio q at r. */
  public double torqueScale(double massRatio, double r) {
    double ratio = massRatio / aspectRatioAt(r);
    return ratio * ratio * sigmaAt(r) * r;
  }
}
