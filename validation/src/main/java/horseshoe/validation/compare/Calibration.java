package horseshoe.validation.compare;

import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The memory factor f in τ_memory = f (τ_vis − τ_lib/2) that fits some runs best.
 *
 * @param error its 68 % uncertainty
 * @param runScatter how much the runs' own factors differ beyond their error bars
 * @param used the runs that it rests on
 */
public record Calibration(
    Basis basis, double factor, double error, double runScatter, List<Measurement> used) {

  /** The kinds of run that a fit can rest on. Only the best kind at hand is used. */
  public enum Basis {
    SOUND,
    DOUBTFUL,
    LOWER_BOUND;

    private static Basis of(Measurement run) {
      if (run.has(Effect.LOWER_BOUND)) {
        return LOWER_BOUND;
      }
      return run.has(Effect.DOUBTFUL) ? DOUBTFUL : SOUND;
    }
  }

  /** The fit, or nothing if no run has a positive factor with an error bar. */
  public static Optional<Calibration> of(List<Measurement> runs) {
    List<Measurement> usable =
        runs.stream()
            .filter(run -> !run.has(Effect.UNDEFINED))
            .filter(run -> run.memoryFactor().value() > 0 && run.memoryFactor().error() > 0)
            .toList();
    return usable.stream()
        .map(Basis::of)
        .min(Comparator.naturalOrder())
        .map(best -> fit(best, usable.stream().filter(run -> Basis.of(run) == best).toList()));
  }

  /** The line for the {@code [model1d]} table of a setup. */
  public String setupLine() {
    String comment =
        switch (basis) {
          case SOUND -> "";
          case DOUBTFUL -> "  # provisional";
          case LOWER_BOUND -> "  # a lower bound";
        };
    return "memory_factor = " + Estimate.round(factor, error).toPlainString() + comment;
  }

  private static Calibration fit(Basis basis, List<Measurement> runs) {
    if (basis == Basis.LOWER_BOUND) {
      Measurement highest =
          runs.stream()
              .max(
                  Comparator.comparingDouble(
                      r -> r.memoryFactor().value() - r.memoryFactor().error()))
              .orElseThrow();
      Estimate bound = highest.memoryFactor();
      return new Calibration(basis, bound.value(), bound.error(), 0, List.of(highest));
    }
    List<Estimate> factors = runs.stream().map(Measurement::memoryFactor).toList();
    Weights weights = new Weights(factors, runScatter(factors));
    return new Calibration(
        basis, weights.mean(Estimate::value), weights.error(), weights.runScatter(), runs);
  }

  /** The scatter that brings χ² down to its expected value (Paule &amp; Mandel 1982). */
  private static double runScatter(List<Estimate> factors) {
    UnivariateFunction excess =
        scatter -> new Weights(factors, scatter).chiSquared() - (factors.size() - 1);
    if (factors.size() < 2 || excess.value(0) <= 0) {
      return 0;
    }
    double largest = factors.stream().mapToDouble(Estimate::value).max().orElseThrow();
    return new BrentSolver(1e-9 * largest).solve(200, excess, 0, largest);
  }

  /** Weighs each run by 1/(error² + runScatter²). */
  private record Weights(List<Estimate> factors, double runScatter) {

    double mean(ToDoubleFunction<Estimate> quantity) {
      return sum(quantity) / sum(_ -> 1);
    }

    double chiSquared() {
      double mean = mean(Estimate::value);
      return sum(factor -> square(factor.value() - mean));
    }

    /** Scatter averages down over runs. The choices of method are the same in all, and do not. */
    double error() {
      double independent =
          sum(factor -> weight(factor) * (square(factor.scatter()) + square(runScatter)));
      return Math.hypot(Math.sqrt(independent) / sum(_ -> 1), mean(Estimate::systematic));
    }

    private double sum(ToDoubleFunction<Estimate> term) {
      return factors.stream().mapToDouble(each -> weight(each) * term.applyAsDouble(each)).sum();
    }

    private double weight(Estimate factor) {
      return 1 / (square(factor.error()) + square(runScatter));
    }

    private static double square(double value) {
      return value * value;
    }
  }
}
