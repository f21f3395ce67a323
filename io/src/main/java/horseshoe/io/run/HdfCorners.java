package horseshoe.io.run;

import horseshoe.core.Mesh;
import java.io.IOException;
import java.util.Arrays;

/**
 * The position of every cell corner, which XDMF needs since it has no polar coordinates. ParaView's
 * Xdmf3 readers crash unless x and y are paired in one dataset, and on a formula in place of one.
 */
final class HdfCorners {
  static final String DATASET = "xy";

  private HdfCorners() {}

  static double[][] blank(Mesh mesh) {
    return HdfDraft.blank(mesh.nr() + 1, 2 * (mesh.nphi() + 1));
  }

  static void fill(HdfDraft draft, String dataset, Mesh mesh) throws IOException {
    double[] unitCircle = new double[2 * (mesh.nphi() + 1)];
    for (int i = 0; i <= mesh.nphi(); i++) {
      unitCircle[2 * i] = StrictMath.cos(mesh.phiEdge(i % mesh.nphi()));
      unitCircle[2 * i + 1] = StrictMath.sin(mesh.phiEdge(i % mesh.nphi()));
    }
    double[] row = new double[unitCircle.length];
    for (int j = 0; j <= mesh.nr(); j++) {
      double r = mesh.edge(j);
      Arrays.setAll(row, i -> r * unitCircle[i]);
      draft.fill(dataset, (long) j * row.length, row, 0, row.length);
    }
  }
}
