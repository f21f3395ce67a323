package horseshoe.validation.verify;

import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.hydro2d.Simulation;

/**
 * The one costly run, which two problems share: a light planet held at r = 1, in an isothermal disc
 * with β = 3/2. The vortensity is uniform, so there is no corotation torque, and the flow settles
 * in a few orbits without waiting for a libration.
 *
 * @param torque the disc's direct torque over Γ₀, as a mean over the last orbits
 * @param gas the mean of the fields over the same time, on a grid that has the planet at φ = 0
 */
record PlanetRun(Setup setup, double torque, Fields gas) {
  private static final Disc DISC = new Disc(0.05, 0.5, 1.5, 1e-3, Setups.INVISCID);
  private static final Planet PLANET =
      Planet.DEFAULT.withMigrates(false).withTaperOrbits(2).withFeelsPlanets(false);
  private static final int SETTLING_ORBITS = 4;
  private static final int MEASURED_ORBITS = 3;
  private static final int SAMPLES_PER_ORBIT = 10;

  /** The rings are a tenth of a scale height wide, and the zones start six from the planet. */
  static Setup setup(Solver solver) {
    Grid grid = Grid.of(0.6, 1.5, solver.refined(180), solver.refined(640), Grid.Spacing.LINEAR);
    return Setups.bare(DISC, grid, SETTLING_ORBITS + MEASURED_ORBITS, SAMPLES_PER_ORBIT)
        .with(Damping.of(0.7, 1.35, 0.3))
        .with(PLANET);
  }

  static PlanetRun of(Solver solver) {
    Setup setup = setup(solver);
    int cells = Math.toIntExact(setup.grid().cells());
    double[] sigma = new double[cells];
    double[] vr = new double[cells];
    double[] vphi = new double[cells];
    double[] torque = {0};
    try (Simulation simulation = solver.start(setup)) {
      simulation.run(
          now -> {
            if (now.orbits() > SETTLING_ORBITS) {
              Fields gas = now.snapshot().fields();
              addToMean(sigma, gas.sigma());
              addToMean(vr, gas.vr());
              addToMean(vphi, gas.vphi());
              addToMean(torque, now.planetSample(0).torque());
            }
          });
    }
    return new PlanetRun(setup, torque[0], new Fields(setup.mesh(), 0, sigma, vr, vphi));
  }

  private static void addToMean(double[] mean, double... sample) {
    for (int k = 0; k < mean.length; k++) {
      mean[k] += sample[k] / (MEASURED_ORBITS * SAMPLES_PER_ORBIT);
    }
  }

  /** The formulae are the leading terms for a thin disc (h ≪ 1) and a light planet (q ≪ h³). */
  Tolerance accuracyOfFormula(double expected) {
    double h = setup.disc().aspectRatio();
    return Tolerance.fromTheory(
        Math.abs(expected) * (h + setup.planet().massRatio() / (h * h * h)),
        "the formula omits terms of order h and q/h^3");
  }
}
