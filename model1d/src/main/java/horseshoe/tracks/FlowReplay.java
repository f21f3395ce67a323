package horseshoe.tracks;

import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.model1d.KinematicPlanet;
import horseshoe.model1d.LocalDisc;
import horseshoe.model1d.Migration;
import java.util.ArrayList;
import java.util.List;

/**
 * The kinematic model's gas around a planet that is led along a given track, such as a 2D run's.
 * Both planets are then in the same place, and any difference is one of their gas.
 */
public final class FlowReplay {
  private FlowReplay() {}

  /**
   * The model at one time. Torques are over Γ₀ of the setup's initial disc, at the planet's present
   * radius and mass.
   *
   * @param corotationTorque that of the flow
   * @param otherTorque the formulae's Lindblad and linear corotation torques
   */
  public record Moment(
      double orbits, double corotationTorque, double otherTorque, KinematicPlanet planet) {

    /** The ring's inverse vortensity at (r − r_p)/x_s, over that of the disc without the planet. */
    public double inverseVortensityAt(double offset) {
      return planet.inverseVortensity(offset);
    }
  }

  /** One moment for each of the rising times, at which the planet has these radii. */
  public static List<Moment> along(Setup setup, double[] orbits, double[] radii) {
    List<Moment> moments = new ArrayList<>();
    var surroundings = new Surroundings(setup, Surroundings.usualStep(setup));
    KinematicPlanet planet = surroundings.kinematicPlanet(setup.planet().radius());
    double now = 0;
    for (int i = 0; i < orbits.length; i++) {
      double r = planet.radius();
      double time = (orbits[i] - now) * Units.ORBIT;
      double q = surroundings.massRatio((now + orbits[i]) / 2);
      LocalDisc disc = surroundings.disc(r, now);
      planet =
          time == 0
              ? planet.step(disc, surroundings.gas(r), q, 0)
              : planet.lead(disc, surroundings.gas(r), q, time, (radii[i] - r) / time);
      now = orbits[i];
      Migration torques = planet.migration();
      double unit = setup.disc().torqueScale(q, planet.radius());
      moments.add(
          new Moment(now, torques.dynamicalTorque() / unit, torques.staticTorque() / unit, planet));
    }
    return moments;
  }
}
