package horseshoe.core;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The inverse vortensity Σ/(∇×v)_z along the first planet's orbit at one time.
 *
 * @param planetRadius the radius at which it was taken
 * @param trapped I_lib, its mean over the standard window of the gas in the horseshoe region
 * @param crossing I_cross, its mean over the standard window of the gas that crosses the orbit
 * @param profile its mean in each bin of {@link #PROFILE_EDGES}, from which other windows can be
 *     measured later; empty if it was not kept
 * @param cuts its values across the orbit: for each {@link Cut} in turn, one at each of {@link
 *     #CUT_OFFSETS}; empty at most times, and if they were not kept
 */
public record VortensitySample(
    double orbits,
    double planetRadius,
    double trapped,
    double crossing,
    List<Double> profile,
    List<Double> cuts) {

  /** The azimuths over which a radial cut through the horseshoe region is averaged. */
  public enum Cut {
    /** All that lie 0.4 or more from the planet. */
    MEAN,
    /** 0.5 to 1 ahead of it: outside the orbit, this gas is about to make its U-turn. */
    AHEAD,
    /** 0.5 to 1 behind it: inside the orbit, likewise. */
    BEHIND
  }

  /** Where a cut is taken: (r − r_p)/x_s from −2 to 2, in steps of 0.2. */
  public static final List<Double> CUT_OFFSETS =
      IntStream.rangeClosed(-10, 10).mapToObj(step -> step / 5.0).toList();

  /** The edges of the profile's bins in azimuth from the planet, positive ahead of it. */
  public static final List<Double> PROFILE_EDGES =
      List.of(
          -Math.PI, -2.0, -1.5, -1.0, -0.8, -0.7, -0.6, -0.5, -0.4, -0.3, -0.25, -0.2, -0.15, -0.1,
          -0.05, 0.0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 1.0, 1.5, 2.0,
          Math.PI);

  /** Copies the lists. */
  public VortensitySample {
    profile = List.copyOf(profile);
    cuts = List.copyOf(cuts);
  }

  /** A sample without radial cuts. */
  public VortensitySample(
      double orbits, double planetRadius, double trapped, double crossing, List<Double> profile) {
    this(orbits, planetRadius, trapped, crossing, profile, List.of());
  }

  /** The values of one cut at {@link #CUT_OFFSETS}, or none if this sample has no cuts. */
  public List<Double> cut(Cut cut) {
    int length = cuts.isEmpty() ? 0 : CUT_OFFSETS.size();
    int first = List.of(Cut.values()).indexOf(cut) * length;
    return cuts.subList(first, first + length);
  }
}
