package horseshoe.validation.figure;

/**
 * What an axis shows.
 *
 * @param label the quantity and its unit
 * @param min the lower end, or NaN to fit the data
 * @param max the upper end, or NaN to fit the data
 */
public record Axis(String label, boolean logarithmic, double min, double max) {

  /** A linear axis that fits the data. */
  public static Axis linear(String label) {
    return new Axis(label, false, Double.NaN, Double.NaN);
  }

  /** A logarithmic axis that fits the positive data. */
  public static Axis log(String label) {
    return new Axis(label, true, Double.NaN, Double.NaN);
  }

  /** This axis with fixed ends. An end that is NaN still fits the data. */
  public Axis range(double lower, double upper) {
    return new Axis(label, logarithmic, lower, upper);
  }
}
