package horseshoe.validation.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import horseshoe.core.Viscosity;
import horseshoe.validation.memory.Caveat;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Caveat.Effect;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import org.hipparchus.distribution.continuous.ChiSquaredDistribution;

/**
 * The memory factor f in τ_memory = f (τ_vis − τ_lib/2) that fits some runs best.
 *
 * @param error its 68 % uncertainty
 * @param runScatter how much the runs' own factors differ beyond their error bars
 * @param used the runs that it rests on
 * @param byViscosity the factor at each viscosity, if one does not fit them all; else empty
 * @param longer a run whose mere lower bound is already above the fit
 */
public record Calibration(
    Basis basis,
    double factor,
    double error,
    double runScatter,
    List<Measurement> used,
    List<AtViscosity> byViscosity,
    Optional<Measurement> longer) {

  /** Viscosities are said to disagree if chance parts them so far less often than this. */
  private static final double CHANCE = 0.05;

  /** The fit to the runs of one viscosity alone. */
  public record AtViscosity(Viscosity viscosity, double factor, double error) {}

  /** The kinds of run that a fit can rest on. Only the best kind at hand is used. */
  public enum Basis {
    SOUND,
    DOUBTFUL,
    LOWER_BOUND;

    /** That a run shows no memory is a result, and no fault of the run. */
    private static Basis of(Measurement run) {
      if (run.has(Effect.LOWER_BOUND)) {
        return LOWER_BOUND;
      }
      boolean doubtful =
          run.caveats().stream()
              .filter(caveat -> caveat.cause() != Cause.NO_MEMORY_SIGNAL)
              .map(Caveat::effect)
              .anyMatch(Effect.DOUBTFUL::equals);
      return doubtful ? DOUBTFUL : SOUND;
    }
  }

  /**
   * The fit, or nothing if no run shows a memory. The runs that show one settle the basis, and a
   * null result then counts if it is no worse, whatever its sign. Each case counts once, on its
   * finest grid.
   */
  public static Optional<Calibration> of(List<Measurement> runs) {
    List<Measurement> usable =
        runs.stream()
            // In a wind the gas moves past the planet at another rate than the one inverted.
            .filter(run -> !run.has(Effect.UNDEFINED) && !run.has(Cause.WIND))
            .filter(
                run -> run.memoryFactor().isDefined() && run.memoryFactor().errorOnItsGrid() > 0)
            .toList();
    return usable.stream()
        .filter(run -> !run.has(Cause.NO_MEMORY_SIGNAL))
        .map(Basis::of)
        .min(Comparator.naturalOrder())
        .map(
            best ->
                best == Basis.LOWER_BOUND
                    ? bound(highestBound(usable).orElseThrow())
                    : fit(best, usable));
  }

  /** The line for the {@code [model1d]} table of a setup. */
  public String setupLine() {
    String comment =
        switch (basis) {
          case SOUND -> byViscosity.isEmpty() && longer.isEmpty() ? "" : "  # not for every case";
          case DOUBTFUL -> "  # provisional";
          case LOWER_BOUND -> "  # a lower bound";
        };
    return "memory_factor = "
        + Estimate.round(factor, Math.min(error, factor)).toPlainString()
        + comment;
  }

  private static Optional<Measurement> highestBound(List<Measurement> runs) {
    return runs.stream()
        .filter(run -> Basis.of(run) == Basis.LOWER_BOUND)
        .max(Comparator.comparingDouble(Calibration::surelyAbove));
  }

  private static double surelyAbove(Measurement run) {
    return run.memoryFactor().value() - run.memoryFactor().errorOnItsGrid();
  }

  private static Calibration bound(Measurement run) {
    Estimate bound = run.memoryFactor();
    return new Calibration(
        Basis.LOWER_BOUND,
        bound.value(),
        bound.error(),
        0,
        List.of(run),
        List.of(),
        Optional.empty());
  }

  private static Calibration fit(Basis basis, List<Measurement> usable) {
    List<Measurement> good =
        usable.stream().filter(run -> Basis.of(run).compareTo(basis) <= 0).toList();
    List<Measurement> runs =
        good.stream().filter(run -> !Cases.isOutdone(run, good, Cases.BY_CELLS)).toList();
    WeightedMean all = mean(runs);
    return new Calibration(
        basis,
        Math.max(all.value(), 0),
        all.error(),
        all.excessScatter(),
        runs,
        byViscosity(runs),
        highestBound(usable).filter(run -> surelyAbove(run) > all.value() + all.error()));
  }

  /** The χ² that a factor for each viscosity takes away is the test. */
  private static List<AtViscosity> byViscosity(List<Measurement> runs) {
    var groups =
        runs.stream()
            .collect(
                groupingBy(run -> run.setup().disc().viscosity(), LinkedHashMap::new, toList()));
    double within = groups.values().stream().mapToDouble(group -> mean(group).chiSquared()).sum();
    double between = mean(runs).chiSquared() - within;
    if (groups.size() < 2
        || new ChiSquaredDistribution(groups.size() - 1).cumulativeProbability(between)
            < 1 - CHANCE) {
      return List.of();
    }
    return groups.entrySet().stream()
        .map(
            g ->
                new AtViscosity(g.getKey(), mean(g.getValue()).value(), mean(g.getValue()).error()))
        .sorted(Comparator.comparingDouble(group -> group.viscosity().at(1, 1)))
        .toList();
  }

  private static WeightedMean mean(List<Measurement> runs) {
    return new WeightedMean(runs.stream().map(Measurement::memoryFactor).toList());
  }
}
