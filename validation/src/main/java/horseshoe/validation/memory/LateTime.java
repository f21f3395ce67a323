package horseshoe.validation.memory;

import horseshoe.core.Units;
import horseshoe.validation.AzimuthWindow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The mean of the memory over the late part of a run, and its error bar. */
final class LateTime {
  private static final int MOST_TIMES = 2000;

  private final Observations seen;
  private final double gridShare;
  private final List<MemorySample> samples;

  /** Hardly smoothed, so that the moving average cannot hide any scatter. */
  private final List<MemorySample> rough;

  private final int sampleCount;

  /** Evenly spaced, so that a mean over them is a mean in time. */
  private final double[] times;

  private final List<List<MemorySample>> otherSmoothing;
  private final List<MemorySample> evolvedSlope;

  /** From the profiles: the chosen windows, then each window moved either way. Empty without. */
  private final List<List<MemorySample>> windowTrials = new ArrayList<>();

  LateTime(Observations seen, Inversion inversion, Method method) {
    this.seen = seen;
    gridShare = GridDiffusion.overViscosity(seen, method.lateMiddle());
    sampleCount = inversion.ratio().times(method.lateFrom(), method.lateTo()).length;
    times = method.late().midpoints(Math.min(sampleCount, MOST_TIMES));
    samples = sample(inversion);
    rough = sample(inversion.withSmoothing((method.lateTo() - method.lateFrom()) / 30));
    otherSmoothing =
        List.of(
            sample(inversion.withSmoothing(method.smoothing() / 2)),
            sample(inversion.withSmoothing(method.smoothing() * 2)));
    evolvedSlope = sample(inversion.withEvolvedSlope(method.lateMiddle()));
    if (seen.hasProfiles()) {
      AzimuthWindow trapped = method.trapped();
      AzimuthWindow crossing = method.crossing();
      tryWindows(inversion, trapped, crossing);
      for (int side : new int[] {-1, 1}) {
        tryWindows(inversion, trapped.nudged(side), crossing);
        tryWindows(inversion, trapped, crossing.nudged(side));
      }
    }
  }

  int sampleCount() {
    return sampleCount;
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
        modes(quantity).errorOfMean(),
        windows,
        spread(otherSmoothing, value, quantity),
        Math.abs(mean(evolvedSlope, quantity) - value),
        Math.abs(value) * GridDiffusion.shortfall(gridShare, rememberedShare()));
  }

  /** How much of the way back to its starting radius the planet's memory reaches. */
  double rememberedShare() {
    return mean(s -> s.rate() * s.memoryTime() * Units.ORBIT)
        / mean(s -> s.radius() - seen.setup().planet().radius());
  }

  /** The change over the late stretch as a fraction of the mean, or 0 if noise could explain it. */
  double trend(ToDoubleFunction<MemorySample> quantity) {
    return modes(quantity).significantRise() / Math.abs(mean(quantity));
  }

  /** The same change, whether or not noise could explain it. */
  double rise(ToDoubleFunction<MemorySample> quantity) {
    return modes(quantity).rise() / Math.abs(mean(quantity));
  }

  private SlowModes modes(ToDoubleFunction<MemorySample> quantity) {
    return new SlowModes(rough.stream().mapToDouble(quantity).toArray());
  }

  /**
   * The trials come in pairs, at the two ends of the range of one choice. Any choice between them
   * is as good, so its standard deviation is 1/√3 of the pair's rms shift. Pairs add in quadrature.
   */
  private static double spread(
      List<List<MemorySample>> trials, double centre, ToDoubleFunction<MemorySample> quantity) {
    return Math.sqrt(
        trials.stream().mapToDouble(t -> Math.pow(mean(t, quantity) - centre, 2)).sum() / (2 * 3));
  }

  private static double mean(List<MemorySample> some, ToDoubleFunction<MemorySample> quantity) {
    return some.stream().mapToDouble(quantity).average().orElse(Double.NaN);
  }

  private void tryWindows(Inversion inversion, AzimuthWindow trapped, AzimuthWindow crossing) {
    TimeFunction ratio =
        Observations.ratioOf(
            seen.vortensity(), Observations.inWindow(trapped), Observations.inWindow(crossing));
    windowTrials.add(sample(inversion.withRatio(ratio)));
  }

  private List<MemorySample> sample(Inversion inversion) {
    return Arrays.stream(times).mapToObj(inversion::at).toList();
  }
}
