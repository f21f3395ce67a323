package horseshoe.hydro2d.tornado;

import horseshoe.core.DiscSample;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.tornado.kernels.CellKernels;
import horseshoe.hydro2d.tornado.kernels.Launches;
import horseshoe.hydro2d.tornado.kernels.Reductions;
import horseshoe.hydro2d.tornado.kernels.WorkGroup;
import java.util.Objects;

/** Keeps the gas on a device. A step sends a few numbers there and gets a few back. */
final class TornadoBackend implements Backend {
  private final Grid grid;
  private final Device device;
  private final Graphs arrays;
  private final Graph survey;
  private final Graph advance;
  private final Graph totals;
  private final Graph read;
  private final Graph load;
  private final DevicePlan plan;

  TornadoBackend(Setup setup, Device device) {
    grid = setup.grid();
    this.device = device;
    long bytes = DeviceMemory.require(setup, device);
    arrays =
        new Graphs(
            setup, Integer.highestOneBit(Math.min(device.largestGroup(), WorkGroup.LARGEST)));
    survey = arrays.survey();
    advance = arrays.advance();
    totals = arrays.totals();
    read = arrays.read();
    load = arrays.load();
    plan = new DevicePlan(device, bytes, survey, advance, totals, read, load);
  }

  @Override
  public void advance(double[] step, double[] result) {
    runSurveying(advance, step, result);
  }

  @Override
  public void survey(double[] step, double[] result) {
    runSurveying(survey, step, result);
  }

  private void runSurveying(Graph graph, double[] step, double[] result) {
    System.arraycopy(step, 0, arrays.step, 0, step.length);
    System.arraycopy(plan.run(graph), Launches.RESULTS, result, 0, result.length);
  }

  @Override
  public DiscSample totals(double orbits) {
    double[] report = plan.run(totals);
    return new DiscSample(
        orbits,
        report[Launches.RESULTS + Reductions.MASS],
        report[Launches.RESULTS + Reductions.ANGULAR_MOMENTUM]);
  }

  @Override
  public void load(Fields band) {
    int n = grid.nphi();
    double[][] fields = {band.sigma(), band.vr(), band.vphi()};
    for (int done = 0; done < band.rings(); done += Graphs.BAND_RINGS) {
      int rows = moveWindow(band.firstRing() + done, band.rings() - done);
      for (int row = 0; row < rows; row++) {
        for (int field = 0; field < fields.length; field++) {
          System.arraycopy(
              fields[field],
              (done + row) * n,
              arrays.band,
              CellKernels.bandIndex(n, field, row, 0),
              n);
        }
      }
      plan.run(load);
    }
  }

  @Override
  public Fields read(int first, int count) {
    int n = grid.nphi();
    double[][] fields = new double[3][count * n];
    for (int done = 0; done < count; done += Graphs.BAND_RINGS) {
      int rows = moveWindow(first + done, count - done);
      plan.run(read);
      for (int row = 0; row < rows; row++) {
        for (int field = 0; field < fields.length; field++) {
          System.arraycopy(
              arrays.band,
              CellKernels.bandIndex(n, field, row, 0),
              fields[field],
              (done + row) * n,
              n);
        }
      }
    }
    return new Fields(grid, first, fields[0], fields[1], fields[2]);
  }

  /** Sets the window on as many of the wanted rings as cross at once, and gives their number. */
  private int moveWindow(int first, int wanted) {
    // A device checks no index.
    Objects.checkFromIndexSize(first, wanted, grid.nr());
    int rows = Math.min(wanted, Graphs.BAND_RINGS);
    arrays.window[0] = first;
    arrays.window[1] = first + rows;
    return rows;
  }

  @Override
  public String name() {
    return "tornado";
  }

  @Override
  public String device() {
    return device.label();
  }

  @Override
  public void close() {
    plan.close();
  }
}
