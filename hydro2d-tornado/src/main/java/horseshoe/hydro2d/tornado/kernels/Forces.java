package horseshoe.hydro2d.tornado.kernels;

import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_GAP;
import static horseshoe.hydro2d.layout.Rings.PRESSURE;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Potential;
import horseshoe.hydro2d.scheme.Pressure;
import horseshoe.hydro2d.scheme.Rotation;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.scheme.Stress;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * {@link Stencil#FORCES}. A work group takes a tile of columns, and each thread walks outwards
 * through a band of rings. It carries each pressure, stress and potential on to the next ring, and
 * shows it to its neighbours, so each is formed once.
 */
public final class Forces {
  /** The columns of a tile that only serve their neighbours: the first and the last. */
  public static final int HALO = 2;

  private Forces() {}

  /**
   * Writes the new velocities into {@code kicked}.
   *
   * @param rows nr, or nr + 1 if the outer wall's u is wanted too
   * @param thermal the gas's {@link FluidSlots#thermal}
   * @param viscous the gas's {@link FluidSlots#viscous}
   */
  public static void kick(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] kicked,
      double[] rings,
      double[] azimuths,
      double[] step,
      int nr,
      int n,
      int tile,
      int band,
      int rows,
      int dust,
      int gasFields,
      int thermal,
      int viscous,
      int planets) {
    Control.count(thread, control);
    // Even and odd rings take turns in the two halves of these, which saves a barrier.
    double[] pushes = thread.allocateDoubleLocalArray(2 * WorkGroup.LARGEST);
    double[] potentials = thread.allocateDoubleLocalArray(2 * WorkGroup.LARGEST);
    double[] shears = thread.allocateDoubleLocalArray(2 * WorkGroup.LARGEST);
    int me = thread.localIdx;
    int column = thread.groupIdx * (tile - HALO) + me - 1;
    int margin = Math.min(Math.min(me - 1, tile - 2 - me), n - 1 - column);
    int i = (column + n) % n;
    int upper = Planes.upper(n, i);
    int slot = dust * Planes.slot(gasFields, 1 + thread.globalIdz);
    int first = thread.globalIdy * band;
    int end = first - 1 + Control.stepping(control) * (1 + Math.min(band, rows - first));
    double dt = step[Step.DT];
    double turning = step[Step.FRAME_RATE];

    // These are of the ring before, or of the edge between the two.
    double innerSigma = 1;
    double innerPressure = 0;
    double innerPotential = 0;
    double innerNormal = 0;
    double innerHoop = 0;
    double innerShear = 0;
    double riseOfShear = 0;
    double edgeSpeed = 0;
    for (int j = first - 1; j < end; j++) {
      double sigma = Planes.get(state, nr, n, slot, j, i);
      double u = Planes.get(state, nr, n, slot + 1, j, i);
      double outerU = Planes.get(state, nr, n, slot + 1, j + 1, i);
      double v = Planes.get(state, nr, n, slot + 2, j, i);
      double jumpInV = Planes.get(state, nr, n, slot + 2, j, upper) - v;
      double across = Stress.radialStretch(rings, j, u, outerU);
      double along = Stress.azimuthalStretch(rings, j, u, outerU, jumpInV);
      double sticky = Planes.get(state, nr, n, viscous, j, i);
      double normal = dust > 0 ? 0 : Stress.normal(rings, j, sticky, across, along);
      double hoop = dust > 0 ? 0 : Stress.normal(rings, j, sticky, along, across);
      double shear = dust > 0 ? 0 : shear(state, rings, turning, nr, n, viscous, j + 1, i);
      double heat = dust > 0 ? 0 : at(rings, j, PRESSURE) * Planes.get(state, nr, n, thermal, j, i);
      double pressure =
          heat + Pressure.shock(sigma, outerU - u) + Pressure.sponge(rings, j, sigma, outerU - u);
      // Along a ring, the hoop stress acts as a negative pressure.
      double push = heat + Pressure.shock(sigma, jumpInV) - hoop;
      double r = at(rings, j, CENTRE);
      double potential =
          Potential.of(rings, step, planets, j, r * azimuths[i], r * azimuths[n + i]);

      int half = ((j + 2) & 1) * tile;
      pushes[half + me] = push;
      potentials[half + me] = potential;
      shears[half + me] = shear;
      thread.localBarrier();
      if (Math.min(margin, j - first) >= 0) {
        double meanHoop = (innerHoop + hoop) * 0.5;
        double friction = Stress.radialForce(rings, j, innerNormal, normal, riseOfShear, meanHoop);
        double radial =
            Pressure.radial(rings, j, pressure - innerPressure, innerSigma, sigma)
                - (potential - innerPotential) * at(rings, j, PER_GAP)
                + Rotation.centrifugal(rings, j, edgeSpeed)
                + friction / ((innerSigma + sigma) * 0.5);
        double force =
            Stress.azimuthalForce(rings, j, pushes[half + me - 1] - push, innerShear, shear);
        double azimuthal =
            force / Planes.onLowerFace(state, nr, n, slot, j, i)
                - (potential - potentials[half + me - 1]) * at(rings, j, PER_ARC);
        kicked[Planes.index(nr, n, slot + 1, j, i)] = u + dt * radial;
        kicked[Planes.index(nr, n, slot + 2, j, i)] = v + dt * azimuthal;
      }
      riseOfShear = shears[half + Math.min(me + 1, tile - 1)] - shear;
      edgeSpeed = edgeSpeed(state, rings, turning, nr, n, slot + 2, j + 1, i);
      innerSigma = sigma;
      innerPressure = pressure;
      innerPotential = potential;
      innerNormal = normal;
      innerHoop = hoop;
      innerShear = shear;
    }
  }

  /** v at the middle of the inner face of cell (j, i), from the four round it. */
  static double edgeSpeed(
      double[] planes, double[] rings, double turning, int nr, int n, int v, int j, int i) {
    double mean = Planes.onCorner(planes, nr, n, v, j, Planes.upper(n, i));
    return Rotation.edgeSpeed(rings, j, turning, mean);
  }

  /** The gas's T_rφ at the inner, lower corner of cell (j, i). */
  private static double shear(
      double[] state, double[] rings, double turning, int nr, int n, int viscous, int j, int i) {
    double riseOfU =
        Planes.get(state, nr, n, 1, j, i) - Planes.get(state, nr, n, 1, j, Planes.lower(n, i));
    double riseOfV = Planes.get(state, nr, n, 2, j, i) - Planes.get(state, nr, n, 2, j - 1, i);
    double speed = Rotation.edgeSpeed(rings, j, turning, Planes.onInnerFace(state, nr, n, 2, j, i));
    return Stress.shear(
        rings, j, Planes.onCorner(state, nr, n, viscous, j, i), riseOfU, riseOfV, speed);
  }
}
