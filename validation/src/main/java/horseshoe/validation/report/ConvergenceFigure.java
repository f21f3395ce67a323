package horseshoe.validation.report;

import static horseshoe.validation.report.Plots.MEMORY_OVER_VISCOUS;
import static horseshoe.validation.report.Plots.TIME;

import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Numerals;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.figure.Pen.Dash;
import horseshoe.validation.compare.Ladder;
import horseshoe.validation.compare.Limit;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.MemorySample;
import horseshoe.validation.memory.Stretch;
import horseshoe.validation.memory.TimeFunction;
import horseshoe.validation.report.Plots.TrackRow;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** A ladder's values against the size of a cell, and where they lead. */
record ConvergenceFigure(Ladder ladder) {

  Exhibit exhibit(String name) {
    Stretch late = ladder.finest().method().late();
    List<Panel> panels =
        List.of(
            estimates(
                "Memory time",
                MEMORY_OVER_VISCOUS,
                Measurement::memoryOverViscous,
                ladder.memory()),
            estimates(
                "Relaxation time",
                "τ_{relax} / τ_{vis}",
                Measurement::relaxationOverViscous,
                ladder.relaxation()),
            rate(),
            history(late));
    return new Exhibit(
        name,
        "Convergence at " + Parameter.labels(Parameter.ALL, ladder.finest().setup()),
        "Means over orbits %s to %s against the width of a ring, and the memory against time. The"
                .formatted(Words.orbits(late.from()), Words.orbits(late.to()))
            + " bars of the rungs leave out the resolution. A black point at zero is extrapolated,"
            + " and is drawn only if the rungs converge.",
        new Figure(2, panels).panelHeight(200));
  }

  private Panel estimates(
      String title, String label, Function<Measurement, Estimate> quantity, Limit limit) {
    Panel panel = panel(title, label, limit, quantity.apply(ladder.finest()).value());
    for (int n = 0; n < ladder.rungs().size(); n++) {
      Estimate estimate = quantity.apply(ladder.rungs().get(n));
      dot(panel, n, estimate.value(), estimate.errorOnItsGrid());
    }
    return panel;
  }

  private Panel rate() {
    Panel panel = panel("Rate", TrackRow.RATE.label, ladder.rate(), ladder.finest().lateRate());
    for (int n = 0; n < ladder.rungs().size(); n++) {
      dot(panel, n, ladder.rungs().get(n).lateRate(), Double.NaN);
    }
    return panel;
  }

  private Panel history(Stretch late) {
    List<TimeFunction> memories =
        ladder.rungs().stream()
            .map(run -> Plots.series(run, MemorySample::memoryOverViscous))
            .toList();
    Panel panel = new Panel(TIME, Plots.memoryAxis(MEMORY_OVER_VISCOUS, memories, 0.5));
    panel.title("Against time").shade("", late.from(), late.to(), Colour.LIGHT_GREY.faded(0.6));
    for (int n = 0; n < memories.size(); n++) {
      Plots.curve(panel, name(n), memories.get(n), memories.get(n)::at, Pen.of(Colour.series(n)));
    }
    return panel;
  }

  private Panel panel(String title, String label, Limit limit, double finestValue) {
    double widest = size(ladder.rungs().getFirst());
    Axis sizes = Axis.linear("Δr / 2x_{s}").range(-0.06 * widest, 1.1 * widest);
    Panel panel = new Panel(sizes, Axis.linear(label)).title(title);
    if (limit.kind() == Limit.Kind.CONVERGING) {
      Measurement coarsestFitted = ladder.rungs().get(ladder.rungs().size() - 3);
      double[] xs = TimeFunction.evenlySpaced(0, size(coarsestFitted), 50);
      double shortfall = finestValue - limit.value();
      double[] ys =
          Arrays.stream(xs)
              .map(
                  x ->
                      limit.value()
                          + shortfall * Math.pow(x / size(ladder.finest()), limit.order()))
              .toArray();
      panel.line("fit", xs, ys, Pen.of(Colour.GREY).dash(Dash.DASHED));
      panel.dot("extrapolated", 0, limit.value(), limit.error(), Colour.BLACK);
    }
    return panel;
  }

  private void dot(Panel panel, int rung, double value, double error) {
    panel.dot(name(rung), size(ladder.rungs().get(rung)), value, error, Colour.series(rung));
  }

  private String name(int rung) {
    return Numerals.brief(Ladder.cells(ladder.rungs().get(rung))) + " cells";
  }

  private static double size(Measurement run) {
    return 1 / Ladder.cells(run);
  }
}
