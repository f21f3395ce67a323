package horseshoe.validation.report;

import static horseshoe.core.VortensitySample.CUT_OFFSETS;
import static horseshoe.validation.report.Plots.GUIDE;
import static horseshoe.validation.report.Plots.TIME;

import horseshoe.core.Setup;
import horseshoe.core.VortensitySample;
import horseshoe.core.VortensitySample.Cut;
import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.figure.Pen.Dash;
import horseshoe.tracks.FlowReplay;
import horseshoe.tracks.FlowReplay.Moment;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.compare.SmoothedTrack;
import horseshoe.validation.figure1d.TrackFigure;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.TimeFunction;
import horseshoe.validation.memory.UndisturbedDisc;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * A 2D run's gas and corotation torque, beside those of the kinematic model led along its track.
 */
final class CorotationFigure {
  private static final int STEPS = 600;
  private static final int PROFILES = 3;

  private final Measurement run;
  private final Setup setup;
  private final List<Moment> moments;

  CorotationFigure(Measurement run) {
    this.run = run;
    setup = run.setup();
    double[] times = TimeFunction.evenlySpaced(0, run.method().lateTo(), STEPS + 1);
    moments =
        FlowReplay.along(setup, times, Arrays.stream(times).map(run.seen().radius()::at).toArray());
  }

  Exhibit exhibit() {
    List<VortensitySample> cut =
        run.seen().vortensity().stream()
            .filter(
                s -> !s.cuts().isEmpty() && s.orbits() > 0 && s.orbits() <= run.method().lateTo())
            .toList();
    List<Panel> panels = new ArrayList<>(List.of(torque()));
    if (!cut.isEmpty()) {
      panels.add(profiles(cut));
    }
    return new Exhibit(
        "corotation",
        "The trapped gas in 2D and in the kinematic model",
        "The model's planet is led along the 2D track. The 2D corotation torque is the total less"
            + " the formulae's Lindblad and linear torques, so it holds their errors too."
            + (cut.isEmpty()
                ? ""
                : " The profiles are means round the orbit, over the disc without a planet: solid in"
                    + " 2D, where they are set to 1 at the upstream end, and dashed in the model."),
        new Figure(2, panels).panelHeight(220));
  }

  private Panel torque() {
    SmoothedTrack track = SmoothedTrack.of(run);
    TimeFunction other = inTime(Moment::otherTorque);
    TimeFunction flow = inTime(Moment::corotationTorque);
    double window = run.method().smoothing();
    Panel panel = new Panel(TIME, Axis.linear("Γ / Γ_{0}(r_{p})")).title("Corotation torque");
    Plots.curve(
        panel,
        "2D",
        other,
        t -> {
          double r = track.radiusAt(t);
          double mass = setup.planet().massRatioAt(t);
          // Γ = ½ q r Ω ṙ.
          double total = 0.5 * mass * track.rateAt(t) / Math.sqrt(r);
          return total / setup.disc().torqueScale(mass, r) - other.smoothed(t, window);
        },
        Pen.of(Colour.BLACK).width(2));
    Pen pen = TrackFigure.pen(TrackModel.KINEMATIC).dash(Dash.DASHED);
    Plots.curve(panel, "kinematic", flow, t -> flow.smoothed(t, window), pen);
    return panel;
  }

  private Panel profiles(List<VortensitySample> cut) {
    Panel panel = new Panel(Axis.linear("(r − r_{p}) / x_{s}"), Axis.linear("I / I_{disc}"));
    panel.title("Across the orbit").vertical("", -1, GUIDE).vertical("", 1, GUIDE);
    double[] offsets = CUT_OFFSETS.stream().mapToDouble(offset -> offset).toArray();
    int count = Math.min(PROFILES, cut.size());
    for (int n = 1; n <= count; n++) {
      // The earlier profiles differ most, so they are taken closer together.
      VortensitySample sample = cut.get(Math.max(n * n * cut.size() / (count * count), n) - 1);
      double[] modelled =
          Arrays.stream(offsets)
              .map(x -> inTime(moment -> moment.inverseVortensityAt(x)).at(sample.orbits()))
              .toArray();
      Pen pen = Pen.of(Colour.series(n - 1));
      String name = Words.orbits(sample.orbits()) + " orbits";
      panel
          .line(name, offsets, overDisc(sample), pen)
          .line("", offsets, modelled, pen.dash(Dash.DASHED));
    }
    return panel;
  }

  private double[] overDisc(VortensitySample sample) {
    var disc = new UndisturbedDisc(setup.disc());
    double halfWidth = run.seen().scalesAt(sample.orbits()).halfWidth();
    List<Double> values = sample.cut(Cut.MEAN);
    double[] ratios = new double[values.size()];
    Arrays.setAll(
        ratios,
        i ->
            values.get(i)
                / disc.inverseVortensity(
                    sample.planetRadius() + CUT_OFFSETS.get(i) * halfWidth, sample.orbits()));
    double upstream = ratios[run.method().outward() ? ratios.length - 1 : 0];
    return Arrays.stream(ratios).map(ratio -> ratio / upstream).toArray();
  }

  private TimeFunction inTime(ToDoubleFunction<Moment> quantity) {
    return TimeFunction.of(moments, Moment::orbits, quantity);
  }
}
