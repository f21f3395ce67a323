package horseshoe.validation.compare;

import horseshoe.validation.memory.Estimate;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * The least-squares mean of some estimates. Each has the weight 1/error², with its error on its own
 * grid: the resolution shifts them all one way, so it widens the result but favours none.
 */
record WeightedMean(List<Estimate> estimates) {

  double value() {
    return mean(Estimate::value);
  }

  /**
   * Scatter averages down over runs. The choices of method and grid are alike in all, and do not.
   */
  double error() {
    double excess = excessScatter();
    double independent = sum(each -> weight(each) * (square(each.scatter()) + square(excess)));
    return Math.sqrt(
        independent / square(sum(_ -> 1))
            + square(mean(Estimate::methodError))
            + square(mean(Estimate::resolution)));
  }

  double chiSquared() {
    double mean = value();
    return sum(each -> square(each.value() - mean));
  }

  /** The scatter that χ² shows beyond the error bars, by the moments of DerSimonian and Laird. */
  double excessScatter() {
    double excess = chiSquared() - (estimates.size() - 1);
    return estimates.size() < 2 || excess <= 0
        ? 0
        : Math.sqrt(excess / (sum(_ -> 1) - mean(WeightedMean::weight)));
  }

  private double mean(ToDoubleFunction<Estimate> quantity) {
    return sum(quantity) / sum(_ -> 1);
  }

  private double sum(ToDoubleFunction<Estimate> term) {
    return estimates.stream().mapToDouble(each -> weight(each) * term.applyAsDouble(each)).sum();
  }

  private static double weight(Estimate estimate) {
    return 1 / square(estimate.errorOnItsGrid());
  }

  private static double square(double value) {
    return value * value;
  }
}
