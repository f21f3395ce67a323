package horseshoe.hydro2d.simd;

import horseshoe.core.DiscSample;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Fluid;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Stages;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Shares the rings out among threads, each of which sweeps over its {@link Block}. */
public final class SimdBackend implements Backend {
  /** A narrower block would spend more on its edges than on its own rings. */
  private static final int FEWEST_RINGS = 4;

  private final Geometry geometry;
  private final State state;
  private final Ledger ledger;
  private final Block[] blocks;
  private final Team team;
  private final IntConsumer advanceBlock;

  /** Makes room for a setup's gas, and starts as many of the threads as the rings can occupy. */
  public SimdBackend(Setup setup, int threads) {
    geometry = new Geometry(setup);
    int count = blocks(setup.grid(), threads);
    int[] bounds = new int[count + 1];
    Arrays.setAll(bounds, block -> (int) ((long) block * setup.grid().nr() / count));
    state = new State(geometry, bounds);
    ledger = new Ledger(geometry);
    blocks = new Block[count];
    for (int block = 0; block < count; block++) {
      blocks[block] = new Block(geometry, state, ledger, bounds[block], bounds[block + 1]);
    }
    team = new Team(count);
    advanceBlock = block -> blocks[block].advance();
  }

  private static int blocks(Grid grid, int threads) {
    return Math.max(1, Math.min(threads, grid.nr() / FEWEST_RINGS));
  }

  /** The bytes that it holds for a setup. */
  public static long memoryNeeded(Setup setup, int threads) {
    Grid grid = setup.grid();
    int count = blocks(grid, threads);
    long rings =
        grid.nr() + 2L * Rings.GHOSTS + 2L * Schedule.reach(Stages.of(setup)) * (count - 1);
    long rows =
        rings * (Field.of(setup).size() + 1)
            + (long) count * Block.ROWS_PER_FLUID * Fluid.of(setup).size();
    return rows * Lanes.rowLength(grid.nphi()) * Double.BYTES;
  }

  @Override
  public void advance(double[] step, double[] survey) {
    begin(step);
    team.run(advanceBlock);
    state.flip();
    ledger.addUp(survey);
  }

  @Override
  public void survey(double[] step, double[] survey) {
    begin(step);
    team.run(block -> blocks[block].survey());
    ledger.addUp(survey);
    survey[Survey.FLOOR_MASS] = 0;
  }

  private void begin(double[] step) {
    System.arraycopy(step, 0, geometry.step, 0, geometry.step.length);
    geometry.tables.moveTo(step);
  }

  @Override
  public DiscSample totals(double orbits) {
    team.run(block -> blocks[block].total());
    return ledger.totals(orbits);
  }

  @Override
  public void load(Fields band) {
    state.load(geometry, band);
  }

  @Override
  public Fields read(int first, int count) {
    int n = geometry.lanes.cells;
    Map<String, double[]> fields = new LinkedHashMap<>();
    for (int slot = 0; slot < geometry.fields.size(); slot++) {
      double[] values = new double[count * n];
      for (int row = 0; row < count; row++) {
        geometry.lanes.toCells(state.now(first + row).fields[slot], values, row * n);
      }
      fields.put(geometry.fields.get(slot).name(), values);
    }
    return new Fields(geometry.tables.mesh(), first, fields);
  }

  @Override
  public String name() {
    return "simd";
  }

  @Override
  public String device() {
    return "CPU, "
        + VectorHardware.bits()
        + "-bit vectors, "
        + blocks.length
        + (blocks.length == 1 ? " thread" : " threads");
  }

  @Override
  public Optional<String> warning() {
    return VectorHardware.warning();
  }

  @Override
  public void close() {
    team.close();
  }
}
