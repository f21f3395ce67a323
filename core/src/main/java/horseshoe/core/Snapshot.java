package horseshoe.core;

import java.util.List;

/**
 * The whole state of a run at one time. With the setup, it is all that an exact restart needs.
 *
 * @param orbits the time, in orbits at r = 1
 * @param steps the steps taken since t = 0
 * @param frameRate the angular velocity of the grid during the last step
 * @param frameAngle the angle through which the grid has turned since t = 0, modulo 2π
 * @param floorMass the mass that the density floor has added since t = 0
 */
public record Snapshot(
    double orbits,
    long steps,
    double frameRate,
    double frameAngle,
    double floorMass,
    List<PlanetState> planets,
    Fields fields) {

  /** The state of a run to which no floor has added mass. */
  public Snapshot(
      double orbits,
      long steps,
      double frameRate,
      double frameAngle,
      List<PlanetState> planets,
      Fields fields) {
    this(orbits, steps, frameRate, frameAngle, 0, planets, fields);
  }

  /** Copies the planets. */
  public Snapshot {
    planets = List.copyOf(planets);
  }
}
