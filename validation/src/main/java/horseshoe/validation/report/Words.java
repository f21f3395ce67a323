package horseshoe.validation.report;

import static java.util.stream.Collectors.joining;

import horseshoe.validation.AzimuthWindow;
import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Numbers and short phrases as the sentences and tables write them, under any locale. */
final class Words {
  static final String NOTHING = "-";

  private Words() {}

  static String significant(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).toPlainString()
        : NOTHING;
  }

  static double rounded(double value, int digits) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).round(new MathContext(digits)).doubleValue()
        : value;
  }

  /** At most three digits, as a setup would have them: 0.5, 10.5 or 2.7e-5. */
  static String brief(double value) {
    if (value != 0 && Math.abs(value) < 2e-3) {
      return String.format(Locale.ROOT, "%.2e", value).replaceFirst("\\.?0*e-0?", "e-");
    }
    return significant(value, 3).replaceFirst("(\\.\\d*?)0+$", "$1").replaceFirst("\\.$", "");
  }

  /** Such as "a, b and c". */
  static String list(List<String> items) {
    String allButLast = String.join(", ", items.subList(0, items.size() - 1));
    return (allButLast.isEmpty() ? "" : allButLast + " and ") + items.getLast();
  }

  /** Joins those sentences that are not empty. */
  static String sentences(String... sentences) {
    return Stream.of(sentences).filter(each -> !each.isEmpty()).collect(joining(" "));
  }

  /** Seconds, as provenance gives them, in the unit that suits them. */
  static String duration(String seconds) {
    if (!seconds.matches("\\d{3,9} s")) {
      return seconds;
    }
    double minutes = Double.parseDouble(seconds.replace(" s", "")) / 60;
    return minutes < 180 ? fixed(minutes, 0) + " min" : fixed(minutes / 60, 1) + " h";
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
    return (run.has(Effect.LOWER_BOUND) ? ">= " : "") + estimate.format();
  }

  static String window(AzimuthWindow window) {
    return fixed(window.from(), 2)
        + " to "
        + fixed(window.to(), 2)
        + (window.bothSides() ? " on both sides" : "");
  }
}
