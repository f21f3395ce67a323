package horseshoe.hydro2d.tornado;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.hydro2d.tornado.kernels.Transfers;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import uk.ac.manchester.tornado.api.KernelContext;

/** Carries the fields to and from the device, a few rings at a time. */
final class Bands {
  /** The rings that cross at once: enough for the vortensity across the horseshoe region. */
  static final int RINGS = 16;

  final Graph reading;
  final Graph loading;

  private final Shape shape;
  private final List<Field> fields;
  private final double[] address = new double[Transfers.ADDRESS];
  private final double[] report;
  private final double[] sent;

  Bands(Setup setup, Shape shape, DeviceArrays arrays) {
    this.shape = shape;
    fields = Field.of(setup);
    int nr = shape.nr();
    int n = shape.n();
    int length = Transfers.inBand(RINGS, n, shape.fields(), 0, 0);
    double[] out = new double[Transfers.HEADER + length];
    double[] in = new double[Transfers.ADDRESS + length];
    report = out;
    sent = in;
    var thread = new KernelContext();
    Graph.Groups cells = Graph.Groups.covering(n, RINGS, shape.fields());
    reading =
        arrays
            .graph("read")
            .takes(address)
            .launch(
                cells,
                (tasks, name) ->
                    tasks.task(
                        name,
                        Transfers::cut,
                        thread,
                        arrays.control,
                        address,
                        arrays.state,
                        out,
                        nr,
                        n,
                        RINGS))
            .gives(out);
    loading =
        arrays
            .graph("load")
            .takes(in)
            .launch(
                cells,
                (tasks, name) ->
                    tasks.task(
                        name,
                        Transfers::paste,
                        thread,
                        arrays.control,
                        in,
                        arrays.state,
                        nr,
                        n,
                        RINGS));
  }

  void load(DevicePlan plan, Fields band) {
    int n = shape.n();
    for (int done = 0; done < band.rings(); done += RINGS) {
      int rows = aim(sent, band.firstRing() + done, band.rings() - done);
      for (int slot = 0; slot < fields.size(); slot++) {
        int start = Transfers.ADDRESS + Transfers.inBand(RINGS, n, slot, 0, 0);
        System.arraycopy(band.get(fields.get(slot).name()), done * n, sent, start, rows * n);
      }
      plan.run(loading);
    }
  }

  Fields read(DevicePlan plan, Mesh mesh, int first, int count) {
    int n = shape.n();
    Map<String, double[]> values = new LinkedHashMap<>();
    fields.forEach(field -> values.put(field.name(), new double[count * n]));
    List<double[]> planes = List.copyOf(values.values());
    for (int done = 0; done < count; done += RINGS) {
      int rows = aim(address, first + done, count - done);
      plan.run(reading, report);
      for (int slot = 0; slot < fields.size(); slot++) {
        int start = Transfers.HEADER + Transfers.inBand(RINGS, n, slot, 0, 0);
        System.arraycopy(report, start, planes.get(slot), done * n, rows * n);
      }
    }
    return new Fields(mesh, first, values);
  }

  /** Addresses as many of the wanted rings as cross at once, and gives their number. */
  private int aim(double[] message, int first, int wanted) {
    // A device checks no index.
    Objects.checkFromIndexSize(first, wanted, shape.nr());
    int rows = Math.min(wanted, RINGS);
    message[0] = first;
    message[1] = first + rows;
    return rows;
  }
}
