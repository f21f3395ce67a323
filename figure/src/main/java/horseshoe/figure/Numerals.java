package horseshoe.figure;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as a reader expects them in a label, under any locale. */
public final class Numerals {
  private static final String ORDINARY = "-0123456789";
  private static final String RAISED = "⁻⁰¹²³⁴⁵⁶⁷⁸⁹";

  private Numerals() {}

  /** At most three significant digits, such as 0.5, 1250 or 2.7×10⁻⁵. */
  public static String brief(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "–" : value > 0 ? "∞" : "−∞";
    }
    BigDecimal rounded = BigDecimal.valueOf(value).round(new MathContext(3)).stripTrailingZeros();
    double size = Math.abs(value);
    return size < 2e-3 || size >= 1e5 ? scientific(rounded) : plain(rounded);
  }

  static String plain(BigDecimal value) {
    return value.toPlainString().replace('-', '−');
  }

  static String scientific(BigDecimal value) {
    if (value.signum() == 0) {
      return "0";
    }
    int power = value.precision() - value.scale() - 1;
    String leading = plain(value.movePointLeft(power).stripTrailingZeros());
    StringBuilder text =
        new StringBuilder(
            switch (leading) {
              case "1" -> "10";
              case "−1" -> "−10";
              default -> leading + "×10";
            });
    Integer.toString(power).chars().forEach(c -> text.append(RAISED.charAt(ORDINARY.indexOf(c))));
    return text.toString();
  }
}
