package horseshoe.hydro2d.tornado.kernels;

import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Crossing;
import horseshoe.hydro2d.scheme.Stencil;
import uk.ac.manchester.tornado.api.KernelContext;

/** The ring means of the speed at which gas crosses the lower faces. A work group takes a ring. */
public final class Speeds {
  private Speeds() {}

  /**
   * The means of v itself.
   *
   * @param walls 1 if this launch is to fill the velocities' ghosts too, which the means do not
   *     read
   */
  public static void means(
      KernelContext thread,
      double[] control,
      double[] kicked,
      double[] means,
      double[] profiles,
      int nr,
      int n,
      int slots,
      int gasFields,
      int walls) {
    Control.count(thread, control);
    int me = thread.localIdx;
    int j = thread.globalIdy;
    int fluid = thread.globalIdz;
    int slot = Planes.slot(gasFields, fluid);
    int columns = n * Control.stepping(control);
    double mean = WorkGroup.mean(thread, kicked, Planes.index(nr, n, slot + 2, j, 0), columns, n);
    if (me == 0) {
      means[fluid * nr + j] = mean;
    }
    for (int i = j * WorkGroup.SIZE + me; i < walls * columns; i += nr * WorkGroup.SIZE) {
      Walls.fillVelocities(kicked, profiles, nr, n, slots, slot, i);
    }
  }

  /**
   * {@link Stencil#CROSSING}, into {@code speeds}, and the means of what it gives.
   *
   * @param order the order of the step in time
   */
  public static void crossing(
      KernelContext thread,
      double[] control,
      double[] kicked,
      double[] speeds,
      double[] means,
      double[] rings,
      double[] step,
      int nr,
      int n,
      int gasFields,
      int order) {
    Control.count(thread, control);
    int me = thread.localIdx;
    int j = thread.globalIdy;
    int fluid = thread.globalIdz;
    int u = Planes.slot(gasFields, fluid) + 1;
    int columns = n * Control.stepping(control);
    double lead = Crossing.leadPerStep(order) * step[Step.DT];
    double meanV = WorkGroup.mean(thread, kicked, Planes.index(nr, n, u + 1, j, 0), columns, n);
    double sum = 0;
    for (int i = me; i < columns; i += WorkGroup.SIZE) {
      double along = along(kicked, rings, lead, meanV, nr, n, u, j, i);
      sum += along;
      speeds[Planes.index(nr, n, u + 1, j, i)] = along;
      speeds[Planes.index(nr, n, u, j, i)] = across(kicked, rings, step, lead, nr, n, u, j, i);
      if (j == nr - 1) {
        speeds[Planes.index(nr, n, u, nr, i)] = across(kicked, rings, step, lead, nr, n, u, nr, i);
      }
    }
    double total = WorkGroup.sum(thread, sum);
    if (me == 0) {
      means[fluid * nr + j] = total / n;
    }
  }

  private static double across(
      double[] kicked,
      double[] rings,
      double[] step,
      double lead,
      int nr,
      int n,
      int u,
      int j,
      int i) {
    double rise = Planes.get(kicked, nr, n, u, j + 1, i) - Planes.get(kicked, nr, n, u, j - 1, i);
    return Crossing.radial(
        rings, j, lead, step[Step.EXPANSION], Planes.get(kicked, nr, n, u, j, i), rise);
  }

  private static double along(
      double[] kicked,
      double[] rings,
      double lead,
      double meanV,
      int nr,
      int n,
      int u,
      int j,
      int i) {
    int v = u + 1;
    return Crossing.azimuthal(
        rings,
        j,
        lead,
        Planes.get(kicked, nr, n, v, j, i),
        meanV,
        Planes.onCorner(kicked, nr, n, u, j + 1, i),
        RadialSweep.spin(kicked, rings, nr, n, v, j + 1, i)
            - RadialSweep.spin(kicked, rings, nr, n, v, j - 1, i),
        Planes.get(kicked, nr, n, v, j, Planes.upper(n, i))
            - Planes.get(kicked, nr, n, v, j, Planes.lower(n, i)));
  }
}
