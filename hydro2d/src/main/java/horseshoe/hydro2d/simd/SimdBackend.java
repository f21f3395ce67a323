package horseshoe.hydro2d.simd;

import horseshoe.core.DiscSample;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.hydro2d.scheme.Backend;
import horseshoe.hydro2d.scheme.Step;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntConsumer;

/** Shares the rings out among threads, each of which runs a {@link Sweep} over its block. */
public final class SimdBackend implements Backend {
  /** A narrower block would spend more on its edges than on its own rings. */
  private static final int FEWEST_RINGS = 4;

  private final Mesh mesh;
  private final Geometry geometry;
  private final Gas gas;
  private final Ledger ledger;
  private final Sweep[] sweeps;
  private final Team team;
  private final double[] step;
  private final IntConsumer advanceBlock;

  /** Makes room for a setup's gas, and starts as many of the threads as the rings can occupy. */
  public SimdBackend(Setup setup, int threads) {
    mesh = setup.mesh();
    geometry = new Geometry(setup);
    int blocks = blocks(setup.grid(), threads);
    int[] bounds = new int[blocks + 1];
    Arrays.setAll(bounds, block -> (int) ((long) block * mesh.nr() / blocks));
    gas = new Gas(geometry.lanes, bounds);
    ledger = new Ledger(geometry);
    step = new double[Step.length(geometry.planets)];
    sweeps = new Sweep[blocks];
    team = new Team(blocks);
    Arrays.setAll(
        sweeps, block -> new Sweep(geometry, gas, ledger, bounds[block], bounds[block + 1]));
    advanceBlock = block -> sweeps[block].advance(step);
  }

  private static int blocks(Grid mesh, int threads) {
    return Math.max(1, Math.min(threads, mesh.nr() / FEWEST_RINGS));
  }

  /** The bytes that it holds for a grid. */
  public static long memoryNeeded(Grid mesh, int threads) {
    long perBlock = Sweep.ROWS + 2L * Gas.REACH * Ring.ROWS;
    long rows = (long) Ring.ROWS * mesh.nr() + blocks(mesh, threads) * perBlock;
    return rows * Lanes.rowLength(mesh.nphi()) * Double.BYTES;
  }

  @Override
  public void advance(double[] next, double[] survey) {
    System.arraycopy(next, 0, step, 0, step.length);
    team.run(advanceBlock);
    gas.flip();
    ledger.addUp(survey);
  }

  @Override
  public void survey(double[] planets, double[] survey) {
    team.run(block -> sweeps[block].survey(planets));
    ledger.addUp(survey);
  }

  @Override
  public DiscSample totals(double orbits) {
    team.run(block -> sweeps[block].total());
    return ledger.totals(orbits);
  }

  @Override
  public void load(Fields band) {
    for (int j = band.firstRing(); j < band.firstRing() + band.rings(); j++) {
      Ring ring = gas.now(j);
      ring.load(geometry.lanes, band, j);
      if (j == 0 || j == mesh.nr() - 1) {
        Walls.mirror(geometry, j, ring, gas.now(j == 0 ? -1 : j + 1));
      }
    }
  }

  @Override
  public Fields read(int first, int count) {
    int n = mesh.nphi();
    double[] sigma = new double[count * n];
    double[] vr = new double[count * n];
    double[] vphi = new double[count * n];
    for (int row = 0; row < count; row++) {
      Ring ring = gas.now(first + row);
      geometry.lanes.toCells(ring.sigma, sigma, row * n);
      geometry.lanes.toCells(ring.u, vr, row * n);
      geometry.lanes.toCells(ring.v, vphi, row * n);
    }
    return new Fields(mesh, first, sigma, vr, vphi);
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
        + sweeps.length
        + (sweeps.length == 1 ? " thread" : " threads");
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
