package horseshoe.validation.report;

import static horseshoe.validation.report.Plots.MEMORY_OVER_VISCOUS;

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
import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.TimeFunction;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** The figures that put several runs side by side. */
final class OverviewFigures {
  private static final List<TrackModel> MAIN_MODELS =
      List.of(TrackModel.MEMORY, TrackModel.MIXING, TrackModel.STEADY, TrackModel.KINEMATIC);

  private OverviewFigures() {}

  /** The late-time values of all runs, then their memory against time. */
  static List<Exhibit> memory(Assessment assessment) {
    List<Exhibit> exhibits = new ArrayList<>();
    List<Run> shown = HistoryPanels.withMemory(assessment.runs(), Run::measurement);
    if (!shown.isEmpty()) {
      exhibits.add(lateValues(assessment, shown));
    }
    exhibits.addAll(byFamily(assessment.fairest(), OverviewFigures::history));
    return exhibits;
  }

  /** The chart of errors, then rows of tracks with a column for each of the main models. */
  static List<Exhibit> models(Assessment assessment) {
    List<Run> compared =
        assessment.fairest().stream().filter(run -> !run.models().isEmpty()).toList();
    List<Exhibit> exhibits = new ArrayList<>(byFamily(compared, OverviewFigures::tracks));
    if (!compared.isEmpty()) {
      exhibits.addFirst(ErrorChart.of(assessment));
    }
    return exhibits;
  }

  private static List<Exhibit> byFamily(List<Run> runs, Function<Family, Exhibit> draw) {
    List<Family> families = Family.grouped(runs);
    List<Exhibit> exhibits = new ArrayList<>();
    for (Family family : families) {
      Exhibit exhibit = draw.apply(family);
      exhibits.add(
          new Exhibit(
              exhibit.name() + (families.size() > 1 ? "_" + (exhibits.size() + 1) : ""),
              exhibit.title() + (family.shared().isEmpty() ? "" : ": " + family.shared()),
              exhibit.caption(),
              exhibit.figure()));
    }
    return exhibits;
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
    HorseshoeScales scales = measured.seen().scalesAt(measured.method().lateMiddle());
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

  private static Exhibit history(Family family) {
    List<Panel> panels = new ArrayList<>(List.of(HistoryPanels.ratio(family)));
    HistoryPanels.memory(family).ifPresent(panels::add);
    return new Exhibit(
        "memory_history",
        "The memory against time",
        "The ratio of the inverse vortensities in 2D, and the memory time that follows from it. The"
            + " grey lines bound the paper's range.",
        family.keyed(new Figure(2, panels).panelHeight(230)));
  }

  private static Exhibit tracks(Family family) {
    return new Exhibit(
        "model_tracks",
        "The main 1D models against 2D",
        "The rate, the radius and the ratio of the inverse vortensities, under the same moving"
            + " average. A thin line that ends early has run away or reached the stop radius.",
        new TrackGrid(family).overlaid(MAIN_MODELS));
  }
}
