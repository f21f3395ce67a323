package horseshoe.validation.memory;

import static java.lang.Double.NaN;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * A late-time value and the parts of its error bar, which is meant to hold the truth 68 % of the
 * time. The value is NaN where it is undefined, and a part is NaN where it is unknown.
 *
 * @param scatter from the fluctuations and drift of the run itself
 * @param windows from the choice of azimuth windows
 * @param smoothing from the length of the moving average
 * @param discEvolution from the change that viscosity makes to the density slope
 * @param resolution how much larger the value would be if the grid did not diffuse
 */
public record Estimate(
    double value,
    double scatter,
    double windows,
    double smoothing,
    double discEvolution,
    double resolution) {

  static final Estimate UNDEFINED = new Estimate(NaN, NaN, NaN, NaN, NaN, NaN);

  /** Whether there is a value. */
  public boolean isDefined() {
    return Double.isFinite(value);
  }

  /** All parts in quadrature. Without the scatter it is unknown. */
  public double error() {
    return Math.hypot(errorOnItsGrid(), resolution);
  }

  /** The error without the resolution: how well the run tells what its own grid does. */
  public double errorOnItsGrid() {
    return Math.hypot(scatter, methodError());
  }

  /** The parts that more runs on this grid would not shrink, as far as they are known. */
  public double methodError() {
    return Math.hypot(Double.isNaN(windows) ? 0 : windows, Math.hypot(smoothing, discEvolution));
  }

  /** Whether the value is above zero by twice its error, or at all if that is unknown. */
  public boolean isSignal() {
    return value > (Double.isNaN(errorOnItsGrid()) ? 0 : 2 * errorOnItsGrid());
  }

  /** The same in another unit. */
  Estimate over(double unit) {
    return new Estimate(
        value / unit,
        scatter / unit,
        windows / unit,
        smoothing / unit,
        discEvolution / unit,
        resolution / unit);
  }

  /** The value and its error, as {@link #format(double, double)} writes them. */
  public String format() {
    return format(value, error());
  }

  /** Such as {@code 0.312 +/- 0.024}: two digits of the error, and the value to the same place. */
  public static String format(double value, double error) {
    if (!Double.isFinite(value)) {
      return "undefined";
    }
    String number = round(value, error).toPlainString();
    return Double.isFinite(error) ? number + " +/- " + round(error, error).toPlainString() : number;
  }

  /** A number rounded to the second digit of its error, or to three digits if it has none. */
  public static BigDecimal round(double value, double error) {
    if (!(error > 0 && Double.isFinite(error))) {
      return BigDecimal.valueOf(value).round(new MathContext(3));
    }
    int decimals = 1 - (int) Math.floor(Math.log10(error));
    return BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN);
  }
}
