package horseshoe.validation.compare;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;

/**
 * The root-mean-square differences between a 1D model and 2D; NaN where there is nothing to
 * compare.
 *
 * @param radius in r_p, in units of r₀
 * @param rate in ṙ, as a fraction of the 2D run's rms ṙ
 * @param ratio in I_lib/I_cross
 */
public record Errors(double radius, double rate, double ratio) {
  static final Errors UNKNOWN = new Errors(Double.NaN, Double.NaN, Double.NaN);

  static final List<ToDoubleFunction<Errors>> QUANTITIES =
      List.of(Errors::radius, Errors::rate, Errors::ratio);

  /** The rms over several runs. */
  static Errors pooled(List<Errors> runs) {
    return new Errors(
        rms(runs.stream().mapToDouble(Errors::radius)),
        rms(runs.stream().mapToDouble(Errors::rate)),
        rms(runs.stream().mapToDouble(Errors::ratio)));
  }

  /** The rms of those values that are finite. */
  static double rms(DoubleStream values) {
    return Math.sqrt(
        values.filter(Double::isFinite).map(value -> value * value).average().orElse(Double.NaN));
  }
}
