package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.State.next;
import static horseshoe.hydro2d.reference.State.sigma;
import static horseshoe.hydro2d.reference.State.v;
import static horseshoe.hydro2d.scheme.Rings.AREA;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.at;

/** A cell's share of the quantities that transport conserves. */
public final class Totals {
  private Totals() {}

  /** Σ A. */
  public static double mass(double[] state, double[] rings, int n, int j, int i) {
    return sigma(state, n, j, i) * at(rings, j, AREA);
  }

  /** Σ A r v, with v the mean of the cell's two faces. */
  public static double angularMomentum(double[] state, double[] rings, int n, int j, int i) {
    double v = (v(state, n, j, i) + v(state, n, j, next(n, i))) / 2;
    return mass(state, rings, n, j, i) * at(rings, j, CENTRE) * v;
  }
}
