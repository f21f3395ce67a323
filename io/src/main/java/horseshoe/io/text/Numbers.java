package horseshoe.io.text;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as a person would type them, the same under any locale: 8, 0.05, 1e-5. */
public final class Numbers {
  private Numbers() {}

  /** The shortest text that reads back to exactly this number. */
  public static String exact(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "nan" : value > 0 ? "inf" : "-inf";
    }
    BigDecimal decimal = BigDecimal.valueOf(value).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale() - 1;
    return exponent >= -2 && exponent < 6
        ? decimal.toPlainString()
        : decimal.movePointLeft(exponent).toPlainString() + "e" + exponent;
  }

  /** The number, rounded to so many significant digits. */
  public static String rounded(double value, int digits) {
    return exact(Double.isFinite(value) ? round(value, digits) : value);
  }

  /** The nearest number with so many significant digits. */
  public static double round(double value, int digits) {
    return BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue();
  }
}
