package horseshoe.model1d;

import horseshoe.core.Disc;
import horseshoe.core.Units;
import java.util.function.DoubleFunction;

/** Power-law discs that do not evolve, and planets in them. */
final class Discs {
  /** The paper's mass ratio. */
  static final double Q = 1e-5;

  private Discs() {}

  /** The paper's disc against the radius. */
  static DoubleFunction<LocalDisc> paper(double beta, double alpha) {
    return paper(beta, alpha, 8);
  }

  /** The same with another mass. */
  static DoubleFunction<LocalDisc> paper(double beta, double alpha, double toomreQ) {
    double sigma = Disc.sigma0ForToomreQ(0.05, toomreQ);
    return r -> new LocalDisc(sigma * Math.pow(r, -beta), 0.05 * Math.sqrt(r), beta, 0, alpha);
  }

  /** The paper's planet after some orbits, in equal steps. */
  static KinematicPlanet run(
      KinematicPlanet planet, DoubleFunction<LocalDisc> disc, double orbits, int steps) {
    for (int n = 0; n < steps; n++) {
      double time = orbits / steps * Units.ORBIT;
      planet = planet.step(disc.apply(planet.radius()), LocalGas.ISOTHERMAL, Q, time);
    }
    return planet;
  }
}
