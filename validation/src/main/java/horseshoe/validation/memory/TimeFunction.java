package horseshoe.validation.memory;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A quantity sampled at increasing times, in orbits. With no samples, every result is NaN. */
public final class TimeFunction {
  private final double[] times;
  private final double[] values;

  /** Entry n is the sum of the first n values. */
  private final double[] sums;

  private TimeFunction(double[] times, double[] values) {
    this.times = times;
    this.values = values;
    sums = new double[values.length + 1];
    for (int i = 0; i < values.length; i++) {
      sums[i + 1] = sums[i] + values[i];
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

  /** The mean of the samples in an interval, or the value at its middle if it holds none. */
  public double mean(double from, double to) {
    int first = countBefore(from);
    int last = countBefore(Math.nextUp(to));
    return last > first ? (sums[last] - sums[first]) / (last - first) : at(0.5 * (from + to));
  }

  /** The mean rate of change per orbit, over that part of an interval which has data. */
  double slope(double from, double to) {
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

  private int countBefore(double time) {
    int index = Arrays.binarySearch(times, time);
    return index >= 0 ? index : -index - 1;
  }
}
