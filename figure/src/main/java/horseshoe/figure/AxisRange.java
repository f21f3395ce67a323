package horseshoe.figure;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * An axis whose ends are settled, and its ticks.
 *
 * @param low the lower end; on a logarithmic axis, its decimal logarithm
 * @param high the upper end, likewise
 */
record AxisRange(Axis axis, double low, double high) {

  /** A mark at a fraction of the axis. A minor one has no label. */
  record Tick(double fraction, String label) {}

  /** Fits the free ends to the data, with a margin that is a fraction of their span. */
  static AxisRange fit(Axis axis, DoubleStream data, double margin) {
    double fixedLow = straighten(axis, axis.min());
    double fixedHigh = straighten(axis, axis.max());
    DoubleStream needed = Double.isFinite(fixedLow + fixedHigh) ? DoubleStream.empty() : data;
    DoubleSummaryStatistics seen =
        needed.map(value -> straighten(axis, value)).filter(Double::isFinite).summaryStatistics();
    double low = Double.isFinite(fixedLow) ? fixedLow : seen.getCount() > 0 ? seen.getMin() : 0;
    double high = Double.isFinite(fixedHigh) ? fixedHigh : seen.getCount() > 0 ? seen.getMax() : 1;
    if (!(high - low > 1e-9 * Math.abs(low))) {
      double half = low == 0 || axis.logarithmic() ? 0.5 : 0.05 * Math.abs(low);
      return new AxisRange(axis, low - half, low + half);
    }
    double pad = margin * (high - low);
    return new AxisRange(
        axis,
        Double.isFinite(fixedLow) ? low : low - pad,
        Double.isFinite(fixedHigh) ? high : high + pad);
  }

  private static double straighten(Axis axis, double value) {
    return axis.logarithmic() ? Math.log10(value) : value;
  }

  /** Where a value lies: 0 at the lower end and 1 at the upper. */
  double fraction(double value) {
    return (straighten(axis, value) - low) / (high - low);
  }

  /** The ticks of an axis that has room for about {@code room} labels. */
  List<Tick> ticks(double room) {
    return axis.logarithmic() && high - low > 0.7 ? decadeTicks(room) : evenTicks(room);
  }

  /** The axis's label, with any power of ten that its ticks share put before the unit. */
  String label() {
    String label = axis.label();
    if (sharedPower() == 0) {
      return label;
    }
    String factor = Numerals.scientific(BigDecimal.ONE.scaleByPowerOfTen(sharedPower()));
    int unit = label.endsWith(")") ? label.lastIndexOf(" (") : -1;
    return unit < 0
        ? label + " (" + factor + ")"
        : label.substring(0, unit + 2) + factor + " " + label.substring(unit + 2);
  }

  private int sharedPower() {
    int power = (int) Math.floor(Math.log10(Math.max(Math.abs(low), Math.abs(high))));
    return axis.logarithmic() || (power >= -3 && power < 5) ? 0 : power;
  }

  private List<Tick> decadeTicks(double room) {
    int stride = (int) Math.ceil((high - low) / (1.5 * room));
    boolean between = 3 * (high - low) <= room;
    boolean powers = low < -3.01 || high > 4.01;
    List<Tick> ticks = new ArrayList<>();
    for (int power = (int) Math.floor(low); power <= high + 1e-9; power++) {
      for (int digit = 1; digit <= (stride == 1 ? 9 : 1); digit++) {
        BigDecimal value = BigDecimal.valueOf(digit, -power);
        boolean labelled = digit == 1 ? power % stride == 0 : between && (digit == 2 || digit == 5);
        String label = powers ? Numerals.scientific(value) : Numerals.plain(value);
        add(ticks, value, labelled ? label : "");
      }
    }
    return ticks;
  }

  private List<Tick> evenTicks(double room) {
    double min = axis.logarithmic() ? Math.pow(10, low) : low;
    double max = axis.logarithmic() ? Math.pow(10, high) : high;
    double rough = Math.max((max - min) / room, axis.whole() ? 1 : 0);
    int power = (int) Math.floor(Math.log10(rough));
    double leading = rough / Math.pow(10, power);
    int digit = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;
    BigDecimal step = BigDecimal.valueOf(digit, -power).stripTrailingZeros();
    int parts = axis.whole() ? step.intValue() : digit == 2 ? 4 : 5;
    BigDecimal minorStep = step.divide(BigDecimal.valueOf(parts));
    List<Tick> ticks = new ArrayList<>();
    long last = (long) Math.ceil(max / minorStep.doubleValue());
    for (long n = (long) Math.floor(min / minorStep.doubleValue()); n <= last; n++) {
      BigDecimal value = minorStep.multiply(BigDecimal.valueOf(n));
      BigDecimal shown = step.multiply(BigDecimal.valueOf(n / parts)).movePointLeft(sharedPower());
      add(ticks, value, n % parts == 0 ? Numerals.plain(shown) : "");
    }
    return ticks;
  }

  private void add(List<Tick> ticks, BigDecimal value, String label) {
    double fraction = fraction(value.doubleValue());
    if (fraction > -1e-6 && fraction < 1 + 1e-6) {
      ticks.add(new Tick(fraction, label));
    }
  }
}
