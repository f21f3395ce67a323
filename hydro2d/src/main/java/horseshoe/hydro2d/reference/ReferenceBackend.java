package horseshoe.hydro2d.reference;

import horseshoe.core.DiscSample;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.scheme.Azimuths;
import horseshoe.hydro2d.scheme.Backend;
import horseshoe.hydro2d.scheme.Rings;
import horseshoe.hydro2d.scheme.Survey;
import java.util.Arrays;

/** Calls the per-cell methods from plain loops, on one thread. */
public final class ReferenceBackend implements Backend {
  private final horseshoe.core.Mesh mesh;
  private final int nr;
  private final int n;
  private final int planets;
  private final double[] rings;
  private final double[] azimuths;
  private final double[] state;
  private final double[] kicked;
  private final double[] conserved;
  private final double[] swept;
  private final double[] meanSigma;
  private final double[] meanVphi;

  @FunctionalInterface
  private interface Cell {
    void apply(int j, int i);
  }

  @FunctionalInterface
  private interface CellValue {
    double at(int j, int i);
  }

  /** Makes room for a setup's gas. */
  public ReferenceBackend(Setup setup) {
    mesh = setup.mesh();
    nr = mesh.nr();
    n = mesh.nphi();
    planets = setup.planets().size();
    rings = Rings.of(setup);
    azimuths = Azimuths.of(mesh);
    state = new double[State.length(nr, n)];
    kicked = new double[State.length(nr, n)];
    conserved = new double[Conserved.length(nr, n)];
    swept = new double[Conserved.length(nr, n)];
    meanSigma = new double[nr];
    meanVphi = new double[nr];
  }

  /** The bytes that it holds for a grid. */
  public static long memoryNeeded(Grid grid) {
    return (2L * State.length(grid.nr(), 1) + 2L * Conserved.length(grid.nr(), 1))
        * grid.nphi()
        * Double.BYTES;
  }

  @Override
  public void advance(double[] step, double[] survey) {
    forEachCell((j, i) -> Sources.kick(state, kicked, rings, azimuths, step, planets, nr, n, j, i));
    ringMeans(kicked, State.VPHI, meanVphi);
    forEachCell((j, i) -> RadialTransport.sweep(kicked, conserved, rings, step, nr, n, j, i));
    forEachCell(
        (j, i) ->
            AzimuthalTransport.sweep(kicked, conserved, swept, rings, step, meanVphi[j], n, j, i));
    forEachCell(
        (j, i) -> OrbitalAdvection.sweep(swept, conserved, rings, step, meanVphi[j], n, j, i));
    forEachCell((j, i) -> Recovery.recover(conserved, state, rings, step, nr, n, j, i));
    survey(step, survey);
  }

  @Override
  public void survey(double[] step, double[] survey) {
    ringMeans(state, State.SIGMA, meanSigma);
    ringMeans(state, State.VPHI, meanVphi);
    double rate = 0;
    for (int j = 0; j < nr; j++) {
      for (int i = 0; i < n; i++) {
        rate = Math.max(rate, TimeStep.cellRate(state, rings, meanVphi[j], n, j, i));
      }
      if (j > 0) {
        rate = Math.max(rate, TimeStep.shearRate(rings, meanVphi[j - 1], meanVphi[j], j));
      }
    }
    survey[Survey.RATE] = rate;
    for (int place = Survey.STAR; place < survey.length; place++) {
      int component = place - Survey.STAR;
      survey[place] =
          sum(
              (j, i) ->
                  Gravity.pull(state, rings, azimuths, step, meanSigma[j], component, n, j, i));
    }
  }

  @Override
  public DiscSample totals(double orbits) {
    return new DiscSample(
        orbits,
        sum((j, i) -> Totals.mass(state, rings, n, j, i)),
        sum((j, i) -> Totals.angularMomentum(state, rings, n, j, i)));
  }

  private void forEachCell(Cell cell) {
    for (int j = 0; j < nr; j++) {
      for (int i = 0; i < n; i++) {
        cell.apply(j, i);
      }
    }
  }

  private double sum(CellValue value) {
    double total = 0;
    for (int j = 0; j < nr; j++) {
      double ring = 0;
      for (int i = 0; i < n; i++) {
        ring += value.at(j, i);
      }
      total += ring;
    }
    return total;
  }

  private void ringMeans(double[] gas, int field, double[] means) {
    for (int j = 0; j < nr; j++) {
      int row = State.index(n, field, j, 0);
      means[j] = Arrays.stream(gas, row, row + n).sum() / n;
    }
  }

  @Override
  public void load(Fields band) {
    StateCopy.load(band, state, rings);
  }

  @Override
  public Fields read(int first, int count) {
    return StateCopy.read(mesh, state, first, count);
  }

  @Override
  public String name() {
    return "reference";
  }

  @Override
  public String device() {
    return "CPU, plain Java, 1 thread";
  }

  @Override
  public void close() {}
}
