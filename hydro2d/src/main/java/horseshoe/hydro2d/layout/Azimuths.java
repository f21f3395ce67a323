package horseshoe.hydro2d.layout;

import horseshoe.core.Mesh;

/** The direction of each column's centre. */
public final class Azimuths {
  private Azimuths() {}

  /** cos φ_i for every column, followed by sin φ_i for every column. */
  public static double[] of(Mesh mesh) {
    int n = mesh.nphi();
    double[] azimuths = new double[2 * n];
    for (int i = 0; i < n; i++) {
      azimuths[i] = StrictMath.cos(mesh.phiCentre(i));
      azimuths[n + i] = StrictMath.sin(mesh.phiCentre(i));
    }
    return azimuths;
  }
}
