package horseshoe.validation.memory;

import horseshoe.validation.AzimuthWindow;
import org.jspecify.annotations.Nullable;

/**
 * The choices behind a measurement. Null takes the standard one. Windows are given as for inward
 * migration, and are mirrored for a planet that moves outward.
 *
 * @param smoothing the length of the moving average, in orbits
 * @param lateFrom when the stretch that gives the late-time value begins, in orbits
 * @param lateTo when it ends
 */
public record MeasureOptions(
    @Nullable AzimuthWindow crossing,
    @Nullable AzimuthWindow trapped,
    @Nullable Double smoothing,
    @Nullable Double lateFrom,
    @Nullable Double lateTo) {

  /** The paper's windows and smoothing, and the last third of the run. */
  public static final MeasureOptions STANDARD = new MeasureOptions(null, null, null, null, null);

  MeasureOptions withLateTo(double orbits) {
    return new MeasureOptions(crossing, trapped, smoothing, lateFrom, orbits);
  }
}
