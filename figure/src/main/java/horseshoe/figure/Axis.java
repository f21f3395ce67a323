package horseshoe.figure;

/**
 * What an axis shows.
 *
 * @param label the quantity and its unit
 * @param whole whether only whole numbers are marked
 * @param min the lower end, or NaN to fit the data
 * @param max the upper end, or NaN to fit the data
 */
public record Axis(String label, boolean logarithmic, boolean whole, double min, double max) {

  /** A linear axis that fits the data. */
  public static Axis linear(String label) {
    return new Axis(label, false, false, Double.NaN, Double.NaN);
  }

  /** A logarithmic axis that fits the positive data. */
  public static Axis log(String label) {
    return new Axis(label, true, false, Double.NaN, Double.NaN);
  }

  /** An axis for things that are numbered from 1. */
  public static Axis counting(String label, int count) {
    return new Axis(label, false, true, 0.3, count + 0.7);
  }

  /** This axis with fixed ends. An end that is NaN still fits the data. */
  public Axis range(double lower, double upper) {
    return new Axis(label, logarithmic, whole, lower, upper);
  }
}
