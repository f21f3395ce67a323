package horseshoe.core;

import java.util.List;

/**
 * The whole state of a run at one time. With the setup, it is all that an exact restart needs.
 *
 * @param orbits the time, in orbits at r = 1
 * @param steps the steps taken since t = 0
 * @param frameRate the angular velocity of the grid during the last step
 * @param frameAngle the angle through which the grid has turned since t = 0, modulo 2π
 */
public record Snapshot(
    double orbits,
    long steps,
    double frameRate,
    double frameAngle,
    List<PlanetState> planets,
    Fields fields) {

  /** Copies the planets. */
  public Snapshot {
    planets = List.copyOf(planets);
  }
}
