package horseshoe.hydro2d.reference;

import horseshoe.core.Fields;
import horseshoe.core.Mesh;

/** Copies between {@link Fields} and an array in the layout of {@link State}, on the host. */
public final class StateCopy {
  private StateCopy() {}

  /** Writes a band of rings into the state, with the ghosts that mirror them. */
  public static void load(Fields band, double[] state, double[] rings) {
    int nr = band.mesh().nr();
    int n = band.mesh().nphi();
    for (int j = band.firstRing(); j < band.firstRing() + band.rings(); j++) {
      for (int i = 0; i < n; i++) {
        int cell = band.index(j, i);
        Walls.store(
            state, rings, nr, n, j, i, band.sigma()[cell], band.vr()[cell], band.vphi()[cell]);
      }
    }
  }

  /** A copy of {@code count} rings of the state, from ring {@code first} on. */
  public static Fields read(Mesh mesh, double[] state, int first, int count) {
    int n = mesh.nphi();
    double[][] fields = new double[3][count * n];
    for (int field = 0; field < 3; field++) {
      for (int j = 0; j < count; j++) {
        System.arraycopy(state, State.index(n, field, first + j, 0), fields[field], j * n, n);
      }
    }
    return new Fields(mesh, first, fields[State.SIGMA], fields[State.VR], fields[State.VPHI]);
  }
}
