package horseshoe.hydro2d.tornado.kernels;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_AREA;
import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.Profiles;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Reconstruction;
import horseshoe.hydro2d.scheme.Relaxation;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.scheme.Travel;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * {@link Stencil#AZIMUTHAL_TRANSPORT} and {@link Stencil#ORBITAL_ADVECTION}, and the recovery and
 * damping of all but u, which needs the next ring. A work group takes a tile of one ring, and keeps
 * it in local memory between the sweeps; a whole ring would not fit.
 */
public final class AzimuthalSweeps {
  /** Each exchange leaves a thread at either end without a neighbour, and v's one more below. */
  private static final int LOWER_HALO = 5;

  private static final int UPPER_HALO = 4;

  /** The columns of a tile that only serve their neighbours. */
  public static final int HALO = LOWER_HALO + UPPER_HALO;

  private AzimuthalSweeps() {}

  /** Takes each of a fluid's carried quantities in turn through both sweeps. Its Σ is the first. */
  public static void sweep(
      KernelContext thread,
      double[] control,
      double[] speeds,
      double[] means,
      double[] carried,
      double[] halves,
      double[] state,
      double[] rings,
      double[] after,
      double[] profiles,
      double[] traits,
      double[] step,
      int nr,
      int n,
      int tile,
      int slots,
      int dust,
      int gasFields) {
    Control.count(thread, control);
    double[] values = thread.allocateDoubleLocalArray(WorkGroup.LARGEST);
    double[] slopes = thread.allocateDoubleLocalArray(WorkGroup.LARGEST);
    double[] faces = thread.allocateDoubleLocalArray(WorkGroup.LARGEST);
    int me = thread.localIdx;
    int below = Math.max(me - 1, 0);
    int above = Math.min(me + 1, tile - 1);
    int column = thread.groupIdx * (tile - HALO) + me - LOWER_HALO;
    int margin = Math.min(Math.min(me - LOWER_HALO, tile - 1 - UPPER_HALO - me), n - 1 - column);
    int i = (column + LOWER_HALO * n) % n;
    int j = thread.globalIdy;
    int fluid = dust * (1 + thread.globalIdz);
    int slot = Planes.slot(gasFields, fluid);
    int plane = Planes.carried(gasFields, fluid);
    int stepping = Control.stepping(control);
    int quantities = stepping * (RadialSweep.MOVING + (1 - dust) * (gasFields - 3));

    double dt = step[Step.DT];
    double mean = means[fluid * nr + j];
    double perSpeed = dt * at(rings, j, PER_ARC);
    double entering = (Planes.get(speeds, nr, n, slot + 2, j, i) - mean) * perSpeed;
    double leaving = (Planes.get(speeds, nr, n, slot + 2, j, Planes.upper(n, i)) - mean) * perSpeed;
    int donor = entering > 0 ? below : me;
    double travel = Travel.cells(rings, step, mean, j);
    double whole = Travel.whole(travel);
    double fraction = travel - whole;
    int upstream = fraction > 0 ? below : above;
    int arrival = (i + n - Travel.source(whole, n)) % n;
    double area = at(rings, j, AREA);
    double squeeze = area * at(after, j, PER_AREA);

    // The shares of a cell's new mass that each sweep brings and takes.
    double gained = 0;
    double lost = 0;
    double orbitGained = 0;
    double orbitLost = 0;
    double sigma = 0;
    double lowerSpin = 0;
    double upperSpin = 0;
    for (int quantity = 0; quantity < quantities; quantity++) {
      int row = Planes.index(nr, n, plane + quantity, j, 0);
      double value = carried[row + i];
      values[me] = value;
      slopes[me] =
          Reconstruction.vanLeer(
              value - carried[row + Planes.lower(n, i)], carried[row + Planes.upper(n, i)] - value);
      thread.localBarrier();
      double in = Reconstruction.linear(values[donor], slopes[donor], entering);
      faces[me] = in;
      thread.localBarrier();
      if (quantity == 0) {
        value += entering * in - leaving * faces[above];
        double perMass = 1 / value;
        gained = entering * in * perMass;
        lost = leaving * faces[above] * perMass;
      } else {
        value = Reconstruction.mix(value, gained, in, lost, faces[above]);
      }

      values[me] = value;
      thread.localBarrier();
      double slope = Reconstruction.limitedSlope(value - values[below], values[above] - value);
      slopes[me] = slope;
      thread.localBarrier();
      double out =
          Reconstruction.parabolic(
              Reconstruction.face(values[below], value, slopes[below], slope),
              value,
              Reconstruction.face(value, values[above], slope, slopes[above]),
              fraction);
      faces[me] = out;
      thread.localBarrier();
      if (quantity == 0) {
        sigma = value + Math.abs(fraction) * (faces[upstream] - out);
        double perMass = Math.abs(fraction) / sigma;
        orbitGained = faces[upstream] * perMass;
        orbitLost = out * perMass;
      } else {
        value = Reconstruction.mix(value, orbitGained, faces[upstream], orbitLost, out);
      }

      lowerSpin = quantity == 3 ? value : lowerSpin;
      upperSpin = quantity == 4 ? value : upperSpin;
      if (Math.min(margin, 2 - quantity) >= 0) {
        halves[Planes.index(nr, n, Planes.HALVES * fluid + quantity, j, arrival)] =
            quantity == 0 ? sigma * area : value;
      }
      if (Math.min(margin, quantity - RadialSweep.MOVING) >= 0) {
        int rider = quantity - Planes.TWINS;
        double recovered =
            Traits.of(traits, rider, Traits.AMOUNT) > 0
                ? value * sigma * squeeze
                : Reconstruction.fraction(value);
        state[Planes.index(nr, n, rider, j, arrival)] =
            damped(profiles, dt, slots, rider, j, recovered);
      }
    }

    values[me] = sigma;
    slopes[me] = upperSpin;
    thread.localBarrier();
    if (Math.min(margin, stepping - 1) >= 0) {
      double v =
          Reconstruction.shared(lowerSpin, sigma, slopes[below], values[below])
              * at(after, j, PER_CENTRE);
      state[Planes.index(nr, n, slot, j, arrival)] =
          damped(profiles, dt, slots, slot, j, sigma * squeeze);
      state[Planes.index(nr, n, slot + 2, j, arrival)] =
          damped(profiles, dt, slots, slot + 2, j, v);
    }
  }

  /** Most rings lie in no zone, and are spared the quotient. */
  private static double damped(
      double[] profiles, double dt, int slots, int slot, int j, double value) {
    if (Profiles.at(profiles, slots, slot, j, Profiles.DAMPING_RATE) > 0) {
      double target = Profiles.at(profiles, slots, slot, j, Profiles.TARGET);
      return Relaxation.relax(value, target, Relaxation.dampedShare(profiles, slots, slot, j, dt));
    }
    return value;
  }
}
