package horseshoe.tracks;

import horseshoe.core.Units;
import horseshoe.model1d.History;
import horseshoe.model1d.LocalGas;
import horseshoe.model1d.MigratingPlanet;
import horseshoe.model1d.Migration;
import horseshoe.model1d.MigrationSolver;

/** A planet under one of the paper's models, by forward Euler. */
final class StatelessMover implements Mover {
  private final Surroundings surroundings;
  private final MigrationSolver solver;

  // Where the wind has carried the gas in which the planet started.
  private double origin;

  private double radius;
  private double rate;
  private double wind;

  StatelessMover(Surroundings surroundings, MigrationSolver solver) {
    this.surroundings = surroundings;
    this.solver = solver.withSoftening(surroundings.softening());
    origin = surroundings.planet().radius();
  }

  @Override
  public Migration now(double orbits, double radius) {
    LocalGas gas = surroundings.gas(radius);
    Migration migration =
        solver
            .withGas(gas)
            .solve(
                surroundings.disc(radius, orbits),
                new MigratingPlanet(surroundings.massRatio(orbits), radius, origin),
                new History(orbits * Units.ORBIT, surroundings.initialSurfaceDensity(origin)));
    this.radius = radius;
    rate = migration.rate();
    wind = gas.windSpeed();
    return migration;
  }

  @Override
  public double move(double duration) {
    lead(duration, rate);
    return radius + rate * Units.ORBIT * duration;
  }

  @Override
  public void lead(double duration, double rate) {
    double innermost = TrackIntegrator.INNERMOST * surroundings.planet().radius();
    origin = Math.max(origin + wind * Units.ORBIT * duration, innermost);
  }
}
