package horseshoe.validation.compare;

import horseshoe.validation.compare.Assessment.Run;
import java.util.List;
import java.util.Optional;

/**
 * The factor on the kinematic model's flow torque that gives some runs the least error in the rate.
 *
 * @param rateError the mean of that error over the runs
 * @param unfittedError the same with a factor of 1
 */
public record FlowFit(double factor, double rateError, double unfittedError) {
  /** The search starts at 1 and halves this step, so it stays between ½ and 3/2. */
  private static final double FIRST_STEP = 0.25;

  private static final double LAST_STEP = 0.005;

  /** The fit, or nothing if no run is a fair test or no factor near 1 is best. */
  public static Optional<FlowFit> of(Assessment assessment) {
    List<Run> runs = assessment.fairest().stream().filter(Run::isFairTest).toList();
    if (runs.isEmpty()) {
      return Optional.empty();
    }
    double unfitted = rateError(runs, 1);
    var best = new FlowFit(1, unfitted, unfitted);
    for (double step = FIRST_STEP; step > LAST_STEP; step /= 2) {
      for (double trial : new double[] {best.factor - step, best.factor + step}) {
        double error = rateError(runs, trial);
        if (error < best.rateError) {
          best = new FlowFit(trial, error, unfitted);
          break;
        }
      }
    }
    boolean inside = Math.abs(best.factor - 1) < 2 * (FIRST_STEP - LAST_STEP);
    return inside ? Optional.of(best) : Optional.empty();
  }

  private static double rateError(List<Run> runs, double factor) {
    List<Double> errors =
        runs.parallelStream()
            .map(run -> Comparison.withFlowFactor(run.measurement(), factor).errors().rate())
            .toList();
    return errors.stream().mapToDouble(error -> error).average().orElseThrow();
  }
}
