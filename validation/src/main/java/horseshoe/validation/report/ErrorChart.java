package horseshoe.validation.report;

import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Assessment.Run;
import horseshoe.validation.compare.Comparison;
import horseshoe.validation.compare.Errors;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** Every model's errors on every run, in one chart. */
final class ErrorChart {
  /** The share of a run's slot over which its models are spread. */
  private static final double SPREAD = 0.6;

  private ErrorChart() {}

  static Exhibit of(Assessment assessment) {
    List<Panel> panels =
        List.of(
            panel(assessment, "error in the rate (%)", 0.1, errors -> 100 * errors.rate()),
            panel(assessment, "error in r_{p} (r_{0})", 1e-5, Errors::radius),
            panel(assessment, "error in I_{lib} / I_{cross}", 1e-5, Errors::ratio));
    return new Exhibit(
        "model_errors",
        "Every model's error on every run",
        "Root mean squares over the same 50-orbit stretches. A triangle is a model that ran away.",
        new Figure(1, panels).sharingX().panelHeight(190));
  }

  /** An error below {@code floor} is drawn there, so that it does not stretch the axis. */
  private static Panel panel(
      Assessment assessment, String label, double floor, ToDoubleFunction<Errors> quantity) {
    Panel panel = new Panel(Axis.counting("run", assessment.runs().size()), Axis.log(label));
    for (Run run : assessment.runs()) {
      if (run.number() % 2 == 0) {
        panel.shade("", run.number() - 0.5, run.number() + 0.5, Colour.LIGHT_GREY.faded(0.4));
      }
      List<Comparison> models = run.models().stream().filter(each -> !each.calibrated()).toList();
      for (int n = 0; n < models.size(); n++) {
        Comparison model = models.get(n);
        double x = run.number() + SPREAD * ((n + 0.5) / models.size() - 0.5);
        double y = Math.max(quantity.applyAsDouble(model.errors()), floor);
        Colour colour = n == 0 ? Colour.GREY : Colour.series(n - 1);
        panel.dot(model.name(), x, model.runsAway() ? Double.NaN : y, Double.NaN, colour);
        if (model.runsAway()) {
          panel.lowerBound("", x, y, Double.NaN, colour);
        }
      }
    }
    return panel;
  }
}
