package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.Conserved.MASS;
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
    // The floor of travel + ½. TornadoVM cannot compile Math.floor.
    double truncated = (int) (travel + 0.5);
    return truncated > travel + 0.5 ? truncated - 1 : truncated;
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
    double in = Math.abs(courant) * leaving(before, courant, MASS, n, j, upwind);
    double out = Math.abs(courant) * leaving(before, courant, MASS, n, j, from);
    double mass = Conserved.get(before, n, MASS, j, from) + (in - out);
    after[Conserved.index(n, MASS, j, i)] = mass;
    for (int momentum = Conserved.INNER; momentum < Conserved.COUNT; momentum++) {
      after[Conserved.index(n, momentum, j, i)] =
          Conserved.mix(
              Conserved.get(before, n, momentum, j, from),
              in / mass,
              leaving(before, courant, momentum, n, j, upwind),
              out / mass,
              leaving(before, courant, momentum, n, j, from));
    }
  }

  /** The mean value in the gas that leaves column i. */
  private static double leaving(
      double[] conserved, double courant, int quantity, int n, int j, int i) {
    int lower = previous(n, i);
    int upper = next(n, i);
    return Reconstruction.parabolic(
        Conserved.get(conserved, n, quantity, j, previous(n, lower)),
        Conserved.get(conserved, n, quantity, j, lower),
        Conserved.get(conserved, n, quantity, j, i),
        Conserved.get(conserved, n, quantity, j, upper),
        Conserved.get(conserved, n, quantity, j, next(n, upper)),
        courant);
  }
}
