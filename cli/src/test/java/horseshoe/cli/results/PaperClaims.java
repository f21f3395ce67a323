package horseshoe.cli.results;

import static horseshoe.cli.results.StoredRuns.flat;
import static horseshoe.cli.results.StoredRuns.lighter;
import static horseshoe.cli.results.StoredRuns.paper;
import static horseshoe.cli.results.StoredRuns.thick;
import static horseshoe.tracks.TrackModel.MEMORY;
import static horseshoe.tracks.TrackModel.MIXING;
import static horseshoe.tracks.TrackModel.NONE;
import static horseshoe.tracks.TrackModel.STEADY;

import horseshoe.core.Setup;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.compare.Assessment.Run;
import horseshoe.validation.compare.Comparison;
import horseshoe.validation.compare.Limit;
import horseshoe.validation.compare.SmoothedTrack;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.TimeFunction;
import horseshoe.validation.report.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.NoSuchElementException;
import java.util.function.Supplier;

/**
 * What Weder, Baruteau &amp; Mordasini (2025) say of their 2D runs, each with the test that settles
 * it. A claim is open unless its runs are stored and reach the times that it names. "Close" is
 * within 10 %.
 */
final class PaperClaims {
  private static final double CLOSE = 0.1;

  // A miss smaller than these changes its sign with the grid or the time, and settles nothing.
  private static final double SMALLEST_RATIO_MISS = 0.001;
  private static final double SMALLEST_RADIUS_MISS = 0.005;

  private record Outcome(String verdict, String figures) {}

  private final StoredRuns runs;
  private final List<List<String>> rows = new ArrayList<>();
  private boolean coarse;

  private PaperClaims(StoredRuns runs) {
    this.runs = runs;
  }

  static Table of(StoredRuns runs) {
    var claims = new PaperClaims(runs);
    claims.ofTheMemory();
    claims.ofSlowedPlanets();
    claims.ofSteeperDiscs();
    claims.ofTheModels();
    claims.ofOtherDiscs();
    return new Table(List.of("The paper finds", "We find", "Verdict"), claims.rows);
  }

  private void ofTheMemory() {
    claim("α = 10⁻⁵: τ_memory/τ_vis is 0.3 to 0.4", this::memoryTime);
    claim("It is alike for β = ½ and 1", () -> alike(paper(0.5, 1e-5), paper(1, 1e-5)));
    claim(
        "It depends weakly on Q (8 and 16, β = 1)",
        () -> alike(paper(1, 1e-5), lighter(1, 1e-5, 16)));
  }

  private void ofSlowedPlanets() {
    claim(
        "β = 1, α = 10⁻⁴: R starts slightly below 1.007",
        () -> rising("R = %2$.4f at 50 orbits", 1, ratio(paper(1, 1e-4), 50), 1.0071));
    claim(
        "β = 1: the planet is slowest at α = 10⁻⁵, then at 10⁻³ and 10⁻⁴, and faster still at β = 3/2",
        () ->
            rising(
                "It moves %.3f, %.3f, %.3f and %.3f in 1000 orbits",
                moved(paper(1, 1e-5)),
                moved(paper(1, 1e-3)),
                moved(paper(1, 1e-4)),
                moved(paper(1.5, 1e-5))));
    claim(
        "β = 1, α = 10⁻⁵: it slows down at first",
        () ->
            rising(
                "Its speed is %2$.2e at 100 orbits, and %1$.2e at 500",
                speed(paper(1, 1e-5), 500), speed(paper(1, 1e-5), 100)));
    claim(
        "β = ½: R is above 1, and higher at lower α",
        () ->
            rising(
                "R = %2$.3f at α = 10⁻⁴ and %3$.3f at 10⁻⁵, at 1000 orbits",
                1, ratio(paper(0.5, 1e-4), 1000), ratio(paper(0.5, 1e-5), 1000)));
    claim(
        "β = 1, α = 10⁻⁵: R is nearly steady after 1500 orbits",
        () -> {
          double early = ratio(paper(1, 1e-5), 1500);
          double late = ratio(paper(1, 1e-5), 2500);
          return outcome(
              isClose(late - 1, early - 1), "R = %.3f then, and %.3f at 2500", early, late);
        });
    claim(
        "α = 10⁻⁴: R is larger for smaller β and smaller Q",
        () ->
            rising(
                "R = %.3f (β = 1, Q = 16), %.3f (1, 8) and %.3f (½, 8) at 1000 orbits",
                ratio(lighter(1, 1e-4, 16), 1000),
                ratio(paper(1, 1e-4), 1000),
                ratio(paper(0.5, 1e-4), 1000)));
  }

  private void ofSteeperDiscs() {
    claim(
        "β = 3/2: R stays 1, and the planet reaches r = 0.5 after about 2000 orbits or more",
        () -> {
          double ratio = ratio(paper(1.5, 1e-5), 1000);
          double arrival = arrival(paper(1.5, 1e-5));
          return outcome(
              Math.abs(ratio - 1) < 0.005 && arrival > 2000 * (1 - CLOSE),
              "At α = 10⁻⁵, R = %.3f at 1000 orbits, and it takes %.0f",
              ratio,
              arrival);
        });
    claim(
        "β = 3/2: after 1500 orbits the torque is slightly above the static one",
        () ->
            rising(
                "At α = 10⁻⁵ it is %2$.2f times that at 1700",
                1,
                speed(paper(1.5, 1e-5), 1700) / -model(paper(1.5, 1e-5), NONE).track().rateAt(1700),
                1.25));
    claim(
        "β = 2, α = 10⁻⁵: the planet reaches r = 0.5 after 1000 to 1500 orbits",
        () -> {
          double arrival = arrival(paper(2, 1e-5));
          Outcome found = rising("After %2$.0f", 1000, arrival, 1500);
          boolean justOutside =
              found.verdict().equals("refuted")
                  && isClose(arrival, Math.clamp(arrival, 1000, 1500));
          return justOutside ? new Outcome("open", found.figures() + ", just outside") : found;
        });
    claim(
        "β = 2: it arrives sooner at lower α",
        () ->
            rising(
                "After %.0f orbits at α = 10⁻⁵, and %.0f at 10⁻⁴",
                arrival(paper(2, 1e-5)), arrival(paper(2, 1e-4))));
    claim(
        "β = 2, α = 10⁻⁵: R is below 1 and falls",
        () ->
            rising(
                "R = %2$.3f at 300 orbits, and %1$.3f at 600",
                ratio(paper(2, 1e-5), 600), ratio(paper(2, 1e-5), 300), 1));
  }

  private void ofTheModels() {
    claim(
        "`memory`, β = ½, α = 10⁻⁴: R is high, and the planet too slow",
        () -> misses(paper(0.5, 1e-4), MEMORY, 1));
    claim(
        "`mixing`, β = 1, α = 10⁻⁵: late R is high, and the planet too slow",
        () -> misses(paper(1, 1e-5), MIXING, 1));
    claim(
        "`steady`, β = 1, α = 10⁻⁵: R is low, and the planet too fast",
        () -> misses(paper(1, 1e-5), STEADY, -1));
    claim(
        "`memory`, β = 2, α = 10⁻⁵: the planet is too fast",
        () ->
            rising(
                "It arrives after %.0f orbits, against %.0f",
                model(paper(2, 1e-5), MEMORY).raw().last().orbits(), arrival(paper(2, 1e-5))));
    claim(
        "`mixing`, β = 2, α = 10⁻⁵: it is very close",
        () -> {
          double arrival = arrival(paper(2, 1e-5));
          double modelled = model(paper(2, 1e-5), MIXING).raw().last().orbits();
          return outcome(
              isClose(modelled, arrival),
              "It arrives after %.0f orbits, against %.0f",
              modelled,
              arrival);
        });
  }

  private void ofOtherDiscs() {
    claim(
        "No flaring, β = 1, α = 10⁻⁵: `memory` agrees well", () -> follows(flat(1, 1e-5), MEMORY));
    claim(
        "h = 0.07, β = 1: the planet starts about twice as fast",
        () -> {
          double factor = speed(thick(1), 50) / speed(paper(1, 1e-5), 50);
          return outcome(isClose(factor, 2), "%.2f times, at 50 orbits", factor);
        });
    claim(
        "h = 0.07, β = 1: R keeps rising, to above that of h = 0.05",
        () -> {
          double early = ratio(thick(1), 1000);
          double late = ratio(thick(1), 1500);
          double thin = ratio(paper(1, 1e-5), 1500);
          return outcome(
              late > Math.max(early, thin),
              "R = %.3f at 1000 orbits and %.3f at 1500, against %.3f",
              early,
              late,
              thin);
        });
    claim("h = 0.07, β = 1: `mixing` is nearly exact", () -> follows(thick(1), MIXING));
  }

  /** Only a ladder that converges, or a bound beyond the range, can settle it. */
  private Outcome memoryTime() {
    Limit limit = runs.assessment().ladders().getFirst().memory();
    double outside = Math.max(0.3 - limit.value(), limit.value() - 0.4);
    String value = Estimate.format(limit.value(), limit.error());
    boolean growing = runs.assessment().ladders().getFirst().finest().has(Effect.LOWER_BOUND);
    return switch (growing ? Limit.Kind.LOWER_BOUND : limit.kind()) {
      case CONVERGING, SCATTERED ->
          new Outcome(
              outside > 2 * limit.error()
                  ? "refuted"
                  : outside <= 0 && limit.error() < 0.1 ? "confirmed" : "open",
              value);
      case LOWER_BOUND ->
          new Outcome(
              limit.value() - 2 * limit.error() > 0.4 ? "refuted" : "open", "At least " + value);
      case UPPER_BOUND ->
          new Outcome(
              limit.value() + 2 * limit.error() < 0.3 ? "refuted" : "open", "At most " + value);
      case UNDEFINED -> throw new NoSuchElementException();
    };
  }

  /** Within a quarter, which is the width of the paper's own range. */
  private Outcome alike(Setup one, Setup other) {
    List<Measurement> both =
        List.of(reaching(one, 1000).measurement(), reaching(other, 1000).measurement());
    double end = both.stream().mapToDouble(run -> run.method().lateTo()).min().orElseThrow();
    List<Measurement> cut = both.stream().map(run -> run.until(end)).toList();
    double first = cut.get(0).memoryOverViscous().value();
    double second = cut.get(1).memoryOverViscous().value();
    Outcome outcome =
        outcome(
            Math.abs(first - second) < Math.max(first, second) / 4,
            "%.2f and %.2f, by %.0f orbits",
            first,
            second,
            end);
    return cut.stream().anyMatch(run -> run.has(Effect.LOWER_BOUND))
        ? new Outcome("open", outcome.figures() + ", and still growing")
        : outcome;
  }

  /** Whether a model's R and radius are both too high (+1), or both too low (−1). */
  private Outcome misses(Setup setup, TrackModel name, int sign) {
    Measurement run = reaching(setup, 1000).measurement();
    double late = run.method().lateTo() - run.method().smoothing() / 2;
    SmoothedTrack track = model(setup, name).track();
    double ratio = track.ratioAt(late) - ratio(setup, late);
    double radius = track.radiusAt(late) - run.seen().radius().at(late);
    Outcome found =
        outcome(
            sign * ratio > 0 && sign * radius > 0,
            "At %.0f orbits R is off by %+.4f, and r by %+.3f",
            late,
            ratio,
            radius);
    double weaker =
        Math.min(sign * ratio / SMALLEST_RATIO_MISS, sign * radius / SMALLEST_RADIUS_MISS);
    return Math.abs(weaker) < 1 ? new Outcome("open", found.figures()) : found;
  }

  private Outcome follows(Setup setup, TrackModel name) {
    double error = reaching(setup, 1000).model(name).orElseThrow().errors().rate();
    return outcome(error < CLOSE, "Its rate is off by %.0f %%", 100 * error);
  }

  private void claim(String text, Supplier<Outcome> test) {
    coarse = false;
    try {
      Outcome found = test.get();
      rows.add(
          List.of(text, found.figures(), found.verdict() + (coarse ? ", on a coarse grid" : "")));
    } catch (NoSuchElementException _) {
      rows.add(List.of(text, "Not run, or not far enough", "open"));
    }
  }

  private double ratio(Setup setup, double orbits) {
    return SmoothedTrack.of(reaching(setup, orbits).measurement()).ratioAt(orbits);
  }

  private double speed(Setup setup, double orbits) {
    return -SmoothedTrack.of(reaching(setup, orbits).measurement()).rateAt(orbits);
  }

  private double moved(Setup setup) {
    return 1 - reaching(setup, 1000).measurement().seen().radius().at(1000);
  }

  private double arrival(Setup setup) {
    TimeFunction radius = reaching(setup, 0).measurement().seen().radius();
    if (radius.at(radius.end()) > 0.5) {
      throw new NoSuchElementException();
    }
    return radius.end();
  }

  private Comparison model(Setup setup, TrackModel name) {
    return reaching(setup, 0).model(name).orElseThrow();
  }

  private Run reaching(Setup setup, double orbits) {
    Run run =
        runs.find(setup)
            .filter(each -> each.measurement().seen().span().to() >= orbits)
            .orElseThrow();
    coarse |= run.measurement().has(Cause.FEW_CELLS);
    return run;
  }

  private static Outcome rising(String format, double... values) {
    boolean rises = true;
    List<Object> shown = new ArrayList<>();
    for (int i = 0; i < values.length; i++) {
      rises &= i == 0 || values[i] > values[i - 1];
      shown.add(values[i]);
    }
    return outcome(rises, format, shown.toArray());
  }

  private static boolean isClose(double value, double expected) {
    return Math.abs(value / expected - 1) < CLOSE;
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation needs a library that we do not ship.
  private static Outcome outcome(boolean holds, String format, Object... values) {
    return new Outcome(holds ? "confirmed" : "refuted", String.format(Locale.ROOT, format, values));
  }
}
