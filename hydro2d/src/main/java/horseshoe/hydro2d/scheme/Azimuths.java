package horseshoe.hydro2d.scheme;

import horseshoe.core.Grid;

/** The direction of each column's centre. */
public final class Azimuths {
  private Azimuths() {}

  /** cos φ_i for every column, followed by sin φ_i for every column. */
  public static double[] of(Grid grid) {
    int n = grid.nphi();
    double[] azimuths = new double[2 * n];
    for (int i = 0; i < n; i++) {
      azimuths[i] = StrictMath.cos(grid.phiCentre(i));
      azimuths[n + i] = StrictMath.sin(grid.phiCentre(i));
    }
    return azimuths;
  }
}
