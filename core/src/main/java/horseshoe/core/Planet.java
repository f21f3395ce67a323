package horseshoe.core;

/**
 * A planet as it starts: at apocentre, on the +x axis.
 *
 * @param massRatio q, its mass over the star's
 * @param radius its semi-major axis
 * @param migrates whether it feels the disc
 * @param taperOrbits the time over which the gas comes to see its full mass
 * @param smoothing the softening length of its potential, in scale heights at the planet
 * @param feelsPlanets whether it feels the other planets
 */
public record Planet(
    double massRatio,
    double radius,
    double eccentricity,
    boolean migrates,
    double taperOrbits,
    double smoothing,
    boolean feelsPlanets) {

  /** √((1 + q)/a³), the mean angular velocity of its first orbit. */
  public double meanMotion() {
    return Math.sqrt((1 + massRatio) / (radius * radius * radius));
  }
}
