package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.OptionalDouble;

/**
 * A planet as it starts: at apocentre, on the +x axis.
 *
 * @param massRatio q, its mass over the star's
 * @param radius its semi-major axis
 * @param migrates whether it feels the disc
 * @param taperOrbits the time over which the gas comes to see its full mass
 * @param smoothing the softening length of its potential, in scale heights at the planet
 * @param smoothingHill the softening length in Hill radii, in place of {@code smoothing}
 * @param excludeHill whether it does not feel the gas in its Hill sphere
 * @param feelsPlanets whether it feels the other planets' direct pull
 * @param releaseOrbits until this time the first planet is led on a near-circular path
 * @param releaseRadius where that path ends, if not where it began
 * @param finalMassRatio the mass ratio to which it grows, if it does
 * @param growthOrbits the time that the growth takes
 */
@RecordBuilder
public record Planet(
    double massRatio,
    double radius,
    double eccentricity,
    boolean migrates,
    double taperOrbits,
    double smoothing,
    OptionalDouble smoothingHill,
    boolean excludeHill,
    boolean feelsPlanets,
    double releaseOrbits,
    OptionalDouble releaseRadius,
    OptionalDouble finalMassRatio,
    double growthOrbits)
    implements PlanetBuilder.With {

  /** The paper's planet. */
  public static final Planet DEFAULT =
      PlanetBuilder.builder()
          .massRatio(1e-5)
          .radius(1)
          .migrates(true)
          .smoothing(0.6)
          .feelsPlanets(true)
          .smoothingHill(OptionalDouble.empty())
          .releaseRadius(OptionalDouble.empty())
          .finalMassRatio(OptionalDouble.empty())
          .build();

  /** √((1 + q)/a³), the mean angular velocity of its first orbit. */
  public double meanMotion() {
    return Math.sqrt((1 + massRatio) / (radius * radius * radius));
  }

  /** The least distance from the star on its first orbit. */
  public double pericentre() {
    return radius * (1 - eccentricity);
  }

  /** The greatest distance from the star on its first orbit, where it starts. */
  public double apocentre() {
    return radius * (1 + eccentricity);
  }

  /** The larger of q at the start and at the end of its growth. */
  public double largestMassRatio() {
    return Math.max(massRatio, finalMassRatio.orElse(0));
  }

  /** q at a time: q₀ + (q₁ − q₀) sin²(π t/(2T)) until T. */
  public double massRatioAt(double orbits) {
    return massRatio + (finalMassRatio.orElse(massRatio) - massRatio) * ramp(orbits, growthOrbits);
  }

  /** sin²(π t/(2T)) until the duration T, and then 1: how a growth or a taper proceeds. */
  public static double ramp(double time, double duration) {
    return time < duration ? (1 - Math.cos(Math.PI * time / duration)) / 2 : 1;
  }

  /** The softening length at the start, in scale heights of a disc of this aspect ratio. */
  public double smoothingInHeights(double aspectRatio) {
    return smoothingHill.isPresent()
        ? smoothingHill.getAsDouble() * StrictMath.cbrt(massRatio / 3) / aspectRatio
        : smoothing;
  }
}
