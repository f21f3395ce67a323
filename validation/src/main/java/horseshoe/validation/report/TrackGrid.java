package horseshoe.validation.report;

import static horseshoe.validation.report.Plots.TIME;

import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.compare.Assessment.Run;
import horseshoe.validation.compare.Comparison;
import horseshoe.validation.compare.SmoothedTrack;
import horseshoe.validation.report.Family.Member;
import horseshoe.validation.report.Plots.TrackRow;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

/** The paper's three rows of tracks, ṙ, r_p and I_lib/I_cross, on shared axes for a family. */
record TrackGrid(Family family) {
  private static final double FAINT = 0.3;
  private static final double RATE_REACH = 2.2;

  /** 2D on the left and one model on the right, with {@code faint} models behind that. */
  Figure sideBySide(TrackModel model, List<TrackModel> faint) {
    List<Panel> panels = new ArrayList<>();
    for (TrackRow row : TrackRow.values()) {
      Axis axis = axis(row, Stream.concat(Stream.of(model), faint.stream()).toList());
      Panel left = panel(row, axis, "2D");
      Panel right = panel(row, axis, "1D, " + model.label());
      for (Member member : family.members()) {
        draw2d(left, row, member, member.pen());
        faint.forEach(other -> draw1d(right, row, member, other, faded(member.pen()).width(1)));
      }
      family.members().forEach(member -> draw1d(right, row, member, model, member.pen()));
      panels.addAll(List.of(left, right));
    }
    Figure figure = figure(2, panels);
    faint.forEach(other -> figure.key(other.label(), faded(Pen.of(Colour.BLACK)).width(1)));
    return figure;
  }

  /** A column for each model, drawn over the faint 2D runs. */
  Figure overlaid(List<TrackModel> models) {
    List<Panel> panels = new ArrayList<>();
    for (TrackRow row : TrackRow.values()) {
      Axis axis = axis(row, models);
      for (TrackModel model : models) {
        Panel panel = panel(row, axis, model.label());
        family.members().forEach(each -> draw2d(panel, row, each, faded(each.pen()).width(2.6)));
        family.members().forEach(each -> draw1d(panel, row, each, model, each.pen().width(1.2)));
        panels.add(panel);
      }
    }
    return figure(models.size(), panels)
        .key("2D", faded(Pen.of(Colour.BLACK)).width(2.6))
        .key("1D", Pen.of(Colour.BLACK).width(1.2));
  }

  private Figure figure(int columns, List<Panel> panels) {
    return family.keyed(new Figure(columns, panels).sharingX().sharingY().panelHeight(190));
  }

  /** Every panel has its column's title, since on a phone the columns are stacked. */
  private static Panel panel(TrackRow row, Axis axis, String title) {
    Panel panel = new Panel(TIME, axis).title(title);
    return row == TrackRow.RATIO ? panel.horizontal("", 1, Plots.GUIDE) : panel;
  }

  private static Pen faded(Pen pen) {
    return new Pen(pen.colour().faded(FAINT), pen.width(), pen.dash());
  }

  private static void draw2d(Panel panel, TrackRow row, Member member, Pen pen) {
    SmoothedTrack track = SmoothedTrack.of(member.run().measurement());
    Plots.curve(panel, member.name() + " 2D", track.radius(), row.of(track), pen);
  }

  private static void draw1d(Panel panel, TrackRow row, Member member, TrackModel model, Pen pen) {
    SmoothedTrack track = member.run().model(model).orElseThrow().track();
    Plots.curve(panel, member.name() + " " + model.label(), track.radius(), row.of(track), pen);
  }

  private static double[] values(TrackRow row, SmoothedTrack track) {
    return Arrays.stream(Plots.times(track.radius())).map(row.of(track)).toArray();
  }

  /** An axis that no runaway can flatten, in 2D or in 1D. */
  private Axis axis(TrackRow row, List<TrackModel> models) {
    if (row == TrackRow.RADIUS) {
      return Axis.linear(row.label);
    }
    List<Run> runs = family.members().stream().map(Member::run).toList();
    List<SmoothedTrack> simulated =
        runs.stream().map(run -> SmoothedTrack.of(run.measurement())).toList();
    Stream<SmoothedTrack> modelled =
        runs.stream()
            .flatMap(run -> run.models().stream())
            .filter(each -> models.contains(each.model()) && !each.calibrated())
            .map(Comparison::track);
    DoubleSummaryStatistics all =
        extremes(Stream.concat(simulated.stream(), modelled).map(track -> values(row, track)));
    double centre = row == TrackRow.RATE ? 0 : 1;
    double reach = row == TrackRow.RATE ? rateReach(simulated) : ratioReach(simulated);
    double bottom = Math.max(all.getMin(), centre - reach);
    double top = Math.min(all.getMax(), centre + reach);
    double margin = 0.05 * (top - bottom);
    return margin > 0
        ? Axis.linear(row.label).range(bottom - margin, top + margin)
        : Axis.linear(row.label);
  }

  /** Some times the top speed of the median run, and enough for the start of every run. */
  private static double rateReach(List<SmoothedTrack> simulated) {
    double[] topSpeeds = simulated.stream().mapToDouble(TrackGrid::topSpeed).sorted().toArray();
    double fastestStart =
        simulated.stream()
            .mapToDouble(track -> Math.abs(values(TrackRow.RATE, track)[0]))
            .max()
            .orElse(0);
    return Math.max(RATE_REACH * topSpeeds[(topSpeeds.length - 1) / 2], 1.5 * fastestStart);
  }

  /** Half as far again from 1 as the runs get whose rates stay on the axis. */
  private static double ratioReach(List<SmoothedTrack> simulated) {
    double fastest = rateReach(simulated);
    DoubleSummaryStatistics calm =
        extremes(
            simulated.stream()
                .filter(track -> topSpeed(track) <= fastest)
                .map(track -> values(TrackRow.RATIO, track)));
    return Math.max(1.5 * Math.max(calm.getMax() - 1, 1 - calm.getMin()), 0.03);
  }

  private static double topSpeed(SmoothedTrack track) {
    return Arrays.stream(values(TrackRow.RATE, track)).map(Math::abs).max().orElse(0);
  }

  private static DoubleSummaryStatistics extremes(Stream<double[]> curves) {
    return curves.flatMapToDouble(Arrays::stream).filter(Double::isFinite).summaryStatistics();
  }
}
