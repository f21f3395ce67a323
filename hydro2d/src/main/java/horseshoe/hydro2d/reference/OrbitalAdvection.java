package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.State.next;
import static horseshoe.hydro2d.reference.State.previous;
import static horseshoe.hydro2d.scheme.Rings.ARC;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.at;

import horseshoe.hydro2d.scheme.Step;

/**
 * The last sweep of transport, and the heart of the FARGO method (Masset 2000). A ring's mean
 * motion is a whole number of cells, which costs no accuracy and sets no limit on the step, and a
 * fraction of at most a half, which is advected with parabolas.
 */
public final class OrbitalAdvection {
  private OrbitalAdvection() {}

  /** The number of cells by which a ring moves on the grid in a step. */
  public static double travel(double[] rings, double[] step, double meanVphi, int j) {
    double speed = meanVphi - step[Step.FRAME_RATE] * at(rings, j, CENTRE);
    return speed * step[Step.DT] / at(rings, j, ARC);
  }

  /** The whole cells of a travel. */
  public static double whole(double travel) {
    return Math.floor(travel + 0.5);
  }

  /** How many columns further on, from 0 to n − 1, lies the cell whose contents arrive here. */
  public static int source(double whole, int n) {
    int offset = -(int) whole % n;
    return offset < 0 ? offset + n : offset;
  }

  /** Writes a cell's five conserved quantities after the sweep. */
  public static void sweep(
      double[] before,
      double[] after,
      double[] rings,
      double[] step,
      double meanVphi,
      int n,
      int j,
      int i) {
    double travel = travel(rings, step, meanVphi, j);
    double whole = whole(travel);
    double courant = travel - whole;
    int from = (i + source(whole, n)) % n;
    int upwind = courant > 0 ? previous(n, from) : next(n, from);
    double in = Math.abs(courant);
    double out = in;
    for (int quantity = 0; quantity < Conserved.COUNT; quantity++) {
      double entering = in * outflowing(before, courant, quantity, n, j, upwind);
      double leaving = out * outflowing(before, courant, quantity, n, j, from);
      after[Conserved.index(n, quantity, j, i)] =
          before[Conserved.index(n, quantity, j, from)] + (entering - leaving);
      if (quantity == Conserved.MASS) {
        // The momenta ride on the mass fluxes.
        in = entering;
        out = leaving;
      }
    }
  }

  /** The mean value in the gas that leaves column i. */
  private static double outflowing(
      double[] conserved, double courant, int quantity, int n, int j, int i) {
    int lower = previous(n, i);
    int upper = next(n, i);
    return Reconstruction.parabolic(
        Conserved.specific(conserved, n, quantity, j, previous(n, lower)),
        Conserved.specific(conserved, n, quantity, j, lower),
        Conserved.specific(conserved, n, quantity, j, i),
        Conserved.specific(conserved, n, quantity, j, upper),
        Conserved.specific(conserved, n, quantity, j, next(n, upper)),
        courant);
  }
}
