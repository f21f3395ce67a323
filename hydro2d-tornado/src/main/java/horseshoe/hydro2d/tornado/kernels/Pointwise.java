package horseshoe.hydro2d.tornado.kernels;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Compression;
import horseshoe.hydro2d.scheme.Relaxation;
import horseshoe.hydro2d.scheme.Rotation;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.scheme.Stress;
import horseshoe.hydro2d.scheme.Term;
import uk.ac.manchester.tornado.api.KernelContext;

/** The stages that change one field in place, with a thread a cell. */
public final class Pointwise {
  private Pointwise() {}

  /**
   * A {@link Term}, whose own slot in the profiles is {@code term}. The state may also be the array
   * that is changed, and must come first: TornadoVM hangs on a task that has an array as written
   * and then as read.
   */
  public static void term(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] changed,
      double[] profiles,
      double[] step,
      int nr,
      int n,
      int slots,
      int term,
      int slot,
      int density) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    int j = thread.globalIdy;
    if (i < n * Control.stepping(control)) {
      int cell = Planes.index(nr, n, slot, j, i);
      double sigma = Planes.get(state, nr, n, density, j, i);
      changed[cell] =
          Relaxation.afterTerm(profiles, slots, term, j, step[Step.DT], changed[cell], sigma);
    }
  }

  /** {@link Stencil#CENTRING}, on the faces between the walls. */
  public static void centre(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] kicked,
      double[] rings,
      double[] step,
      int nr,
      int n,
      int gasFields) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    int j = 1 + thread.globalIdy;
    int u = Planes.slot(gasFields, thread.globalIdz) + 1;
    if (i < n * Control.stepping(control)) {
      double before = Forces.edgeSpeed(state, rings, step[Step.FRAME_RATE], nr, n, u + 1, j, i);
      double after = Forces.edgeSpeed(kicked, rings, step[Step.FRAME_RATE], nr, n, u + 1, j, i);
      kicked[Planes.index(nr, n, u, j, i)] +=
          step[Step.DT] * Rotation.centring(rings, j, before, after);
    }
  }

  /** {@link Stencil#HEATING}. The state still has the velocities from before the forces. */
  public static void heat(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] kicked,
      double[] rings,
      double[] step,
      int nr,
      int n,
      int energy) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    int j = thread.globalIdy;
    if (i < n * Control.stepping(control)) {
      double jumpInU = Planes.get(state, nr, n, 1, j + 1, i) - Planes.get(state, nr, n, 1, j, i);
      double sigma = Planes.get(state, nr, n, 0, j, i);
      double shocks =
          Compression.shockHeating(rings, j, sigma, jumpInU, jumpInV(state, nr, n, j, i));
      double inner = Planes.get(kicked, nr, n, 1, j, i);
      double outer = Planes.get(kicked, nr, n, 1, j + 1, i);
      double divergence =
          Stress.radialStretch(rings, j, inner, outer)
              + Stress.azimuthalStretch(rings, j, inner, outer, jumpInV(kicked, nr, n, j, i));
      int cell = Planes.index(nr, n, energy, j, i);
      double dt = step[Step.DT];
      state[cell] = Compression.squeezed(rings, j, dt, state[cell] + dt * shocks, divergence);
    }
  }

  private static double jumpInV(double[] planes, int nr, int n, int j, int i) {
    return Planes.get(planes, nr, n, 2, j, Planes.upper(n, i)) - Planes.get(planes, nr, n, 2, j, i);
  }

  /** {@link Stencil#FLOOR}, with a work group a ring, which sums the mass that it adds. */
  public static void applyFloor(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] perRing,
      double[] rings,
      double[] traits,
      int nr,
      int n,
      int gasFields,
      int fluids) {
    Control.count(thread, control);
    int me = thread.localIdx;
    int j = thread.globalIdy;
    int columns = n * Control.stepping(control);
    double added = 0;
    for (int i = me; i < columns; i += WorkGroup.SIZE) {
      for (int fluid = 0; fluid < fluids; fluid++) {
        int slot = Planes.slot(gasFields, fluid);
        int cell = Planes.index(nr, n, slot, j, i);
        double floor = Traits.of(traits, slot, Traits.FLOOR);
        // Not a maximum, which would hide a NaN.
        if (state[cell] < floor) {
          added += floor - state[cell];
          state[cell] = floor;
        }
      }
    }
    double total = WorkGroup.sum(thread, added);
    if (me == 0) {
      perRing[Survey.FLOOR_MASS * nr + j] = total * at(rings, j, AREA);
    }
  }
}
