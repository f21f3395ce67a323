package horseshoe.validation.memory;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * A quantity that is linear between its samples, however unevenly they are spaced. Times are in
 * orbits. With no samples, every result is NaN.
 */
public final class TimeFunction {
  private final double[] times;
  private final double[] values;

  /** Entry n is the integral from the first sample to sample n. */
  private final double[] integrals;

  private TimeFunction(double[] times, double[] values) {
    this.times = times;
    this.values = values;
    integrals = new double[values.length];
    for (int i = 1; i < values.length; i++) {
      integrals[i] = integrals[i - 1] + trapezoid(times[i - 1], times[i]);
    }
  }

  /** One quantity of some samples, without those that are not finite or do not advance in time. */
  public static <T> TimeFunction of(
      List<T> samples, ToDoubleFunction<T> orbits, ToDoubleFunction<T> quantity) {
    double[] times = new double[samples.size()];
    double[] values = new double[samples.size()];
    int count = 0;
    for (T sample : samples) {
      times[count] = orbits.applyAsDouble(sample);
      values[count] = quantity.applyAsDouble(sample);
      if (Double.isFinite(times[count] + values[count])
          && (count == 0 || times[count] > times[count - 1])) {
        count++;
      }
    }
    return new TimeFunction(Arrays.copyOf(times, count), Arrays.copyOf(values, count));
  }

  /** The number of samples. */
  public int size() {
    return times.length;
  }

  /** The time of the first sample. */
  public double start() {
    return size() == 0 ? Double.NaN : times[0];
  }

  /** The time of the last sample. */
  public double end() {
    return size() == 0 ? Double.NaN : times[size() - 1];
  }

  /** Whether a time lies within the data. */
  public boolean covers(double time) {
    return start() <= time && time <= end();
  }

  /** Evenly spaced points from one value to another, both included. */
  public static double[] evenlySpaced(double from, double to, int count) {
    double[] even = new double[count];
    Arrays.setAll(even, n -> n == count - 1 ? to : from + n * (to - from) / (count - 1));
    return even;
  }

  /** The times of the samples from one time to another, both included. */
  double[] times(double from, double to) {
    int first = countBefore(from);
    return Arrays.copyOfRange(times, first, Math.max(first, countBefore(Math.nextUp(to))));
  }

  /** The value at a time: linear between samples, and constant beyond the ends. */
  public double at(double time) {
    int after = countBefore(time);
    if (after == 0 || after == size()) {
      return size() == 0 ? Double.NaN : values[Math.max(after - 1, 0)];
    }
    double weight = (time - times[after - 1]) / (times[after] - times[after - 1]);
    return values[after - 1] + weight * (values[after] - values[after - 1]);
  }

  /** The mean in time over that part of an interval which has data, or else the nearest value. */
  public double mean(double from, double to) {
    double first = Math.max(from, start());
    double last = Math.min(to, end());
    int after = countBefore(first);
    int before = countBefore(last) - 1;
    if (!(last > first) || before < after) {
      return at(0.5 * (first + last));
    }
    double ends = trapezoid(first, times[after]) + trapezoid(times[before], last);
    return (integrals[before] - integrals[after] + ends) / (last - first);
  }

  /** The usual time from one sample to the next: the median. */
  double spacing() {
    return size() < 2
        ? Double.NaN
        : IntStream.range(1, size())
            .mapToDouble(i -> times[i] - times[i - 1])
            .sorted()
            .toArray()[(size() - 2) / 2];
  }

  /** The stretches with no sample that are longer than this. */
  List<Stretch> gaps(double longest) {
    return IntStream.range(1, size())
        .filter(i -> times[i] - times[i - 1] > longest)
        .mapToObj(i -> new Stretch(times[i - 1], times[i]))
        .toList();
  }

  /** The mean rate of change per orbit, over that part of an interval which has data. */
  public double slope(double from, double to) {
    double first = Math.max(from, start());
    double last = Math.min(to, end());
    return last > first ? (at(last) - at(first)) / (last - first) : Double.NaN;
  }

  /** The moving average over a window of the given length. */
  public double smoothed(double time, double window) {
    double half = halfWindow(time, window);
    return mean(time - half, time + half);
  }

  /** The moving average of the rate of change per orbit. */
  public double smoothedSlope(double time, double window) {
    double half = halfWindow(time, window);
    return slope(time - half, time + half);
  }

  /**
   * Near either end the window shrinks so as to stay centred, because a one-sided mean lags behind
   * a trend. It stops at a quarter of its length, which keeps the last points from being raw noise.
   */
  private double halfWindow(double time, double window) {
    return Math.clamp(Math.min(time - start(), end() - time), window / 8, window / 2);
  }

  private double trapezoid(double from, double to) {
    return 0.5 * (at(from) + at(to)) * (to - from);
  }

  private int countBefore(double time) {
    int index = Arrays.binarySearch(times, time);
    return index >= 0 ? index : -index - 1;
  }
}
