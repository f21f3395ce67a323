package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.State.next;
import static horseshoe.hydro2d.reference.State.sigma;
import static horseshoe.hydro2d.reference.State.u;
import static horseshoe.hydro2d.reference.State.v;
import static horseshoe.hydro2d.scheme.Rings.ARC;
import static horseshoe.hydro2d.scheme.Rings.SOUND_SPEED;
import static horseshoe.hydro2d.scheme.Rings.VISCOSITY;
import static horseshoe.hydro2d.scheme.Rings.WIDTH;
import static horseshoe.hydro2d.scheme.Rings.at;

/** The rates that limit the step, which is the Courant number over the largest. */
public final class TimeStep {
  /**
   * The rate of a cell that holds a density that is not positive, or a value that is not finite. It
   * is not infinity, which TornadoVM turns into a float.
   */
  public static final double BROKEN = Double.MAX_VALUE;

  private TimeStep() {}

  /**
   * The root sum of squares of five rates in a cell: sound, the flow along the ring beside its
   * mean, the flow across it, artificial viscosity and viscosity.
   */
  public static double cellRate(
      double[] state, double[] rings, double meanVphi, int n, int j, int i) {
    double width = at(rings, j, WIDTH);
    double arc = at(rings, j, ARC);
    double inner = u(state, n, j, i);
    double outer = u(state, n, j + 1, i);
    double lower = v(state, n, j, i) - meanVphi;
    double upper = v(state, n, j, next(n, i)) - meanVphi;
    double along = Math.max(Math.abs(lower), Math.abs(upper)) / arc;
    double across = Math.max(Math.abs(inner), Math.abs(outer)) / width;
    double shock =
        4
            * Sources.SHOCK_WIDTH
            * Math.max(Math.abs(upper - lower) / arc, Math.abs(outer - inner) / width);
    double rate =
        Math.sqrt(restingRateSquared(rings, j) + along * along + across * across + shock * shock);
    double sigma = sigma(state, n, j, i);
    // The sum shows a NaN that a device's max would drop.
    return sigma > 0 && sigma + Math.abs(inner) + Math.abs(lower) + rate < BROKEN ? rate : BROKEN;
  }

  /** The sum of squares of the two rates that do not depend on the flow: sound and viscosity. */
  public static double restingRateSquared(double[] rings, int j) {
    double length = Math.min(at(rings, j, WIDTH), at(rings, j, ARC));
    double sound = at(rings, j, SOUND_SPEED) / length;
    double viscous = 4 * at(rings, j, VISCOSITY) / (length * length);
    return sound * sound + viscous * viscous;
  }

  /** The rate at which ring j slides past ring j − 1, in cells, from their mean v. */
  public static double shearRate(double[] rings, double innerMeanVphi, double meanVphi, int j) {
    return Math.abs(innerMeanVphi / at(rings, j - 1, ARC) - meanVphi / at(rings, j, ARC));
  }
}
