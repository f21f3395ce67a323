package horseshoe.validation.report;

import static horseshoe.validation.report.Plots.GUIDE;
import static horseshoe.validation.report.Plots.TIME;

import horseshoe.core.PlanetSample;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.core.VortensitySample;
import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.figure.Pen.Dash;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.AzimuthWindow;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Comparison;
import horseshoe.validation.compare.SmoothedTrack;
import horseshoe.validation.figure1d.TrackFigure;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.MemorySample;
import horseshoe.validation.memory.Method;
import horseshoe.validation.memory.TimeFunction;
import horseshoe.validation.report.Plots.TrackRow;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** The figures that one run's series give, without any snapshot. */
final class RunFigures {
  static final Colour TRAPPED = Colour.SKY;
  static final Colour CROSSING = Colour.VERMILION;

  private static final Pen SIMULATED = Pen.of(Colour.BLACK).width(2);

  private final Assessment.Run assessed;
  private final Measurement run;
  private final Setup setup;
  private final Method method;
  private final SmoothedTrack simulated;

  RunFigures(Assessment.Run assessed) {
    this.assessed = assessed;
    run = assessed.measurement();
    setup = run.setup();
    method = run.method();
    simulated = SmoothedTrack.of(run);
  }

  Exhibit tracks() {
    boolean compared = !assessed.models().isEmpty();
    List<Panel> panels = new ArrayList<>();
    for (TrackRow row : TrackRow.values()) {
      DoubleUnaryOperator truth = row.of(simulated);
      Panel values = new Panel(TIME, Axis.linear(row.label));
      Panel differences = new Panel(TIME, Axis.linear("Δ " + row.label)).horizontal("", 0, GUIDE);
      if (row == TrackRow.RATE && compared) {
        values.title("2D and 1D");
        differences.title("1D minus 2D");
      }
      Plots.curve(values, "2D", simulated.radius(), truth, SIMULATED);
      for (Comparison model : assessed.models()) {
        DoubleUnaryOperator value = row.of(model.track());
        DoubleUnaryOperator difference = t -> value.applyAsDouble(t) - truth.applyAsDouble(t);
        String name = model.name() + (model.runsAway() ? " (runs away)" : "");
        Pen pen = model.calibrated() ? Pen.of(Colour.ORANGE) : TrackFigure.pen(model.model());
        Plots.model(values, name, model, run, value, pen);
        Plots.model(differences, name, model, run, difference, pen);
      }
      panels.addAll(compared ? List.of(values, differences) : List.of(values));
    }
    return new Exhibit(
        "tracks",
        compared ? "Migration in 2D and in each 1D model" : "The planet in 2D",
        "The rate, the radius and the ratio of the inverse vortensities of the trapped and the"
            + " crossing gas. Rates and ratios are averaged over %s orbits, in 1D as in 2D."
                .formatted(Words.orbits(method.smoothing())),
        new Figure(compared ? 2 : 1, panels).sharingX().panelHeight(160));
  }

  Exhibit memory() {
    List<Panel> panels = new ArrayList<>(List.of(vortensities()));
    List<String> captions =
        new ArrayList<>(List.of("The inverse vortensity of the trapped and of the crossing gas."));
    if (run.memoryTime().isDefined()) {
      panels.add(memoryTime());
      captions.add(
          "The memory time. It cannot rise above the time since the start, at the present speed.");
    }
    if (run.seen().hasProfiles()) {
      panels.add(profile());
      captions.add(
          "The inverse vortensity along the orbit, averaged over the late stretch, with the two"
              + " windows shaded. Positive azimuth is ahead of the planet.");
    }
    if (run.seen().planet().size() > 1) {
      panels.add(torque());
      captions.add(
          "The disc's torque on the planet, with its indirect part, over the scale of the torque"
              + " at the start.");
    }
    StringBuilder caption = new StringBuilder();
    for (int i = 0; i < captions.size(); i++) {
      caption.append('(').append((char) ('a' + i)).append(") ").append(captions.get(i)).append(' ');
    }
    return new Exhibit(
        "memory",
        "Vortensity, memory and torque",
        caption.toString().strip(),
        new Figure(2, panels));
  }

  private Panel vortensities() {
    Panel panel = new Panel(TIME, Axis.linear("I (2Σ_{0}/Ω_{0})")).title("Inverse vortensity");
    inverseVortensity(panel, "trapped gas", VortensitySample::trapped, TRAPPED);
    inverseVortensity(panel, "crossing gas", VortensitySample::crossing, CROSSING);
    return panel;
  }

  private void inverseVortensity(
      Panel panel, String name, ToDoubleFunction<VortensitySample> quantity, Colour colour) {
    TimeFunction series = TimeFunction.of(run.vortensity(), VortensitySample::orbits, quantity);
    double unit = 2 * setup.disc().sigma0();
    Plots.curve(panel, name, series, t -> series.at(t) / unit, Pen.of(colour).width(1.8));
  }

  private Panel memoryTime() {
    boolean viscous = run.memoryOverViscous().isDefined();
    ToDoubleFunction<MemorySample> unit = sample -> viscous ? sample.viscousTime() : 1;
    TimeFunction memory = Plots.series(run, s -> s.memoryTime() / unit.applyAsDouble(s));
    TimeFunction limit =
        Plots.series(
            run,
            s ->
                (s.radius() - setup.planet().radius())
                    / (s.rate() * Units.ORBIT * unit.applyAsDouble(s)));
    Axis axis =
        Plots.memoryAxis(
            viscous ? Plots.MEMORY_OVER_VISCOUS : "τ_{memory} (orbits)", List.of(memory), 0.5);
    Panel panel = new Panel(TIME, axis).title("Memory time");
    Plots.curve(panel, "2D", memory, memory::at, SIMULATED);
    Estimate late = viscous ? run.memoryOverViscous() : run.memoryTime();
    double low = late.value() - late.error();
    double high = late.value() + late.error();
    double[] stretch = {method.lateFrom(), method.lateTo()};
    panel.band(
        "late value ± error",
        stretch,
        new double[] {low, low},
        new double[] {high, high},
        Colour.ORANGE.faded(0.45));
    Plots.curve(panel, "time since the start", limit, limit::at, GUIDE.dash(Dash.DASH_DOTTED));
    TimeFunction modelled =
        Plots.series(
            run, s -> setup.model1d().memoryFactor() * s.memoryOverViscous() / s.memoryFactor());
    Plots.curve(panel, "1D memory", modelled, modelled::at, TrackFigure.pen(TrackModel.MEMORY));
    return panel;
  }

  private Panel profile() {
    List<VortensitySample> kept =
        run.vortensity().stream().filter(sample -> !sample.profile().isEmpty()).toList();
    List<Double> edges = VortensitySample.PROFILE_EDGES;
    double[] azimuths = new double[2 * (edges.size() - 1)];
    double[] values = new double[azimuths.length];
    for (int corner = 0; corner < azimuths.length; corner++) {
      int bin = corner / 2;
      azimuths[corner] = edges.get(bin + corner % 2);
      values[corner] =
          TimeFunction.of(kept, VortensitySample::orbits, s -> s.profile().get(bin) / s.crossing())
              .mean(method.lateFrom(), method.lateTo());
    }
    Panel panel =
        new Panel(Axis.linear("φ − φ_{p} (rad)"), Axis.linear("I / I_{cross}"))
            .title("Along the orbit");
    shade(panel, method.trapped(), TRAPPED);
    shade(panel, method.crossing(), CROSSING);
    return panel.line("2D", azimuths, values, SIMULATED.width(1.5));
  }

  private static void shade(Panel panel, AzimuthWindow window, Colour colour) {
    panel.shade("", window.from(), window.to(), colour.faded(0.35));
    if (window.bothSides()) {
      panel.shade("", -window.to(), -window.from(), colour.faded(0.35));
    }
  }

  private Panel torque() {
    TimeFunction torque =
        TimeFunction.of(
            run.seen().planet(), PlanetSample::orbits, s -> s.torque() + s.indirectTorque());
    Panel panel = new Panel(TIME, Axis.linear("Γ / Γ_{0}")).title("Torque");
    Plots.curve(panel, "2D", torque, t -> torque.smoothed(t, method.smoothing()), SIMULATED);
    double shorter = method.smoothing() / 20;
    Plots.curve(
        panel,
        "2D, " + Words.orbits(shorter) + "-orbit means",
        torque,
        t -> torque.mean(t - shorter / 2, t + shorter / 2),
        Pen.of(Colour.BLACK.faded(0.35)).width(1));
    double mass = setup.planet().massRatio();
    double scale = setup.disc().torqueScale(mass, setup.planet().radius());
    for (TrackModel model : List.of(TrackModel.MEMORY, TrackModel.NONE)) {
      for (Comparison compared : assessed.model(model).stream().toList()) {
        SmoothedTrack track = compared.track();
        // Γ = ½ q r Ω ṙ.
        DoubleUnaryOperator value =
            t -> 0.5 * mass * track.rateAt(t) / Math.sqrt(track.radiusAt(t)) / scale;
        Plots.model(panel, "1D " + model.label(), compared, run, value, TrackFigure.pen(model));
      }
    }
    return panel;
  }
}
