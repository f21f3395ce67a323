package horseshoe.validation.report;

import static horseshoe.validation.report.Words.count;
import static horseshoe.validation.report.Words.fixed;
import static horseshoe.validation.report.Words.orbits;
import static horseshoe.validation.report.Words.significant;
import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.Setup;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.compare.Calibration;
import horseshoe.validation.compare.Ladder;
import horseshoe.validation.compare.Limit;
import horseshoe.validation.memory.Caveat;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** The sentences on the memory time, and on how far to trust it. */
public final class MemoryFindings {
  private static final String PAPER = "Weder, Baruteau & Mordasini (2025) find 0.3 to 0.4";

  // The paper's range is for τ_vis = 13 τ_lib and a planet of 0.08 thermal masses.
  private static final double FEWEST_LIBRATIONS = 7;
  private static final double MOST_THERMAL_MASSES = 0.16;

  private MemoryFindings() {}

  /** The memory time of one run. */
  public static String of(Measurement run) {
    if (run.has(Effect.UNDEFINED) || !run.memoryTime().isDefined()) {
      return "This run gives no memory time, because of " + run.reasons() + ".";
    }
    if (run.has(Cause.NO_MEMORY_SIGNAL)) {
      return "This run gives no usable memory time, because of " + run.reasons() + ".";
    }
    boolean bound = run.has(Effect.LOWER_BOUND);
    String ratio =
        run.memoryOverViscous().isDefined()
            ? ": tau_memory/tau_vis " + (bound ? ">= " : "= ") + run.memoryOverViscous().format()
            : "";
    return "The horseshoe region remembers %sthe last %s orbits%s, which %s."
        .formatted(bound ? "at least " : "", run.memoryTime().format(), ratio, trust(run));
  }

  /** What one run's value can be held against, and what its error is made of; may be empty. */
  public static String context(Measurement run) {
    Estimate memory = run.memoryOverViscous();
    if (run.has(Effect.UNDEFINED) || run.has(Cause.NO_MEMORY_SIGNAL) || !memory.isDefined()) {
      return "";
    }
    String cause =
        memory.resolution() > 0.8 * memory.error()
            ? "Most of that error is the grid's own diffusion, without which the value would be"
                + " about %s; `converge` measures it. "
                    .formatted(significant(memory.value() + memory.resolution(), 2))
            : memory.windows() > 0.8 * memory.error()
                ? "Most of that error is from the choice of azimuth windows. "
                : "";
    return cause
        + PAPER
        + (isLikeThePapers(run.setup())
            ? "."
            : ", but for a lighter planet or a less viscous disc, so this run neither confirms nor"
                + " refutes that.");
  }

  /** The one answer of several runs: their longest ladder's, if they have one with a memory. */
  static String headline(Assessment assessment) {
    return tellingLadder(assessment).map(MemoryFindings::of).orElseGet(() -> range(assessment));
  }

  /** What the single runs add to the headline. */
  static String details(Assessment assessment) {
    Optional<Ladder> ladder = tellingLadder(assessment);
    boolean comparable =
        assessment.runs().stream().anyMatch(run -> isLikeThePapers(Family.setup(run)));
    return Words.sentences(
        ladder.map(MemoryFindings::relaxation).orElse(""),
        ladder.isPresent() ? range(assessment) : "",
        comparable ? PAPER + "." : "",
        doubts(assessment),
        unfinished(assessment));
  }

  /** Where a ladder's memory time, relaxation time and rate lead. */
  public static List<String> conclusions(Ladder ladder) {
    return List.of(of(ladder), relaxation(ladder), rate(ladder));
  }

  private static String of(Ladder ladder) {
    Measurement finest = ladder.finest();
    if (!finest.memoryOverViscous().isSignal()) {
      return "At %s, not even the finest grid gives a tau_memory/tau_vis, because of %s."
          .formatted(Parameter.phrase(finest.setup()), finest.reasons());
    }
    String trust =
        finest.has(Effect.LOWER_BOUND)
            ? "; it is still growing then, so the settled value is higher"
            : finest.has(Effect.DOUBTFUL) ? "; even the finest " + trust(finest) : "";
    return "At %s, over orbits %s to %s, tau_memory/tau_vis %s%s."
        .formatted(
            Parameter.phrase(finest.setup()),
            orbits(finest.method().lateFrom()),
            orbits(finest.method().lateTo()),
            limit(ladder.memory(), ladder),
            trust);
  }

  private static String relaxation(Ladder ladder) {
    return "The trapped gas's relaxation time over tau_vis, a second estimate, "
        + limit(ladder.relaxation(), ladder)
        + ".";
  }

  private static String rate(Ladder ladder) {
    Limit rate = ladder.rate();
    int power = rate.value() == 0 ? 0 : (int) Math.floor(Math.log10(Math.abs(rate.value())));
    double unit = Math.pow(10, power);
    var shown = new Limit(rate.kind(), rate.value() / unit, rate.error() / unit, rate.order());
    return "The rate, in units of 1e" + power + ", " + limit(shown, ladder) + ".";
  }

  private static String limit(Limit limit, Ladder ladder) {
    String value = Estimate.format(limit.value(), limit.error());
    String grids =
        "%s of %s to %s cells"
            .formatted(
                count(ladder.rungs().size(), "grid"),
                Words.brief(Ladder.cells(ladder.rungs().getFirst())),
                Words.brief(Ladder.cells(ladder.finest())));
    String unsettled =
        ladder.rungs().size() < 3
            ? ", as " + grids + " are too few to extrapolate"
            : ", as "
                + grids
                + " are not yet converging"
                + (Double.isNaN(limit.order()) ? "" : " (order " + fixed(limit.order(), 1) + ")");
    return switch (limit.kind()) {
      case CONVERGING ->
          "is %s, extrapolated from %s that converge at order %s"
              .formatted(value, grids, fixed(limit.order(), 1));
      case LOWER_BOUND -> "is at least " + value + unsettled;
      case UPPER_BOUND -> "is at most " + value + unsettled;
      case SCATTERED ->
          "is " + value + ", with no order of convergence, as " + grids + " do not move it one way";
      case UNDEFINED -> "is undefined";
    };
  }

  private static Optional<Ladder> tellingLadder(Assessment assessment) {
    return assessment.ladders().stream()
        .filter(ladder -> ladder.memory().kind() != Limit.Kind.UNDEFINED)
        .filter(ladder -> ladder.finest().memoryOverViscous().isSignal())
        .findFirst();
  }

  /** Over the runs of the calibration that show a memory, so that the two tell one story. */
  private static String range(Assessment assessment) {
    Optional<Calibration> fit = assessment.calibration();
    if (fit.isEmpty()) {
      return "None of the " + assessment.runs().size() + " runs gives a memory time.";
    }
    List<Estimate> values =
        fit.get().used().stream()
            .filter(run -> !run.has(Cause.NO_MEMORY_SIGNAL))
            .map(Measurement::memoryOverViscous)
            .sorted(Comparator.comparingDouble(Estimate::value))
            .toList();
    String range =
        values.size() == 1
            ? "is " + values.getFirst().format()
            : "lies between " + values.getFirst().format() + " and " + values.getLast().format();
    range +=
        fit.get()
            .longer()
            .map(
                run ->
                    ", but it is at least %s at %s"
                        .formatted(run.memoryOverViscous().format(), Parameter.phrase(run.setup())))
            .orElse("");
    String cases = count(values.size(), "case");
    return switch (fit.get().basis()) {
      case SOUND ->
          "In the %s with a sound memory time, each on one grid, tau_memory/tau_vis %s."
              .formatted(cases, range);
      case DOUBTFUL ->
          "No run gives a sound memory time; in the %s with a doubtful one, tau_memory/tau_vis %s."
              .formatted(cases, range);
      case LOWER_BOUND ->
          "No run gives a settled memory time, and tau_memory/tau_vis is at least %s."
              .formatted(values.getFirst().format());
    };
  }

  private static String trust(Measurement run) {
    return run.reasons().isEmpty() ? "is sound" : "needs care because of " + run.reasons();
  }

  private static boolean isLikeThePapers(Setup setup) {
    double r = setup.planet().radius();
    HorseshoeScales scales = HorseshoeScales.of(setup, r);
    return scales.viscousTime() > FEWEST_LIBRATIONS * scales.librationTime()
        && setup.planet().massRatio() < MOST_THERMAL_MASSES * setup.disc().thermalMassAt(r);
  }

  /** The commonest three. */
  private static String doubts(Assessment assessment) {
    String doubts =
        assessment.runs().stream()
            .flatMap(
                run ->
                    run.measurement().caveats().stream()
                        .filter(caveat -> caveat.effect() != Effect.NOTE)
                        .map(Caveat::cause)
                        .distinct())
            .collect(groupingBy(cause -> cause, TreeMap::new, counting()))
            .entrySet()
            .stream()
            .sorted(Map.Entry.comparingByValue(Comparator.reverseOrder()))
            .limit(3)
            .map(doubt -> doubt.getKey().phrase() + " (" + count(doubt.getValue(), "run") + ")")
            .collect(joining(", "));
    return doubts.isEmpty() ? "" : "The main reasons for care: " + doubts + ".";
  }

  private static String unfinished(Assessment assessment) {
    long runs =
        assessment.runs().stream().filter(run -> run.measurement().has(Cause.UNFINISHED)).count();
    return runs == 0
        ? ""
        : "%d of the %d runs did not finish, and nothing is extrapolated from an unfinished run."
            .formatted(runs, assessment.runs().size());
  }
}
