package horseshoe.validation.report;

import static horseshoe.validation.report.Words.fixed;
import static horseshoe.validation.report.Words.orbits;
import static horseshoe.validation.report.Words.significant;

import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Errors;
import horseshoe.validation.compare.Ladder;
import horseshoe.validation.compare.Standing;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.MemorySample;
import horseshoe.validation.memory.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;

/** The tables that the page and the commands share. */
public final class Tables {
  private Tables() {}

  /** The late-time values of one run, and how they were taken. */
  public static Table measurement(Measurement run) {
    Method method = run.method();
    return new Table(
        List.of("Late-time value", ""),
        List.of(
            List.of("tau_memory/tau_vis", Words.value(run, run.memoryOverViscous())),
            List.of("tau_memory (orbits)", Words.value(run, run.memoryTime())),
            List.of("memory factor", Words.value(run, run.memoryFactor())),
            List.of("relaxation time (orbits)", plain(run.relaxationTime())),
            List.of("verdict", run.verdict()),
            List.of("parts of the error", errorParts(run)),
            List.of(
                "averaged over",
                orbits(method.lateFrom()) + " to " + orbits(method.lateTo()) + " orbits"),
            List.of("smoothed over", orbits(method.smoothing()) + " orbits"),
            List.of("trapped gas (rad)", Words.window(method.trapped())),
            List.of("crossing gas (rad)", Words.window(method.crossing()))));
  }

  /** The memory of one run at about ten times. */
  public static Table history(Measurement run) {
    List<MemorySample> curve = run.curve();
    int steps = Math.min(10, curve.size() - 1);
    List<List<String>> rows = new ArrayList<>();
    for (int step = 1; step <= steps; step++) {
      MemorySample sample = curve.get(step * (curve.size() - 1) / steps);
      rows.add(
          List.of(
              orbits(sample.orbits()),
              fixed(sample.radius(), 4),
              fixed(sample.ratio(), 4),
              fixed(sample.memoryTime(), 1),
              fixed(sample.memoryOverViscous(), 3)));
    }
    return new Table(
        List.of("orbits", "r_p", "I_lib/I_cross", "tau_memory", "tau_memory/tau_vis"), rows);
  }

  /** Each run's late-time values, and whether the calibration uses them. */
  public static Table runs(Assessment assessment) {
    List<List<String>> rows = new ArrayList<>();
    for (Assessment.Run each : assessment.runs()) {
      Measurement run = each.measurement();
      rows.add(
          List.of(
              Integer.toString(each.number()),
              run.name(),
              Words.brief(Ladder.cells(run)),
              length(run),
              wallTime(run),
              Words.value(run, run.memoryOverViscous()),
              Words.value(run, run.memoryFactor()),
              assessment.isCalibratedOn(each) ? "yes" : "no",
              run.verdict() + (run.reasons().isEmpty() ? "" : ": " + run.reasons())));
    }
    return new Table(
        List.of(
            "Run",
            "Name",
            "Cells",
            "Orbits",
            "Wall time",
            "tau_memory/tau_vis",
            "Factor",
            "Fitted",
            "Verdict"),
        rows);
  }

  /** The models from best to worst, with their rms errors. */
  public static Table ranking(List<Standing> ranking) {
    boolean anyRunaway = ranking.stream().anyMatch(model -> model.runaways() > 0);
    List<String> header =
        List.of("Rank", "Model", "Mean place", "r_p", "Rate", "I_lib/I_cross", "Runs away");
    int columns = header.size() - (anyRunaway ? 0 : 1);
    return new Table(
        header.subList(0, columns), ranking.stream().map(m -> row(m).subList(0, columns)).toList());
  }

  /** Each model's rms error in the rate on each run, with a star where it runs away. */
  public static Table rateErrors(Assessment assessment) {
    return errors(assessment, errors -> Words.percent(errors.rate()));
  }

  /** The same for I_lib/I_cross. */
  public static Table ratioErrors(Assessment assessment) {
    return errors(assessment, errors -> fixed(errors.ratio(), 4));
  }

  /** The values of each rung, and the memory that its estimate of the grid's diffusion leads to. */
  public static Table ladder(Ladder ladder) {
    List<List<String>> rows = new ArrayList<>();
    for (Measurement run : ladder.rungs()) {
      Estimate memory = run.memoryOverViscous();
      rows.add(
          List.of(
              Words.brief(Ladder.cells(run)),
              onItsGrid(memory),
              fixed(memory.value() + memory.resolution(), 2),
              onItsGrid(run.relaxationOverViscous()),
              String.format(Locale.ROOT, "%.3e", run.lateRate())));
    }
    return new Table(
        List.of(
            "Cells",
            "tau_memory/tau_vis",
            "Plus its resolution error",
            "tau_relax/tau_vis",
            "Rate"),
        rows);
  }

  /** The wall time of a run, if it is known. */
  public static String wallTime(Measurement run) {
    return run.seen().run().provenance().stream()
        .filter(fact -> fact.getKey().equals("Wall time"))
        .map(fact -> Words.duration(fact.getValue()))
        .findFirst()
        .orElse(Words.NOTHING);
  }

  /** The orbits that a run has reached, and those that it was to reach if it has not finished. */
  public static String length(Measurement run) {
    return orbits(run.seen().radius().end())
        + (run.has(Cause.UNFINISHED) ? " of " + orbits(run.setup().run().orbits()) : "");
  }

  private static Table errors(Assessment assessment, Function<Errors, String> shown) {
    List<Assessment.Run> compared =
        assessment.runs().stream().filter(run -> !run.models().isEmpty()).toList();
    List<String> header = new ArrayList<>(List.of("Run"));
    compared.stream().limit(1).forEach(run -> run.models().forEach(m -> header.add(m.name())));
    List<List<String>> rows = new ArrayList<>();
    for (Assessment.Run run : compared) {
      List<String> row = new ArrayList<>(List.of(Integer.toString(run.number())));
      run.models().forEach(m -> row.add(shown.apply(m.errors()) + (m.runsAway() ? "*" : "")));
      rows.add(row);
    }
    return new Table(header, rows);
  }

  private static String plain(Estimate estimate) {
    return estimate.isDefined() ? estimate.format() : Words.NOTHING;
  }

  private static String onItsGrid(Estimate estimate) {
    return estimate.isDefined()
        ? Estimate.format(estimate.value(), estimate.errorOnItsGrid())
        : Words.NOTHING;
  }

  private static List<String> row(Standing model) {
    return List.of(
        model.rank() == 0 ? "" : Integer.toString(model.rank()),
        model.name(),
        fixed(model.meanPlace(), 1),
        significant(model.errors().radius(), 2),
        Words.percent(model.errors().rate()),
        significant(model.errors().ratio(), 2),
        model.runaways() == 0 ? "" : "in " + Words.count(model.runaways(), "run"));
  }

  private static String errorParts(Measurement run) {
    Estimate time =
        run.memoryOverViscous().isDefined() ? run.memoryOverViscous() : run.memoryTime();
    return !time.isDefined()
        ? "-"
        : "scatter %s, windows %s, smoothing %s, disc evolution %s, resolution %s"
            .formatted(
                fixed(time.scatter(), 4),
                fixed(time.windows(), 4),
                fixed(time.smoothing(), 4),
                fixed(time.discEvolution(), 4),
                fixed(time.resolution(), 4));
  }
}
