package horseshoe.tracks;

import horseshoe.core.Disc;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;

/** The paper's case, with a few values changed. */
final class Setups {
  private Setups() {}

  static Setup paper(double beta, double alpha) {
    return Setup.paper().with(disc(0.05, 0.5, beta, 8, alpha));
  }

  static Disc disc(double h, double flaring, double beta, double toomreQ, double alpha) {
    return new Disc(
        h, flaring, beta, Disc.sigma0ForToomreQ(h, toomreQ), new Viscosity.Alpha(alpha));
  }

  static Planet planet(double massRatio, double radius) {
    return Planet.DEFAULT.withMassRatio(massRatio).withRadius(radius);
  }

  static RunPlan until(double orbits, double stopRadius) {
    return new RunPlan(orbits, stopRadius, 20, 100);
  }
}
