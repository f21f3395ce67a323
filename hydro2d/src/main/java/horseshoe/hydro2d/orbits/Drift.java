package horseshoe.hydro2d.orbits;

import horseshoe.core.Planet;
import java.util.List;

/**
 * Moves the planets under the star and each other, on axes that are centred on the star and do not
 * turn: five equal fifth-order Runge–Kutta steps with the coefficients of Cash &amp; Karp 1990.
 *
 * <p>It is written out, rather than taken from a library, so that a step allocates nothing.
 */
final class Drift {
  private static final int SUBSTEPS = 5;

  /** Each row weighs the slopes so far to give the next point; the last gives the result. */
  private static final double[][] WEIGHTS = {
    {1.0 / 5},
    {3.0 / 40, 9.0 / 40},
    {3.0 / 10, -9.0 / 10, 6.0 / 5},
    {-11.0 / 54, 5.0 / 2, -70.0 / 27, 35.0 / 27},
    {1631.0 / 55296, 175.0 / 512, 575.0 / 13824, 44275.0 / 110592, 253.0 / 4096},
    {37.0 / 378, 0, 250.0 / 621, 125.0 / 594, 0, 512.0 / 1771}
  };

  private final List<Planet> planets;
  private final boolean indirect;
  private final double[][] slopes;
  private final double[] point;

  /** With {@code indirect}, the planets accelerate the star and so the axes. */
  Drift(List<Planet> planets, boolean indirect) {
    this.planets = planets;
    this.indirect = indirect;
    slopes = new double[WEIGHTS.length][4 * planets.size()];
    point = new double[4 * planets.size()];
  }

  /** Advances x, y, vx and vy of each planet in turn. */
  void advance(double[] phase, double dt) {
    for (int substep = 0; substep < SUBSTEPS; substep++) {
      System.arraycopy(phase, 0, point, 0, point.length);
      for (int stage = 0; stage < WEIGHTS.length; stage++) {
        differentiate(slopes[stage]);
        for (int k = 0; k < point.length; k++) {
          double slope = 0;
          for (int earlier = 0; earlier <= stage; earlier++) {
            slope += WEIGHTS[stage][earlier] * slopes[earlier][k];
          }
          point[k] = phase[k] + dt / SUBSTEPS * slope;
        }
      }
      System.arraycopy(point, 0, phase, 0, point.length);
    }
  }

  private void differentiate(double[] slope) {
    for (int planet = 0; planet < planets.size(); planet++) {
      int at = 4 * planet;
      slope[at] = point[at + 2];
      slope[at + 1] = point[at + 3];
      slope[at + 2] = 0;
      slope[at + 3] = 0;
      attract(slope, at, 1, -point[at], -point[at + 1]);
      for (int other = 0; other < planets.size(); other++) {
        double mass = planets.get(other).massRatio();
        double x = point[4 * other];
        double y = point[4 * other + 1];
        if (indirect) {
          attract(slope, at, mass, -x, -y);
        }
        if (other != planet && mass > 0 && planets.get(planet).feelsPlanets()) {
          attract(slope, at, mass, x - point[at], y - point[at + 1]);
        }
      }
    }
  }

  private static void attract(double[] slope, int at, double mass, double dx, double dy) {
    double squared = dx * dx + dy * dy;
    double strength = mass / (squared * Math.sqrt(squared));
    slope[at + 2] += strength * dx;
    slope[at + 3] += strength * dy;
  }
}
