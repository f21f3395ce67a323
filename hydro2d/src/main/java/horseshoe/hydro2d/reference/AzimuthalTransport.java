package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.State.next;
import static horseshoe.hydro2d.reference.State.previous;
import static horseshoe.hydro2d.reference.State.v;
import static horseshoe.hydro2d.scheme.Rings.ARC;
import static horseshoe.hydro2d.scheme.Rings.at;

import horseshoe.hydro2d.scheme.Step;

/** The second sweep of transport: van Leer advection by what is left of v beside its ring mean. */
public final class AzimuthalTransport {
  private AzimuthalTransport() {}

  /** Writes a cell's five conserved quantities after the sweep. */
  public static void sweep(
      double[] kicked,
      double[] before,
      double[] after,
      double[] rings,
      double[] step,
      double meanVphi,
      int n,
      int j,
      int i) {
    double scale = step[Step.DT] / at(rings, j, ARC);
    double lower = (v(kicked, n, j, i) - meanVphi) * scale;
    double upper = (v(kicked, n, j, next(n, i)) - meanVphi) * scale;
    double in = lower;
    double out = upper;
    for (int quantity = 0; quantity < Conserved.COUNT; quantity++) {
      double entering = in * onFace(before, lower, quantity, n, j, i);
      double leaving = out * onFace(before, upper, quantity, n, j, next(n, i));
      int cell = Conserved.index(n, quantity, j, i);
      after[cell] = before[cell] + (entering - leaving);
      if (quantity == Conserved.MASS) {
        // The momenta ride on the mass fluxes.
        in = entering;
        out = leaving;
      }
    }
  }

  /** The upwind value on the lower face of column i. */
  private static double onFace(
      double[] conserved, double courant, int quantity, int n, int j, int i) {
    int from = courant > 0 ? previous(n, i) : i;
    double value = Conserved.specific(conserved, n, quantity, j, from);
    double below = value - Conserved.specific(conserved, n, quantity, j, previous(n, from));
    double above = Conserved.specific(conserved, n, quantity, j, next(n, from)) - value;
    return Reconstruction.vanLeer(value, below, above, courant);
  }
}
