package horseshoe.validation.memory;

import horseshoe.validation.AzimuthWindow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hipparchus.distribution.continuous.TDistribution;
import org.hipparchus.stat.StatUtils;
import org.hipparchus.stat.regression.SimpleRegression;

/** The mean of the memory over the late part of a run, and its error bar. */
final class LateTime {
  /**
   * Samples are correlated over a libration or more, so the scatter is taken between a few long
   * blocks, which are nearly independent (the method of batch means).
   */
  static final int BLOCKS = 5;

  /** The normal distribution's cumulative probability at one standard deviation. */
  private static final double ONE_SIGMA = 0.8413447;

  private final List<MemorySample> samples;
  private final List<MemorySample> blocks = new ArrayList<>();
  private final double[] times;
  private final List<List<MemorySample>> otherSmoothing;
  private final List<MemorySample> evolvedSlope;

  /** From the profiles: the chosen windows, then each window moved either way. Empty without. */
  private final List<List<MemorySample>> windowTrials = new ArrayList<>();

  LateTime(Observations seen, Inversion inversion, Method method) {
    times = inversion.ratio().times(method.lateFrom(), method.lateTo());
    samples = sample(inversion);
    int count = times.length < 2 ? 0 : Math.min(BLOCKS, times.length);
    for (int block = 0; block < count; block++) {
      blocks.add(
          inversion.over(
              boundary(block * times.length / count),
              boundary((block + 1) * times.length / count)));
    }
    otherSmoothing =
        List.of(
            sample(inversion.withSmoothing(method.smoothing() / 2)),
            sample(inversion.withSmoothing(method.smoothing() * 2)));
    evolvedSlope = sample(inversion.withEvolvedSlope(method.lateMiddle()));
    if (seen.hasProfiles()) {
      AzimuthWindow trapped = method.trapped();
      AzimuthWindow crossing = method.crossing();
      tryWindows(seen, inversion, trapped, crossing);
      for (int side : new int[] {-1, 1}) {
        tryWindows(seen, inversion, trapped.nudged(side), crossing);
        tryWindows(seen, inversion, trapped, crossing.nudged(side));
      }
    }
  }

  int sampleCount() {
    return times.length;
  }

  double mean(ToDoubleFunction<MemorySample> quantity) {
    return mean(samples, quantity);
  }

  Estimate estimate(ToDoubleFunction<MemorySample> quantity) {
    double value = mean(quantity);
    double windows = Double.NaN;
    if (!windowTrials.isEmpty()) {
      double chosen = mean(windowTrials.getFirst(), quantity);
      windows = spread(windowTrials.subList(1, windowTrials.size()), chosen, quantity);
    }
    return new Estimate(
        value,
        scatter(quantity),
        windows,
        spread(otherSmoothing, value, quantity),
        Math.abs(mean(evolvedSlope, quantity) - value));
  }

  /** The change from the first block to the last over the mean, or 0 if noise could explain it. */
  double trend(ToDoubleFunction<MemorySample> quantity) {
    SimpleRegression line = new SimpleRegression();
    blocks.forEach(block -> line.addData(block.orbits(), quantity.applyAsDouble(block)));
    if (blocks.size() < BLOCKS || !Double.isFinite(line.getSlope() / line.getSlopeStdErr())) {
      return 0;
    }
    double change = line.getSlope() * (blocks.getLast().orbits() - blocks.getFirst().orbits());
    return line.getSignificance() < 0.02 ? change / Math.abs(mean(quantity)) : 0;
  }

  /** The standard error of the blocks' mean, widened by Student's t because they are so few. */
  private double scatter(ToDoubleFunction<MemorySample> quantity) {
    if (blocks.isEmpty()) {
      return Double.NaN;
    }
    double variance = StatUtils.variance(blocks.stream().mapToDouble(quantity).toArray());
    double student = new TDistribution(blocks.size() - 1).inverseCumulativeProbability(ONE_SIGMA);
    return student * Math.sqrt(variance / blocks.size());
  }

  /** The trials come in pairs, one pair for each choice: their rms shifts add in quadrature. */
  private static double spread(
      List<List<MemorySample>> trials, double centre, ToDoubleFunction<MemorySample> quantity) {
    return Math.sqrt(
        trials.stream().mapToDouble(t -> Math.pow(mean(t, quantity) - centre, 2)).sum() / 2);
  }

  private static double mean(List<MemorySample> some, ToDoubleFunction<MemorySample> quantity) {
    return some.stream().mapToDouble(quantity).average().orElse(Double.NaN);
  }

  /** The time halfway between sample n − 1 and sample n. */
  private double boundary(int n) {
    int inner = Math.clamp(n, 1, times.length - 1);
    return times[inner] + (n - inner - 0.5) * (times[inner] - times[inner - 1]);
  }

  private void tryWindows(
      Observations seen, Inversion inversion, AzimuthWindow trapped, AzimuthWindow crossing) {
    Series ratio =
        Observations.ratioOf(
            seen.vortensity(), Observations.inWindow(trapped), Observations.inWindow(crossing));
    windowTrials.add(sample(inversion.withRatio(ratio)));
  }

  private List<MemorySample> sample(Inversion inversion) {
    return Arrays.stream(times).mapToObj(inversion::at).toList();
  }
}
