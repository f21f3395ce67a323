package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.Conserved.MASS;
import static horseshoe.hydro2d.reference.State.previous;
import static horseshoe.hydro2d.reference.State.sigma;
import static horseshoe.hydro2d.reference.State.u;
import static horseshoe.hydro2d.reference.State.v;
import static horseshoe.hydro2d.scheme.Rings.AREA;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.INITIAL_SIGMA;
import static horseshoe.hydro2d.scheme.Rings.INITIAL_VPHI;
import static horseshoe.hydro2d.scheme.Rings.at;

/** Turns the transported quantities back into a state, and damps it. */
public final class Recovery {
  private Recovery() {}

  /** Writes a cell of the new state. A face's velocity is its two momenta over its two masses. */
  public static void recover(
      double[] conserved,
      double[] state,
      double[] rings,
      double[] step,
      int nr,
      int n,
      int j,
      int i) {
    int inward = Math.max(j - 1, 0);
    int behind = previous(n, i);
    double sigma = Conserved.get(conserved, n, MASS, j, i);
    double u =
        weightedMean(
            Conserved.get(conserved, n, Conserved.INNER, j, i),
            sigma * at(rings, j, AREA),
            Conserved.get(conserved, n, Conserved.OUTER, inward, i),
            Conserved.get(conserved, n, MASS, inward, i) * at(rings, inward, AREA));
    double angularMomentum =
        weightedMean(
            Conserved.get(conserved, n, Conserved.LOWER, j, i),
            sigma,
            Conserved.get(conserved, n, Conserved.UPPER, j, behind),
            Conserved.get(conserved, n, MASS, j, behind));
    double v = angularMomentum / at(rings, j, CENTRE);
    double share = Damping.share(rings, step, j);
    Walls.store(
        state,
        rings,
        nr,
        n,
        j,
        i,
        Damping.relax(sigma, at(rings, j, INITIAL_SIGMA), share),
        Damping.relax(u, 0, share),
        Damping.relax(v, at(rings, j, INITIAL_VPHI), share));
  }

  private static double weightedMean(double one, double weight, double other, double otherWeight) {
    return (one * weight + other * otherWeight) / (weight + otherWeight);
  }
}
