package horseshoe.validation.report;

import horseshoe.validation.AzimuthWindow;
import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers and short phrases as the sentences and tables write them, under any locale. */
final class Words {
  private static final String NOTHING = "-";

  private Words() {}

  static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString()
        : NOTHING;
  }

  static String fixed(double value, int decimals) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).setScale(decimals, RoundingMode.HALF_EVEN).toPlainString()
        : NOTHING;
  }

  /** A time: whole orbits, unless it is short. */
  static String orbits(double time) {
    return Double.isInfinite(time)
        ? "infinite"
        : fixed(time, time < 10 ? 2 : 0).replaceFirst("\\.00$", "");
  }

  static String percent(double fraction) {
    return Double.isFinite(fraction) ? significant(100 * fraction, 2) + " %" : NOTHING;
  }

  static String count(long number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }

  /** A late-time value, marked if it is a lower bound. */
  static String value(Measurement run, Estimate estimate) {
    if (!estimate.isDefined()) {
      return NOTHING;
    }
    if (estimate.value() < 0) {
      return "negative";
    }
    return (run.has(Effect.LOWER_BOUND) ? ">= " : "") + estimate.format();
  }

  static String window(AzimuthWindow window) {
    return fixed(window.from(), 2)
        + " to "
        + fixed(window.to(), 2)
        + (window.bothSides() ? " on both sides" : "");
  }
}
