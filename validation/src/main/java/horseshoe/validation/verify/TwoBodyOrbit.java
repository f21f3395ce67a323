package horseshoe.validation.verify;

import horseshoe.core.Grid;
import horseshoe.core.Planet;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Units;
import horseshoe.hydro2d.Simulation;
import java.util.List;

/**
 * A Jupiter that does not feel the gas follows an ellipse, on a grid that turns with its guiding
 * centre. The gas is a few cells far outside it.
 *
 * <p>The integrator is of fifth order, so the elements err by less than θ⁵ a radian, where θ is the
 * angle of one of a step's five parts at pericentre. An error in a makes the longitude drift at 3/2
 * of it a radian.
 */
final class TwoBodyOrbit {
  private static final Planet PLANET =
      Planet.DEFAULT
          .withMassRatio(1e-3)
          .withEccentricity(0.3)
          .withMigrates(false)
          .withFeelsPlanets(false);
  private static final int SUBSTEPS = 5;

  /** Not a whole number, so that the planet ends at no special point of its orbit. */
  private static final double ORBITS = 10.3;

  private TwoBodyOrbit() {}

  static List<Check> checks(Solver solver) {
    int stepsPerOrbit = solver.refined(200);
    Grid grid = Setups.radialGrid(20, 30, 4, Grid.Spacing.LINEAR);
    Setup setup = Setups.bare(Setups.uniformDisc(0.01), grid, ORBITS, stepsPerOrbit).with(PLANET);
    Snapshot end;
    try (Simulation simulation = solver.start(setup)) {
      simulation.run(_ -> {});
      end = simulation.snapshot();
    }
    PlanetState planet = end.planets().getFirst();
    double e = PLANET.eccentricity();
    double angle = Math.sqrt(1 + PLANET.massRatio()) * ORBITS * Units.ORBIT;
    double fastest = Math.sqrt((1 + e) / Math.pow(1 - e, 3));
    double truncation = Math.pow(fastest * Units.ORBIT / (SUBSTEPS * stepsPerOrbit), 5);
    double error = angle * Math.max(truncation, stepsPerOrbit * Math.ulp(1.0));
    Tolerance elements = Tolerance.fromTheory(error, "the error of fifth-order Runge-Kutta steps");
    return List.of(
        new Check("change of a", 0, planet.semiMajorAxis() - PLANET.radius(), elements),
        new Check("change of e", 0, planet.eccentricity() - e, elements),
        new Check(
            "turn of the apsides", 0, wrapped(apocentre(planet) + end.frameAngle()), elements),
        new Check(
            "lead of the frame on n t",
            0,
            wrapped(end.frameAngle() - angle),
            Tolerance.fromTheory(0.75 * angle * error, "the drift that this error in a makes")));
  }

  /** The azimuth of the apocentre on the grid: opposite to the eccentricity vector. */
  private static double apocentre(PlanetState planet) {
    double momentum = (planet.x() * planet.vy() - planet.y() * planet.vx()) / (1 + planet.mass());
    return Math.atan2(
        planet.y() / planet.radius() + planet.vx() * momentum,
        planet.x() / planet.radius() - planet.vy() * momentum);
  }

  private static double wrapped(double angle) {
    return Math.IEEEremainder(angle, 2 * Math.PI);
  }
}
