package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.Step;

/**
 * The heart of the FARGO method (Masset 2000). A ring's mean motion is a whole number of cells,
 * which costs no accuracy and sets no limit on the step, and a fraction of at most a half.
 */
public final class Travel {
  private Travel() {}

  /** The number of cells by which a ring moves on the grid in a step. */
  public static double cells(double[] rings, double[] step, double meanV, int j) {
    double speed = meanV - step[Step.FRAME_RATE] * at(rings, j, CENTRE);
    return speed * step[Step.DT] * at(rings, j, PER_ARC);
  }

  /** The whole cells of a travel. */
  public static double whole(double travel) {
    // The floor of travel + ½. TornadoVM cannot compile Math.floor.
    double truncated = (int) (travel + 0.5);
    return truncated > travel + 0.5 ? truncated - 1 : truncated;
  }

  /** How many columns further on, from 0 to n − 1, lies the cell whose contents arrive here. */
  public static int source(double whole, int n) {
    // TornadoVM's PTX driver gets a test of the sign wrong.
    return (n - (int) whole % n) % n;
  }
}
