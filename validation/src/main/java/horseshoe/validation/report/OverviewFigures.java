package horseshoe.validation.report;

import static horseshoe.validation.report.Plots.MEMORY_OVER_VISCOUS;
import static horseshoe.validation.report.Plots.TIME;

import horseshoe.core.HorseshoeScales;
import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.figure.Pen.Dash;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Assessment.Run;
import horseshoe.validation.compare.Comparison;
import horseshoe.validation.compare.SmoothedTrack;
import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.MemorySample;
import horseshoe.validation.memory.TimeFunction;
import horseshoe.validation.report.Plots.TrackRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The figures that put several runs side by side. */
final class OverviewFigures {
  private static final List<TrackModel> PAPER_MODELS =
      List.of(TrackModel.MEMORY, TrackModel.MIXING, TrackModel.STEADY);

  private OverviewFigures() {}

  /** The late-time values of all runs, then their memory against time. */
  static List<Exhibit> memory(Assessment assessment) {
    List<Exhibit> exhibits = new ArrayList<>();
    List<Run> shown = preferringMemory(assessment.runs());
    if (!shown.isEmpty()) {
      exhibits.add(lateValues(assessment, shown));
    }
    exhibits.addAll(inGroups(assessment.fairest(), OverviewFigures::history));
    return exhibits;
  }

  /** The paper's rows of tracks, with a column for each of its three models. */
  static List<Exhibit> tracks(Assessment assessment) {
    return inGroups(
        assessment.fairest().stream().filter(run -> !run.models().isEmpty()).toList(),
        OverviewFigures::tracks);
  }

  /** Even groups, so small that each run has a colour of its own. */
  private static List<Exhibit> inGroups(List<Run> runs, Function<List<Run>, Exhibit> draw) {
    int groups = Math.ceilDiv(runs.size(), Colour.SERIES_COUNT);
    List<Exhibit> exhibits = new ArrayList<>();
    for (int n = 0; n < groups; n++) {
      List<Run> group = runs.subList(n * runs.size() / groups, (n + 1) * runs.size() / groups);
      Exhibit exhibit = draw.apply(group);
      int first = group.getFirst().number();
      int last = group.getLast().number();
      exhibits.add(
          groups == 1
              ? exhibit
              : new Exhibit(
                  exhibit.name() + "_" + first + "-" + last,
                  exhibit.title() + ", runs " + first + " to " + last,
                  exhibit.caption(),
                  exhibit.figure()));
    }
    return exhibits;
  }

  /** The runs with a τ_memory/τ_vis. If some have a memory, those without are left out. */
  private static List<Run> preferringMemory(List<Run> runs) {
    List<Run> defined =
        runs.stream().filter(run -> run.measurement().memoryOverViscous().isDefined()).toList();
    List<Run> remembering =
        defined.stream().filter(run -> run.measurement().memoryFactor().value() > 0).toList();
    return remembering.isEmpty() ? defined : remembering;
  }

  private static Exhibit lateValues(Assessment assessment, List<Run> shown) {
    double[] timeRatios = shown.stream().mapToDouble(OverviewFigures::timeRatio).toArray();
    double low = Math.min(0.4, Arrays.stream(timeRatios).min().orElseThrow() / 1.5);
    double high = Math.max(30, Arrays.stream(timeRatios).max().orElseThrow() * 1.5);
    int count = assessment.runs().size();
    Axis memory = Axis.linear(MEMORY_OVER_VISCOUS);
    Panel byNumber = new Panel(Axis.counting("run", count), memory);
    Panel byTimes = new Panel(Axis.log("τ_{vis} / τ_{lib}").range(low, high), memory);
    byNumber.band(
        "the paper's range",
        new double[] {0, count + 1},
        new double[] {0.3, 0.3},
        new double[] {0.4, 0.4},
        Colour.LIGHT_GREY);
    double[] axis =
        Arrays.stream(TimeFunction.evenlySpaced(Math.log(low), Math.log(high), 200))
            .map(Math::exp)
            .toArray();
    modelCurve(byTimes, "1D, factor 0.4", axis, 0.4, Pen.of(Colour.GREY).dash(Dash.DASHED));
    assessment
        .fittedFactor()
        .ifPresent(f -> modelCurve(byTimes, "1D, fitted factor", axis, f, Pen.of(Colour.BLACK)));
    for (Run run : shown) {
      mark(byNumber, run.number(), run.measurement());
      mark(byTimes, timeRatio(run), run.measurement());
    }
    return new Exhibit(
        "late_memory",
        "The late-time memory of each run",
        "Error bars are meant to hold the true value 68 % of the time. The curves are the 1D model's"
            + " rule, tau_memory = factor × (tau_vis − tau_lib/2)."
            + (shown.size() < count ? " Runs with no memory to measure are not shown." : ""),
        new Figure(2, List.of(byNumber, byTimes)).sharingY().panelHeight(230));
  }

  private static double timeRatio(Run run) {
    Measurement measured = run.measurement();
    double r = measured.seen().radius().at(measured.method().lateMiddle());
    HorseshoeScales scales = HorseshoeScales.of(measured.setup(), r);
    return scales.viscousTime() / scales.librationTime();
  }

  private static void modelCurve(Panel panel, String name, double[] axis, double factor, Pen pen) {
    panel.line(
        name, axis, Arrays.stream(axis).map(x -> factor * Math.max(1 - 0.5 / x, 0)).toArray(), pen);
  }

  private static void mark(Panel panel, double x, Measurement run) {
    Estimate late = run.memoryOverViscous();
    if (run.has(Effect.LOWER_BOUND)) {
      panel.lowerBound(run.verdict(), x, late.value(), late.error(), Colour.GREEN);
    } else {
      Colour colour = run.has(Effect.DOUBTFUL) ? Colour.ORANGE : Colour.BLUE;
      panel.dot(run.verdict(), x, late.value(), late.error(), colour);
    }
  }

  private static Exhibit history(List<Run> group) {
    List<Run> shown = preferringMemory(group);
    List<TimeFunction> memories =
        shown.stream()
            .map(run -> Plots.series(run.measurement(), MemorySample::memoryOverViscous))
            .toList();
    Panel ratio = new Panel(TIME, Axis.linear(TrackRow.RATIO.label));
    Panel memory = new Panel(TIME, Plots.memoryAxis(MEMORY_OVER_VISCOUS, memories, 0.5));
    for (int n = 0; n < group.size(); n++) {
      Run run = group.get(n);
      String name = RunLabels.within(group, run);
      Pen pen = Pen.of(Colour.series(n)).width(1.8);
      SmoothedTrack track = SmoothedTrack.of(run.measurement());
      Plots.curve(ratio, name, track.ratio(), track::ratioAt, pen);
      if (shown.contains(run)) {
        TimeFunction series = memories.get(shown.indexOf(run));
        Plots.curve(memory, name, series, series::at, pen);
      }
    }
    return new Exhibit(
        "memory_history",
        "The memory against time",
        "The ratio of the inverse vortensities in 2D, and the memory time that follows from it.",
        new Figure(2, shown.isEmpty() ? List.of(ratio) : List.of(ratio, memory)).panelHeight(230));
  }

  private static Exhibit tracks(List<Run> group) {
    List<Panel> panels = new ArrayList<>();
    for (TrackRow row : TrackRow.values()) {
      for (TrackModel model : PAPER_MODELS) {
        Panel panel = new Panel(TIME, Axis.linear(row.label));
        panel.title(model.label());
        for (int n = 0; n < group.size(); n++) {
          Run run = group.get(n);
          String name = "run " + run.number();
          SmoothedTrack simulated = SmoothedTrack.of(run.measurement());
          Comparison compared = run.model(model).orElseThrow();
          Pen wide = Pen.of(Colour.series(n).faded(0.35)).width(3.5);
          Plots.curve(panel, name + " 2D", simulated.radius(), row.of(simulated), wide);
          Pen thin = Pen.of(Colour.series(n)).width(1.3);
          Plots.model(panel, name + " 1D", compared, simulated, row.of(compared.track()), thin);
        }
        panels.add(panel);
      }
    }
    Figure figure = new Figure(PAPER_MODELS.size(), panels).sharingX().sharingY().panelHeight(170);
    for (int n = 0; n < group.size(); n++) {
      figure.key(RunLabels.within(group, group.get(n)), Pen.of(Colour.series(n)).width(2));
    }
    figure.key("2D", Pen.of(Colour.BLACK.faded(0.35)).width(3.5));
    figure.key("1D", Pen.of(Colour.BLACK).width(1.3));
    return new Exhibit(
        "model_tracks",
        "The paper's three 1D models against 2D",
        "The rate, the radius and the ratio of the inverse vortensities, under the same moving"
            + " average. A thin line that ends early has run away or reached the stop radius.",
        figure);
  }
}
