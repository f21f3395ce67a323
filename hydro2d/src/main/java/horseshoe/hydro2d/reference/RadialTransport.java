package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.Conserved.MASS;
import static horseshoe.hydro2d.reference.State.next;
import static horseshoe.hydro2d.reference.State.sigma;
import static horseshoe.hydro2d.reference.State.u;
import static horseshoe.hydro2d.reference.State.v;
import static horseshoe.hydro2d.scheme.Rings.AREA;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.EDGE_ARC;
import static horseshoe.hydro2d.scheme.Rings.WIDTH;
import static horseshoe.hydro2d.scheme.Rings.at;

import horseshoe.hydro2d.scheme.Step;

/** The first sweep of transport: van Leer advection across the rings. */
public final class RadialTransport {
  private RadialTransport() {}

  /** Writes a cell's five conserved quantities after the sweep. */
  public static void sweep(
      double[] kicked,
      double[] conserved,
      double[] rings,
      double[] step,
      int nr,
      int n,
      int j,
      int i) {
    double dt = step[Step.DT];
    double inner = dt * u(kicked, n, j, i);
    double outer = dt * u(kicked, n, j + 1, i);
    int below = upwind(inner, nr, j);
    int above = upwind(outer, nr, j + 1);
    double innerCourant = inner / at(rings, below, WIDTH);
    double outerCourant = outer / at(rings, above, WIDTH);
    double in =
        inner
            * at(rings, j, EDGE_ARC)
            / at(rings, j, AREA)
            * leaving(kicked, rings, innerCourant, MASS, n, below, i);
    double out =
        outer
            * at(rings, j + 1, EDGE_ARC)
            / at(rings, j, AREA)
            * leaving(kicked, rings, outerCourant, MASS, n, above, i);
    double mass = sigma(kicked, n, j, i) + (in - out);
    conserved[Conserved.index(n, MASS, j, i)] = mass;
    for (int momentum = Conserved.INNER; momentum < Conserved.COUNT; momentum++) {
      conserved[Conserved.index(n, momentum, j, i)] =
          Conserved.mix(
              specific(kicked, rings, momentum, n, j, i),
              in / mass,
              leaving(kicked, rings, innerCourant, momentum, n, below, i),
              out / mass,
              leaving(kicked, rings, outerCourant, momentum, n, above, i));
    }
  }

  /**
   * The ring whose gas crosses the inner face of ring j. None crosses a wall, so there any will do.
   */
  private static int upwind(double displacement, int nr, int j) {
    return Math.min(Math.max(displacement > 0 ? j - 1 : j, 0), nr - 1);
  }

  /** The mean value in the gas that leaves ring j. */
  private static double leaving(
      double[] kicked, double[] rings, double courant, int quantity, int n, int j, int i) {
    double value = specific(kicked, rings, quantity, n, j, i);
    double below = value - specific(kicked, rings, quantity, n, j - 1, i);
    double above = specific(kicked, rings, quantity, n, j + 1, i) - value;
    return Reconstruction.vanLeer(
        value, below, above * at(rings, j, WIDTH) / at(rings, j + 1, WIDTH), courant);
  }

  /** Σ itself, or one of the four momenta over Σ. */
  private static double specific(
      double[] kicked, double[] rings, int quantity, int n, int j, int i) {
    if (quantity == MASS) {
      return sigma(kicked, n, j, i);
    }
    if (quantity <= Conserved.OUTER) {
      return u(kicked, n, quantity == Conserved.INNER ? j : j + 1, i);
    }
    return at(rings, j, CENTRE) * v(kicked, n, j, quantity == Conserved.LOWER ? i : next(n, i));
  }
}
