package horseshoe.validation.compare;

import horseshoe.core.Damping;
import horseshoe.core.Grid;
import horseshoe.core.ModelChoice;
import horseshoe.core.Numerics;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Measurement;
import java.util.Comparator;
import java.util.List;

/** Tells which runs are of one case: the same disc and planet, on whatever grid. */
public final class Cases {
  /** The finer run is the greater. */
  static final Comparator<Measurement> BY_CELLS =
      Comparator.<Measurement>comparingDouble(Ladder::cells)
          .thenComparingInt(run -> run.setup().grid().nphi())
          .thenComparingDouble(run -> run.seen().radius().end());

  /** The run that shows more of its case is the greater, unless its grid is too coarse. */
  static final Comparator<Measurement> BY_REACH =
      Comparator.<Measurement, Boolean>comparing(run -> !run.has(Cause.FEW_CELLS))
          .thenComparingLong(run -> Math.round(run.seen().radius().end() / 100))
          .thenComparing(BY_CELLS);

  private Cases() {}

  /** A setup without its grid, its length and all else that is not physics. */
  public static Setup physics(Setup setup) {
    return setup
        .with(Grid.DEFAULT)
        .with(Damping.DEFAULT)
        .with(Numerics.DEFAULT)
        .with(RunPlan.DEFAULT)
        .with(ModelChoice.DEFAULT)
        .withTracers(List.of())
        .withTitle("");
  }

  /**
   * Whether the same case is among the others on a better grid or scheme, so that it would count
   * twice.
   */
  static boolean isOutdone(
      Measurement run, List<Measurement> others, Comparator<Measurement> better) {
    Setup physics = physics(run.setup());
    return others.stream()
        .filter(
            other ->
                !other.setup().grid().equals(run.setup().grid())
                    || !other.setup().numerics().equals(run.setup().numerics()))
        .anyMatch(
            other -> physics(other.setup()).equals(physics) && better.compare(other, run) > 0);
  }
}
