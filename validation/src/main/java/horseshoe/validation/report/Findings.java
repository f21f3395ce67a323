package horseshoe.validation.report;

import static horseshoe.validation.report.Words.count;
import static horseshoe.validation.report.Words.fixed;
import static horseshoe.validation.report.Words.orbits;
import static horseshoe.validation.report.Words.significant;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import horseshoe.tracks.TrackModel;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Calibration;
import horseshoe.validation.compare.Standing;
import horseshoe.validation.memory.Caveat;
import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.TimeFunction;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** What some runs show, in a few plain sentences. None holds text that a user wrote. */
public final class Findings {
  private static final String PAPER = "Weder, Baruteau & Mordasini (2025) find 0.3 to 0.4.";

  private static final String WINDOWS =
      "Most of that error is from the choice of azimuth windows. ";

  private Findings() {}

  /** The findings, the weightiest first. */
  public static List<String> of(Assessment assessment) {
    List<Measurement> runs = assessment.runs().stream().map(Assessment.Run::measurement).toList();
    List<String> findings = new ArrayList<>();
    if (runs.size() == 1) {
      findings.add(memory(runs.getFirst()));
      findings.add(motion(runs.getFirst()));
    } else {
      findings.add(memoryAcross(runs));
      findings.add(doubts(runs));
    }
    findings.add(models(assessment));
    if (runs.size() > 1 || assessment.calibration().isPresent()) {
      findings.add(calibration(assessment));
    }
    findings.removeIf(String::isEmpty);
    return findings;
  }

  /** The memory time of one run, and how far to trust it. */
  public static String memory(Measurement run) {
    if (run.has(Effect.UNDEFINED) || !run.memoryTime().isDefined()) {
      return "This run gives no memory time, because of " + run.reasons() + ".";
    }
    if (run.has(Caveat.Cause.NO_MEMORY_SIGNAL)) {
      return "This run gives no usable memory time, because of " + run.reasons() + ".";
    }
    boolean bound = run.has(Effect.LOWER_BOUND);
    String ratio =
        run.memoryOverViscous().isDefined()
            ? ": tau_memory/tau_vis " + (bound ? ">= " : "= ") + run.memoryOverViscous().format()
            : "";
    return "The horseshoe region remembers "
        + (bound ? "at least " : "")
        + "the last "
        + run.memoryTime().format()
        + " orbits"
        + ratio
        + ". "
        + (run.memoryTime().windows() > 0.8 * run.memoryTime().error() ? WINDOWS : "")
        + (run.reasons().isEmpty()
            ? PAPER
            : "Treat it with care, because of " + run.reasons() + ".");
  }

  /** The fitted memory factor and what it rests on, or why there is none. */
  public static String calibration(Assessment assessment) {
    return assessment
        .calibration()
        .map(Findings::calibration)
        .orElse(
            "No memory factor can be fitted: no run has both a positive memory time with an error"
                + " bar and a finite tau_vis above tau_lib/2.");
  }

  private static String calibration(Calibration fit) {
    String value = Estimate.format(fit.factor(), fit.error());
    String runs = fit.used().size() > 1 ? " fitted to " + count(fit.used().size(), "run") : "";
    String scatter =
        fit.runScatter() > 0
            ? " The runs differ by " + significant(fit.runScatter(), 2) + " beyond their errors."
            : "";
    return switch (fit.basis()) {
      case SOUND -> "The 1D model's memory factor" + runs + " is " + value + "." + scatter;
      case DOUBTFUL ->
          "The 1D model's memory factor%s is %s. It is provisional, as no run is free of doubt.%s"
              .formatted(runs, value, scatter);
      case LOWER_BOUND ->
          "The 1D model's memory factor is at least " + value + ". A fit needs a longer run.";
    };
  }

  private static String motion(Measurement run) {
    TimeFunction radius = run.seen().radius();
    String time = orbits(radius.end() - radius.start());
    String start = fixed(radius.at(radius.start()), 3);
    String end = fixed(radius.at(radius.end()), 3);
    double ratio = run.curve().getLast().ratio();
    return (start.equals(end)
            ? "The planet stays at r = %s for %s orbits.".formatted(start, time)
            : "In %s orbits the planet moves from r = %s to %s.".formatted(time, start, end))
        + (Double.isFinite(ratio)
            ? " Its trapped gas ends at I_lib/I_cross = " + fixed(ratio, 3) + "."
            : "");
  }

  private static String memoryAcross(List<Measurement> runs) {
    List<Measurement> settled =
        runs.stream()
            .filter(run -> !run.has(Effect.UNDEFINED))
            .filter(run -> run.memoryFactor().value() > 0 && !run.has(Effect.LOWER_BOUND))
            .toList();
    List<Measurement> sound = settled.stream().filter(run -> !run.has(Effect.DOUBTFUL)).toList();
    List<Estimate> values =
        (sound.isEmpty() ? settled : sound)
            .stream()
                .map(Measurement::memoryOverViscous)
                .sorted(Comparator.comparingDouble(Estimate::value))
                .toList();
    if (values.isEmpty()) {
      return "None of the " + runs.size() + " runs gives a settled memory time.";
    }
    String range =
        values.size() == 1
            ? "is " + values.getFirst().format()
            : "lies between " + values.getFirst().format() + " and " + values.getLast().format();
    String which = values.size() == runs.size() ? "All " : values.size() + " of the ";
    return "%s%s runs %s a %s memory time: tau_memory/tau_vis %s. %s"
        .formatted(
            which,
            runs.size(),
            values.size() == 1 ? "gives" : "give",
            sound.isEmpty() ? "provisional" : "sound",
            range,
            PAPER);
  }

  /** The commonest three. */
  private static String doubts(List<Measurement> runs) {
    String doubts =
        runs.stream()
            .flatMap(run -> run.caveats().stream())
            .filter(caveat -> caveat.effect() != Effect.NOTE)
            .collect(groupingBy(Caveat::cause, TreeMap::new, counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(3)
            .map(doubt -> doubt.getKey().phrase() + " (" + count(doubt.getValue(), "run") + ")")
            .collect(joining(", "));
    return doubts.isEmpty() ? "" : "The main reasons for care: " + doubts + ".";
  }

  /** Which 1D model comes closest to 2D; empty if none applies. */
  public static String models(Assessment assessment) {
    List<Standing> ranking = assessment.ranking();
    if (ranking.isEmpty()) {
      return "";
    }
    Standing best = ranking.getFirst();
    long fair = assessment.runs().stream().filter(Assessment.Run::isFairTest).count();
    if (fair == 0) {
      return "The ranking of the 1D models means little: it takes a run of several libration times, with a low-mass planet on a circular orbit.";
    }
    boolean many = assessment.runs().size() > 1;
    StringBuilder text =
        new StringBuilder(
            "The closest 1D model%s is `%s`, with rms errors of %s."
                .formatted(many ? " over " + count(fair, "run") : "", best.name(), errors(best)));
    ranking.stream()
        .filter(model -> model.rank() > 0 && model.runaways() == best.runaways())
        .min(Comparator.comparingDouble(model -> model.errors().ratio()))
        .filter(model -> model.errors().ratio() < best.errors().ratio() / 2)
        .ifPresent(
            model ->
                text.append(
                    " But it misses I_lib/I_cross by %s, where `%s` is within %s."
                        .formatted(
                            significant(best.errors().ratio(), 2),
                            model.name(),
                            significant(model.errors().ratio(), 2))));
    for (Standing model : ranking) {
      if (model.model() == TrackModel.NONE && model.rank() > 1) {
        text.append(" With no dynamical torque the errors are ").append(errors(model)).append('.');
      }
    }
    for (Standing model : ranking) {
      if (model.runaways() > 0) {
        text.append(
            " `%s` runs away%s."
                .formatted(model.name(), many ? " in " + count(model.runaways(), "run") : ""));
      }
    }
    return text.toString();
  }

  private static String errors(Standing model) {
    return significant(model.errors().radius(), 2)
        + " in radius and "
        + Words.percent(model.errors().rate())
        + " in rate";
  }
}
