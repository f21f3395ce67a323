package horseshoe.validation.report;

import static horseshoe.validation.report.Words.count;
import static horseshoe.validation.report.Words.orbits;
import static horseshoe.validation.report.Words.percent;
import static horseshoe.validation.report.Words.significant;

import horseshoe.tracks.TrackModel;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Assessment.Run;
import horseshoe.validation.compare.Calibration;
import horseshoe.validation.compare.Comparison;
import horseshoe.validation.compare.FlowFit;
import horseshoe.validation.compare.Standing;
import horseshoe.validation.memory.Estimate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.hipparchus.stat.StatUtils;

/** The sentences on the 1D models. Each is empty where no model applies. */
public record ModelFindings(Assessment assessment) {

  /** Which model comes closest to 2D. */
  public String best() {
    if (assessment.ranking().isEmpty()) {
      return "";
    }
    if (!isFair()) {
      return "The ranking of the 1D models means little: it takes a run of several libration times,"
          + " with one low-mass planet on a circular orbit in an isothermal gas.";
    }
    Standing best = assessment.ranking().getFirst();
    return runs().size() == 1
        ? "The closest 1D model is `%s`, with rms errors of %s in radius and %s in rate."
            .formatted(
                best.name(), significant(best.errors().radius(), 2), percent(best.errors().rate()))
        : "The closest 1D model over %s is `%s`, whose rate is off by %s in the median case."
            .formatted(count(runs().size(), "case"), best.name(), medianError(best.model()));
  }

  /** Where that model fails. */
  public String failure() {
    if (!isFair()) {
      return "";
    }
    TrackModel best = assessment.ranking().getFirst().model();
    Run run =
        runs().stream()
            .max(
                Comparator.comparing(
                    each -> each.model(best).orElseThrow(),
                    Comparator.comparing(Comparison::runsAway)
                        .thenComparingDouble(model -> model.errors().rate())))
            .orElseThrow();
    Comparison worst = run.model(best).orElseThrow();
    if (runs().size() == 1) {
      return Double.isNaN(worst.errors().ratio())
          ? "It says nothing of the trapped gas."
          : "It misses I_lib/I_cross by " + significant(worst.errors().ratio(), 2) + betterRatio();
    }
    String where = Parameter.phrase(Family.setup(run));
    long runaways = assessment.ranking().getFirst().runaways();
    return worst.runsAway()
        ? "It fails in %s, worst at %s, where it runs away after %s of the run's %s orbits."
            .formatted(
                count(runaways, "case"),
                where,
                orbits(worst.runawayOrbits()),
                orbits(run.measurement().method().lateTo()))
        : "It does worst at %s, where its rate is off by %s."
            .formatted(where, percent(worst.errors().rate()));
  }

  /** How the paper's main model and no model at all fare, and which models run away. */
  public String others() {
    if (!isFair()) {
      return "";
    }
    List<String> sentences = new ArrayList<>();
    String inWhich = runs().size() > 1 ? " in the median case." : ".";
    TrackModel best = assessment.ranking().getFirst().model();
    if (best != TrackModel.MEMORY) {
      sentences.add(
          "The rate of `memory`, the paper's model, is off by "
              + medianError(TrackModel.MEMORY)
              + inWhich);
    }
    if (best != TrackModel.NONE) {
      sentences.add(
          "With no dynamical torque it is off by " + medianError(TrackModel.NONE) + inWhich);
    }
    List<String> runaways =
        assessment.ranking().stream()
            .filter(model -> model.rank() > 0 && model.runaways() > 0)
            .map(
                m ->
                    "`"
                        + m.name()
                        + "`"
                        + (runs().size() > 1 ? " in " + count(m.runaways(), "case") : ""))
            .toList();
    if (!runaways.isEmpty()) {
      sentences.add("These run away: " + Words.list(runaways) + ".");
    }
    return String.join(" ", sentences);
  }

  /** The fitted memory factor and what it rests on, or why there is none. */
  public String calibration() {
    return assessment
        .calibration()
        .map(ModelFindings::calibration)
        .orElse(
            "No memory factor can be fitted: no run without a wind has both a memory time above twice its error"
                + " and a finite tau_vis above tau_lib/2.");
  }

  /** The fitted factor of the kinematic model. */
  public static String flowFactor(FlowFit fit) {
    return "For `kinematic`, a fitted flow_factor = %s would give a mean error in the rate of %s, against %s with 1."
        .formatted(
            Words.fixed(fit.factor(), 2), percent(fit.rateError()), percent(fit.unfittedError()));
  }

  private static String calibration(Calibration fit) {
    String value = Estimate.format(fit.factor(), fit.error());
    String runs = fit.used().size() > 1 ? " fitted to " + count(fit.used().size(), "run") : "";
    String factor = "The 1D model's memory factor" + runs + " is " + value + ".";
    return switch (fit.basis()) {
      case SOUND -> Words.sentences(factor, disagreement(fit), longer(fit));
      case DOUBTFUL ->
          Words.sentences(
              factor,
              "It is provisional, as no run with a memory is free of doubt.",
              disagreement(fit),
              longer(fit));
      case LOWER_BOUND ->
          "The 1D model's memory factor is at least " + value + ". A fit needs a longer run.";
    };
  }

  private static String disagreement(Calibration fit) {
    if (!fit.byViscosity().isEmpty()) {
      List<String> each =
          fit.byViscosity().stream()
              .map(
                  at ->
                      Estimate.format(at.factor(), at.error())
                          + " at "
                          + Parameter.phrase(at.viscosity()))
              .toList();
      return "One factor does not fit all viscosities: it is " + Words.list(each) + ".";
    }
    return fit.runScatter() > 0
        ? "The runs differ by " + significant(fit.runScatter(), 2) + " beyond their errors."
        : "";
  }

  private static String longer(Calibration fit) {
    return fit.longer()
        .map(
            run ->
                "It is too low for %s, where it is at least %s."
                    .formatted(Parameter.phrase(run.setup()), run.memoryFactor().format()))
        .orElse("");
  }

  private String betterRatio() {
    double best = assessment.ranking().getFirst().errors().ratio();
    return assessment.ranking().stream()
        .filter(
            model -> model.rank() > 0 && model.runaways() == 0 && model.errors().ratio() < best / 2)
        .min(Comparator.comparingDouble(model -> model.errors().ratio()))
        .map(
            m ->
                ", where `%s` is within %s."
                    .formatted(m.name(), significant(m.errors().ratio(), 2)))
        .orElse(".");
  }

  private String medianError(TrackModel model) {
    double[] errors =
        runs().stream()
            .mapToDouble(run -> run.model(model).orElseThrow().errors().rate())
            .toArray();
    return percent(StatUtils.percentile(errors, 50));
  }

  private boolean isFair() {
    return assessment.runs().stream().anyMatch(Run::isFairTest);
  }

  private List<Run> runs() {
    return assessment.fairest();
  }
}
