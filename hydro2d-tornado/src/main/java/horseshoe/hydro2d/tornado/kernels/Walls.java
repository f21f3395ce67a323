package horseshoe.hydro2d.tornado.kernels;

import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.scheme.Ghosts;
import horseshoe.hydro2d.scheme.Stencil;
import uk.ac.manchester.tornado.api.KernelContext;

/** The stages that fill {@link Ghosts}. A thread takes a column. */
public final class Walls {
  private Walls() {}

  /** {@link Stencil#WALLS_AFTER_FORCES}, as a launch of its own. */
  public static void afterForces(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] kicked,
      double[] profiles,
      int nr,
      int n,
      int slots,
      int gasFields,
      int fluids,
      int thermal) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    if (i < n * Control.stepping(control)) {
      for (int fluid = 0; fluid < fluids; fluid++) {
        fillVelocities(kicked, profiles, nr, n, slots, Planes.slot(gasFields, fluid), i);
      }
      if (thermal > 0) {
        fill(state, profiles, nr, n, slots, thermal, false, i);
      }
    }
  }

  /** The ghosts of the u and the v that follow a fluid's slot. */
  static void fillVelocities(
      double[] planes, double[] profiles, int nr, int n, int slots, int slot, int i) {
    fill(planes, profiles, nr, n, slots, slot + 1, true, i);
    fill(planes, profiles, nr, n, slots, slot + 2, false, i);
  }

  /** {@link Stencil#WALLS}: the ghosts of every field. */
  static void fillAll(
      double[] state,
      double[] profiles,
      int nr,
      int n,
      int slots,
      int gasFields,
      int fluids,
      int i) {
    for (int fluid = 0; fluid < fluids; fluid++) {
      int slot = Planes.slot(gasFields, fluid);
      fill(state, profiles, nr, n, slots, slot, false, i);
      fillVelocities(state, profiles, nr, n, slots, slot, i);
    }
    for (int rider = 3; rider < gasFields; rider++) {
      fill(state, profiles, nr, n, slots, rider, false, i);
    }
  }

  /** The ghosts of one field. */
  static void fill(
      double[] planes,
      double[] profiles,
      int nr,
      int n,
      int slots,
      int slot,
      boolean onFaces,
      int i) {
    for (int j = -Rings.GHOSTS; j < (onFaces ? 1 : 0); j++) {
      fillRow(planes, profiles, nr, n, slots, slot, onFaces, j, i);
    }
    for (int j = nr; j < nr + Rings.GHOSTS; j++) {
      fillRow(planes, profiles, nr, n, slots, slot, onFaces, j, i);
    }
  }

  private static void fillRow(
      double[] planes,
      double[] profiles,
      int nr,
      int n,
      int slots,
      int slot,
      boolean onFaces,
      int j,
      int i) {
    double image = Planes.get(planes, nr, n, slot, Ghosts.image(onFaces, nr, j), i);
    planes[Planes.index(nr, n, slot, j, i)] = Ghosts.value(profiles, slots, slot, j, image);
  }
}
