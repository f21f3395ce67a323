package horseshoe.validation.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import horseshoe.core.Grid;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Setup;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.Stretch;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * Finished runs of one case that differ only in their rings, all measured over the same stretch.
 *
 * @param rungs at least two, from the coarsest to the finest
 */
public record Ladder(List<Measurement> rungs) {

  /** The ladders among some runs, the one with the most rungs first. */
  public static List<Ladder> among(List<Measurement> runs) {
    return runs.stream()
        .filter(run -> run.seen().isFinished() && !run.has(Cause.HELD))
        .collect(groupingBy(run -> allButRings(run.setup()), LinkedHashMap::new, toList()))
        .values()
        .stream()
        .flatMap(group -> of(group).stream())
        .sorted(Comparator.comparingInt(ladder -> -ladder.rungs.size()))
        .toList();
  }

  /** The rings across 2 x_s at the start, which name a rung. */
  public static double cells(Measurement run) {
    Setup setup = run.setup();
    return setup.grid().follows()
        ? setup.grid().horseshoeCells()
        : HorseshoeScales.cellsAcross(setup, setup.planet().radius());
  }

  /** The finest rung. */
  public Measurement finest() {
    return rungs.getLast();
  }

  /** Where τ_memory/τ_vis goes as the cells shrink. */
  public Limit memory() {
    return limit(Measurement::memoryOverViscous);
  }

  /** Where the relaxation time over τ_vis goes. */
  public Limit relaxation() {
    return limit(Measurement::relaxationOverViscous);
  }

  /** Where the rate goes. The planet's path is known exactly on each grid. */
  public Limit rate() {
    return Limit.of(sizes(), rungs.stream().mapToDouble(Measurement::lateRate).toArray(), 0);
  }

  private Limit limit(Function<Measurement, Estimate> quantity) {
    double[] values = rungs.stream().map(quantity).mapToDouble(Estimate::value).toArray();
    return Limit.of(sizes(), values, quantity.apply(finest()).errorOnItsGrid());
  }

  private double[] sizes() {
    return rungs.stream().mapToDouble(run -> 1 / cells(run)).toArray();
  }

  /** Of two runs with the same rings the longer is taken. The shortest rung sets the stretch. */
  private static Optional<Ladder> of(List<Measurement> group) {
    Comparator<Measurement> byEnd = Comparator.comparingDouble(run -> run.method().lateTo());
    Map<Double, Measurement> byCells = new TreeMap<>();
    group.stream().sorted(byEnd).forEachOrdered(run -> byCells.put(cells(run), run));
    Stretch late = byCells.values().stream().min(byEnd).orElseThrow().method().late();
    List<Measurement> covering =
        byCells.values().stream().filter(run -> run.seen().span().from() <= late.from()).toList();
    return covering.size() < 2
        ? Optional.empty()
        : Optional.of(new Ladder(covering.stream().map(run -> run.until(late.to())).toList()));
  }

  /** The cells in azimuth and in the wake may be refined along with the rings. */
  private static List<Object> allButRings(Setup setup) {
    Grid grid = setup.grid();
    return List.of(
        Cases.physics(setup),
        setup.numerics(),
        setup.damping(),
        List.of(grid.spacing(), grid.rMin(), grid.rMax(), grid.spongeHeights()));
  }
}
