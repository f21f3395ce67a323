package horseshoe.hydro2d;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The gas at t = 0: each field's declared profile, which has no viscous drift. */
final class InitialDisc {
  private final Mesh mesh;
  private final List<Field> fields;

  InitialDisc(Setup setup) {
    mesh = setup.mesh();
    fields = Field.of(setup);
  }

  Fields ring(int j) {
    Map<String, double[]> values = new LinkedHashMap<>();
    for (Field field : fields) {
      double[] row = new double[mesh.nphi()];
      Arrays.fill(row, field.start().applyAsDouble(field.radiusIn(mesh, j)));
      values.put(field.name(), row);
    }
    return new Fields(mesh, j, values);
  }

  /** The same ring, with whichever fields are given in place of the declared ones. */
  Fields ring(int j, Fields given) {
    Fields ring = ring(j);
    for (String name : ring.names()) {
      if (given.names().contains(name)) {
        System.arraycopy(given.get(name), given.index(j, 0), ring.get(name), 0, mesh.nphi());
      }
    }
    return ring;
  }
}
