package horseshoe.hydro2d.reference;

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
    double in = dt * u(kicked, n, j, i) * at(rings, j, EDGE_ARC) / at(rings, j, AREA);
    double out = dt * u(kicked, n, j + 1, i) * at(rings, j + 1, EDGE_ARC) / at(rings, j, AREA);
    double held = 1;
    for (int quantity = 0; quantity < Conserved.COUNT; quantity++) {
      double here = held * specific(kicked, rings, quantity, n, j, i);
      double entering = in * onFace(kicked, rings, dt, quantity, nr, n, j, i);
      double leaving = out * onFace(kicked, rings, dt, quantity, nr, n, j + 1, i);
      conserved[Conserved.index(n, quantity, j, i)] = here + (entering - leaving);
      if (quantity == Conserved.MASS) {
        // The momenta ride on the mass and its fluxes.
        held = here;
        in = entering;
        out = leaving;
      }
    }
  }

  /** The upwind value on the inner face of ring j. */
  private static double onFace(
      double[] kicked, double[] rings, double dt, int quantity, int nr, int n, int j, int i) {
    double u = u(kicked, n, j, i);
    // Nothing crosses a wall, so there any active ring will do.
    int from = Math.min(Math.max(u > 0 ? j - 1 : j, 0), nr - 1);
    double width = at(rings, from, WIDTH);
    double value = specific(kicked, rings, quantity, n, from, i);
    double below = value - specific(kicked, rings, quantity, n, from - 1, i);
    double above =
        (specific(kicked, rings, quantity, n, from + 1, i) - value)
            * width
            / at(rings, from + 1, WIDTH);
    return Reconstruction.vanLeer(value, below, above, u * dt / width);
  }

  /** Σ itself, or one of the four momenta over Σ. */
  private static double specific(
      double[] kicked, double[] rings, int quantity, int n, int j, int i) {
    if (quantity == Conserved.MASS) {
      return sigma(kicked, n, j, i);
    }
    if (quantity <= Conserved.OUTER) {
      return u(kicked, n, quantity == Conserved.INNER ? j : j + 1, i);
    }
    return at(rings, j, CENTRE) * v(kicked, n, j, quantity == Conserved.LOWER ? i : next(n, i));
  }
}
