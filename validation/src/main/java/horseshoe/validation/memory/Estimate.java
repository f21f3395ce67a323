package horseshoe.validation.memory;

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
 */
public record Estimate(
    double value, double scatter, double windows, double smoothing, double discEvolution) {

  /** Whether there is a value. */
  public boolean isDefined() {
    return Double.isFinite(value);
  }

  /** All parts in quadrature. Without the scatter it is unknown. */
  public double error() {
    return Math.hypot(scatter, systematic());
  }

  /** The parts that more runs would not shrink, as far as they are known. */
  public double systematic() {
    return Math.hypot(Double.isNaN(windows) ? 0 : windows, Math.hypot(smoothing, discEvolution));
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
