package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.SOUND_SQUARED;
import static horseshoe.hydro2d.layout.Rings.VISCOSITY;
import static horseshoe.hydro2d.layout.Rings.at;

/**
 * The rates that limit the step, which is the Courant number over the largest. A cell's is the root
 * sum of squares of five: sound, viscosity, the flow along the ring beside its mean, the flow
 * across it, and artificial viscosity.
 */
public final class Rates {
  /**
   * The rate of a cell that holds a density or an energy that is not positive, or a value that is
   * not finite. It is not infinity, which TornadoVM turns into a float.
   */
  public static final double BROKEN = Double.MAX_VALUE;

  private Rates() {}

  /**
   * The squares of the two rates that do not depend on the flow.
   *
   * @param thermal the thermal field over Σ; 0 for a dust
   * @param viscous the viscous field over Σ; 0 if ν does not limit this fluid
   */
  public static double restingSquared(double[] rings, int j, double thermal, double viscous) {
    double perLength = Math.max(at(rings, j, PER_WIDTH), at(rings, j, PER_ARC));
    double perArea = perLength * perLength;
    double friction = 4 * at(rings, j, VISCOSITY) * perArea * viscous;
    return at(rings, j, SOUND_SQUARED) * perArea * thermal + friction * friction;
  }

  /** The squares of the other three, from a cell's two u and its two v less the ring's mean. */
  public static double flowSquared(
      double[] rings, int j, double inner, double outer, double lower, double upper) {
    double perArc = at(rings, j, PER_ARC);
    double perWidth = at(rings, j, PER_WIDTH);
    double along = Math.max(Math.abs(lower), Math.abs(upper)) * perArc;
    double across = Math.max(Math.abs(inner), Math.abs(outer)) * perWidth;
    double shock =
        4
            * Pressure.SHOCK_WIDTH
            * Math.max(Math.abs(upper - lower) * perArc, Math.abs(outer - inner) * perWidth);
    return along * along + across * across + shock * shock;
  }

  /** The rate at which ring j slides past ring j − 1, in cells, from their mean v. */
  public static double shear(double[] rings, double innerMeanV, double meanV, int j) {
    return Math.abs(innerMeanV * at(rings, j - 1, PER_ARC) - meanV * at(rings, j, PER_ARC));
  }
}
