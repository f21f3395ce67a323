package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.core.Field;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.hydro2d.layout.Azimuths;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Tables;
import java.util.List;
import java.util.stream.IntStream;

/** The fields of a run, and what the stages share. */
final class State {
  final Setup setup;
  final int nr;
  final int n;
  final Tables tables;
  final List<Field> fields;
  final List<FluidSlots> fluids;

  /** The {@link Step} in hand. */
  final double[] step;

  private final List<Plane> planes;
  private final double[] azimuths;

  State(Setup setup) {
    this.setup = setup;
    Mesh mesh = setup.mesh();
    nr = mesh.nr();
    n = mesh.nphi();
    tables = new Tables(setup);
    fields = Field.of(setup);
    fluids = FluidSlots.of(setup);
    step = new double[Step.length(setup.planets().size())];
    azimuths = Azimuths.of(mesh);
    Plane blank = new Plane(mesh);
    planes = fields.stream().map(_ -> blank.another()).toList();
  }

  Plane field(int slot) {
    return planes.get(slot);
  }

  Plane newPlane() {
    return planes.getFirst().another();
  }

  FluidSlots gas() {
    return fluids.getFirst();
  }

  double dt() {
    return step[Step.DT];
  }

  double x(double[] rings, int j, int i) {
    return at(rings, j, CENTRE) * azimuths[i];
  }

  double y(double[] rings, int j, int i) {
    return at(rings, j, CENTRE) * azimuths[n + i];
  }

  /** The sum of a formula over the active cells. */
  double sum(Plane.Cell value) {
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

  /** Each active ring's mean. */
  double[] means(Plane plane) {
    return IntStream.range(0, nr).mapToDouble(plane::mean).toArray();
  }
}
