package horseshoe.validation.report;

import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.validation.compare.Comparison;
import horseshoe.validation.compare.SmoothedTrack;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.MemorySample;
import horseshoe.validation.memory.TimeFunction;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hipparchus.stat.StatUtils;

/** What the report's figures have in common. */
final class Plots {
  static final Axis TIME = Axis.linear("t (orbits)");
  static final String MEMORY_OVER_VISCOUS = "τ_{memory} / τ_{vis}";
  static final Pen GUIDE = Pen.of(Colour.GREY).width(0.8);

  /** A smoothed curve needs no more, and a report of many runs stays small. */
  private static final int POINTS = 150;

  /** The rows of the paper's figures of tracks. */
  enum TrackRow {
    RATE("dr_{p}/dt (r_{0} Ω_{0})"),
    RADIUS("r_{p} (r_{0})"),
    RATIO("I_{lib} / I_{cross}");

    final String label;

    TrackRow(String label) {
      this.label = label;
    }

    DoubleUnaryOperator of(SmoothedTrack track) {
      return switch (this) {
        case RATE -> track::rateAt;
        case RADIUS -> track::radiusAt;
        case RATIO -> track::ratioAt;
      };
    }
  }

  private Plots() {}

  /** Times that span a series, at which to plot. */
  static double[] times(TimeFunction series) {
    return series.size() == 0
        ? new double[0]
        : TimeFunction.evenlySpaced(series.start(), series.end(), POINTS);
  }

  /** Draws a function of time over the span of a series. */
  static void curve(
      Panel panel, String name, TimeFunction span, DoubleUnaryOperator function, Pen pen) {
    double[] times = times(span);
    panel.line(name, times, Arrays.stream(times).map(function).toArray(), pen);
  }

  /**
   * Draws a quantity along a model's track. A runaway is drawn only up to twice the 2D run's top
   * speed, beyond which it would flatten every other curve.
   */
  static void model(
      Panel panel,
      String name,
      Comparison model,
      Measurement run,
      DoubleUnaryOperator value,
      Pen pen) {
    SmoothedTrack simulated = SmoothedTrack.of(run);
    double top =
        Arrays.stream(times(simulated.radius()))
            .map(t -> Math.abs(simulated.rateAt(t)))
            .max()
            .orElse(0);
    DoubleUnaryOperator shown =
        t ->
            model.runsAway() && Math.abs(model.track().rateAt(t)) > 2 * top
                ? Double.NaN
                : value.applyAsDouble(t);
    curve(panel, name, model.track().radius(), shown, pen);
  }

  /** One quantity of a run's memory against time. */
  static TimeFunction series(Measurement run, ToDoubleFunction<MemorySample> quantity) {
    return TimeFunction.of(run.curve(), MemorySample::orbits, quantity);
  }

  /** An axis for a memory that starts from 0 and is not stretched by a few wild values. */
  static Axis memoryAxis(String label, List<TimeFunction> curves, double least) {
    double[] values =
        curves.stream().flatMapToDouble(c -> Arrays.stream(times(c)).map(c::at)).toArray();
    if (values.length == 0) {
      return Axis.linear(label).range(0, least);
    }
    return Axis.linear(label)
        .range(
            Math.min(0, 1.5 * StatUtils.percentile(values, 3)),
            Math.max(least, 1.3 * StatUtils.percentile(values, 95)));
  }
}
