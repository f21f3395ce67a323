package horseshoe.validation.memory;

import java.util.stream.IntStream;
import org.hipparchus.distribution.continuous.TDistribution;

/**
 * The slowest fluctuations of evenly sampled values: the amplitudes c_j = (√2/n) Σ x_i cos(π j (i +
 * ½)/n) for j = 1 to 4.
 *
 * <p>However the samples are correlated, so long as that is over much less than their span, these
 * are independent and each has the variance of the mean. They serve as four block means would, with
 * less bias, because a cosine has no edges for correlations to cross.
 */
final class SlowModes {
  /** The samples that all four modes need. */
  static final int ENOUGH_SAMPLES = 5;

  /** The normal distribution's cumulative probability at one standard deviation. */
  private static final double ONE_SIGMA = 0.8413447;

  private final double[] amplitudes;

  SlowModes(double[] values) {
    amplitudes =
        IntStream.range(1, Math.min(ENOUGH_SAMPLES, values.length))
            .mapToDouble(mode -> amplitude(values, mode))
            .toArray();
  }

  /** The 68 % error of the mean, widened by Student's t because the modes are so few. */
  double errorOfMean() {
    return amplitudes.length == 0 ? Double.NaN : limit(0, ONE_SIGMA);
  }

  /**
   * The rise from the first value to the last, or 0 unless noise gives so much under 2 % of the
   * time.
   */
  double significantRise() {
    if (amplitudes.length < ENOUGH_SAMPLES - 1 || Math.abs(amplitudes[0]) <= limit(1, 0.99)) {
      return 0;
    }
    return rise();
  }

  /** The rise from the first value to the last, noise or not. */
  double rise() {
    // A straight line that rises by 1 has c_1 = −2√2/π².
    return amplitudes.length == 0 ? 0 : -amplitudes[0] * Math.PI * Math.PI / (2 * Math.sqrt(2));
  }

  /** A quantile of the size of one more mode, as judged from those from {@code first} on. */
  private double limit(int first, double probability) {
    int count = amplitudes.length - first;
    double power =
        IntStream.range(first, amplitudes.length)
            .mapToDouble(j -> amplitudes[j] * amplitudes[j])
            .sum();
    return new TDistribution(count).inverseCumulativeProbability(probability)
        * Math.sqrt(power / count);
  }

  private static double amplitude(double[] values, int mode) {
    int n = values.length;
    return Math.sqrt(2)
        / n
        * IntStream.range(0, n)
            .mapToDouble(i -> values[i] * Math.cos(Math.PI * mode * (i + 0.5) / n))
            .sum();
  }
}
