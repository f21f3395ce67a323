package horseshoe.core;

import java.util.List;

/**
 * The inverse vortensity Σ/(∇×v)_z along the first planet's orbit at one time.
 *
 * @param planetRadius the radius at which it was taken
 * @param trapped I_lib, its mean over the standard window of the gas in the horseshoe region
 * @param crossing I_cross, its mean over the standard window of the gas that crosses the orbit
 * @param profile its mean in each bin of {@link #PROFILE_EDGES}, from which other windows can be
 *     measured later; empty if it was not kept
 */
public record VortensitySample(
    double orbits, double planetRadius, double trapped, double crossing, List<Double> profile) {

  /** The edges of the profile's bins in azimuth from the planet, positive ahead of it. */
  public static final List<Double> PROFILE_EDGES =
      List.of(
          -Math.PI, -2.0, -1.5, -1.0, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.25, -0.2, -0.15, -0.1,
          -0.05, 0.0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1.0, 1.5, 2.0,
          Math.PI);

  /** Copies the profile. */
  public VortensitySample {
    profile = List.copyOf(profile);
  }
}
