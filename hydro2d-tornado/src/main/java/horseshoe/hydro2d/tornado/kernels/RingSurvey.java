package horseshoe.hydro2d.tornado.kernels;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Profiles;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Ghosts;
import horseshoe.hydro2d.scheme.Potential;
import horseshoe.hydro2d.scheme.Rates;
import horseshoe.hydro2d.scheme.Reconstruction;
import horseshoe.hydro2d.scheme.Relaxation;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * The recovery and damping of u, and each ring's share of the {@link Survey}, which it leaves in
 * {@code perRing[entry * nr + j]}. A work group takes a ring.
 */
public final class RingSurvey {
  private RingSurvey() {}

  /**
   * Also leaves each fluid's mean v. It is the same code after a step and after a restart, so that
   * both give the same bits.
   *
   * @param sticky the {@link FluidSlots#viscousLimit} of a dust
   */
  public static void survey(
      KernelContext thread,
      double[] control,
      double[] halves,
      double[] state,
      double[] perRing,
      double[] means,
      double[] rings,
      double[] profiles,
      double[] azimuths,
      double[] step,
      int nr,
      int n,
      int slots,
      int gasFields,
      int fluids,
      int thermal,
      int viscous,
      int sticky,
      int planets) {
    Control.count(thread, control);
    int me = thread.localIdx;
    int j = thread.globalIdy;
    int stepping = Control.stepping(control);
    int columns = n * Control.busy(control);
    double rate = 0;
    double meanSigma = 0;
    for (int fluid = 0; fluid < fluids; fluid++) {
      int slot = Planes.slot(gasFields, fluid);
      meanSigma += WorkGroup.mean(thread, state, Planes.index(nr, n, slot, j, 0), columns, n);
      double meanV = WorkGroup.mean(thread, state, Planes.index(nr, n, slot + 2, j, 0), columns, n);
      if (me == 0) {
        means[fluid * nr + j] = meanV;
      }
      double innerShare =
          Relaxation.dampedShare(profiles, slots, slot + 1, active(nr, j), step[Step.DT]);
      double outerShare =
          Relaxation.dampedShare(profiles, slots, slot + 1, active(nr, j + 1), step[Step.DT]);
      double resting = Rates.restingSquared(rings, j, fluid == 0 ? 1 : 0, fluid == 0 ? 1 : sticky);
      for (int i = me; i < columns; i += WorkGroup.SIZE) {
        double inner =
            u(halves, state, profiles, innerShare, stepping, nr, n, slots, fluid, slot + 1, j, i);
        double outer =
            u(
                halves,
                state,
                profiles,
                outerShare,
                stepping,
                nr,
                n,
                slots,
                fluid,
                slot + 1,
                j + 1,
                i);
        if (stepping > 0) {
          state[Planes.index(nr, n, slot + 1, j, i)] = inner;
        }
        double sigma = Planes.get(state, nr, n, slot, j, i);
        double lower = Planes.get(state, nr, n, slot + 2, j, i) - meanV;
        double upper = Planes.get(state, nr, n, slot + 2, j, Planes.upper(n, i)) - meanV;
        double squared = Rates.flowSquared(rings, j, inner, outer, lower, upper);
        if (thermal * (1 - fluid) > 0) {
          double energy = Planes.get(state, nr, n, thermal, j, i);
          squared +=
              Rates.restingSquared(rings, j, energy / sigma, viscous > 0 ? energy / sigma : 1);
          squared = checked(squared, energy, 0);
        } else {
          squared += resting;
        }
        rate = Math.max(rate, checked(squared, sigma, inner + lower));
      }
    }
    double fastest = WorkGroup.largest(thread, rate);
    if (me == 0) {
      perRing[Survey.RATE * nr + j] = fastest < Rates.BROKEN ? Math.sqrt(fastest) : Rates.BROKEN;
    }
    pulls(
        thread, state, perRing, rings, azimuths, step, meanSigma, columns, nr, n, gasFields, fluids,
        planets);
  }

  /** The face nearest to j that is no wall. */
  private static int active(int nr, int j) {
    return Math.min(Math.max(j, 1), nr - 1);
  }

  /** u on face j, from the halves of the two cells after a step, and from the state otherwise. */
  private static double u(
      double[] halves,
      double[] state,
      double[] profiles,
      double share,
      int stepping,
      int nr,
      int n,
      int slots,
      int fluid,
      int slot,
      int j,
      int i) {
    int face = active(nr, j);
    int plane = Planes.HALVES * fluid;
    double u;
    if (stepping > 0) {
      double shared =
          Reconstruction.shared(
              Planes.get(halves, nr, n, plane + 1, face, i),
              Planes.get(halves, nr, n, plane, face, i),
              Planes.get(halves, nr, n, plane + 2, face - 1, i),
              Planes.get(halves, nr, n, plane, face - 1, i));
      u =
          Relaxation.relax(
              shared, Profiles.at(profiles, slots, slot, face, Profiles.TARGET), share);
    } else {
      u = Planes.get(state, nr, n, slot, face, i);
    }
    return face == j ? u : Ghosts.value(profiles, slots, slot, j, u);
  }

  /** A squared rate, or {@link Rates#BROKEN}. A device's max drops a NaN, so this looks for one. */
  private static double checked(double squared, double positive, double finite) {
    double size = squared + positive + Math.abs(finite);
    double sound = positive > 0 ? size : Rates.BROKEN;
    return sound < Rates.BROKEN ? squared : Rates.BROKEN;
  }

  /** The ring's pull on the star, which is the same sum with no softening, and on each planet. */
  private static void pulls(
      KernelContext thread,
      double[] state,
      double[] perRing,
      double[] rings,
      double[] azimuths,
      double[] step,
      double meanSigma,
      int columns,
      int nr,
      int n,
      int gasFields,
      int fluids,
      int planets) {
    int me = thread.localIdx;
    int j = thread.globalIdy;
    double r = at(rings, j, CENTRE);
    double mean = step[Step.MEAN_SUBTRACTED] * meanSigma;
    double x = 0;
    double y = 0;
    for (int i = me; i < columns; i += WorkGroup.SIZE) {
      double excess = sigma(state, nr, n, gasFields, fluids, j, i) - mean;
      x += excess * azimuths[i];
      y += excess * azimuths[n + i];
    }
    double unit = at(rings, j, AREA) * at(rings, j, PER_CENTRE) * at(rings, j, PER_CENTRE);
    keep(thread, perRing, Survey.STAR * nr + j, nr, unit * x, unit * y);

    for (int planet = 0; planet < planets; planet++) {
      int body = Step.after(planet);
      x = 0;
      y = 0;
      for (int i = me; i < columns; i += WorkGroup.SIZE) {
        double dx = r * azimuths[i] - step[body + Step.X];
        double dy = r * azimuths[n + i] - step[body + Step.Y];
        double squared = Potential.squared(dx, dy);
        double excess = sigma(state, nr, n, gasFields, fluids, j, i) - mean;
        double felt = excess * Potential.felt(squared, step[body + Step.EXCLUDED_RADIUS]);
        double strength = Potential.pull(felt, squared, step[body + Step.PULL_SOFTENING_SQUARED]);
        x += strength * dx;
        y += strength * dy;
      }
      double area = at(rings, j, AREA);
      keep(thread, perRing, Survey.planet(planet) * nr + j, nr, area * x, area * y);
    }
  }

  /** The Σ of all fluids together. */
  private static double sigma(
      double[] state, int nr, int n, int gasFields, int fluids, int j, int i) {
    double sum = Planes.get(state, nr, n, 0, j, i);
    for (int dust = 1; dust < fluids; dust++) {
      sum += Planes.get(state, nr, n, Planes.slot(gasFields, dust), j, i);
    }
    return sum;
  }

  /** Sums two numbers over the group, and stores them as consecutive entries of a ring. */
  static void keep(
      KernelContext thread, double[] perRing, int at, int nr, double one, double other) {
    int me = thread.localIdx;
    double first = WorkGroup.sum(thread, one);
    double second = WorkGroup.sum(thread, other);
    if (me == 0) {
      perRing[at] = first;
      perRing[at + nr] = second;
    }
  }
}
