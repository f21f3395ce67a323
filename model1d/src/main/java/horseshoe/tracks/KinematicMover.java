package horseshoe.tracks;

import horseshoe.core.Units;
import horseshoe.model1d.KinematicPlanet;
import horseshoe.model1d.LocalDisc;
import horseshoe.model1d.LocalGas;
import horseshoe.model1d.Migration;

/** A planet under the kinematic model. */
final class KinematicMover implements Mover {
  private final Surroundings surroundings;
  private KinematicPlanet planet;
  private double orbits;

  KinematicMover(Surroundings surroundings, double radius) {
    this.surroundings = surroundings;
    planet = surroundings.kinematicPlanet(radius);
  }

  @Override
  public Migration now(double orbits, double radius) {
    this.orbits = orbits;
    move(0);
    return planet.migration();
  }

  @Override
  public double move(double duration) {
    planet = planet.step(disc(), gas(), massRatio(duration), duration * Units.ORBIT);
    return planet.radius();
  }

  @Override
  public void lead(double duration, double rate) {
    planet = planet.lead(disc(), gas(), massRatio(duration), duration * Units.ORBIT, rate);
  }

  private LocalDisc disc() {
    return surroundings.disc(planet.radius(), orbits);
  }

  private LocalGas gas() {
    return surroundings.gas(planet.radius());
  }

  private double massRatio(double duration) {
    return surroundings.massRatio(orbits + duration / 2);
  }
}
