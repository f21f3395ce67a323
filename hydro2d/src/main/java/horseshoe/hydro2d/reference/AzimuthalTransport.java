package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.Conserved.MASS;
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
    int behind = lower > 0 ? previous(n, i) : i;
    int ahead = upper > 0 ? i : next(n, i);
    double in = lower * leaving(before, lower, MASS, n, j, behind);
    double out = upper * leaving(before, upper, MASS, n, j, ahead);
    double mass = Conserved.get(before, n, MASS, j, i) + (in - out);
    after[Conserved.index(n, MASS, j, i)] = mass;
    for (int momentum = Conserved.INNER; momentum < Conserved.COUNT; momentum++) {
      after[Conserved.index(n, momentum, j, i)] =
          Conserved.mix(
              Conserved.get(before, n, momentum, j, i),
              in / mass,
              leaving(before, lower, momentum, n, j, behind),
              out / mass,
              leaving(before, upper, momentum, n, j, ahead));
    }
  }

  /** The mean value in the gas that leaves column i. */
  private static double leaving(
      double[] conserved, double courant, int quantity, int n, int j, int i) {
    double value = Conserved.get(conserved, n, quantity, j, i);
    double below = value - Conserved.get(conserved, n, quantity, j, previous(n, i));
    double above = Conserved.get(conserved, n, quantity, j, next(n, i)) - value;
    return Reconstruction.vanLeer(value, below, above, courant);
  }
}
