package horseshoe.validation.memory;

import static java.util.Objects.requireNonNullElse;

import horseshoe.core.BadInputException;
import horseshoe.core.VortensitySample;
import horseshoe.validation.AzimuthWindow;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * The choices of a measurement as they were settled for one run. Times are in orbits.
 *
 * @param outward whether the planet moves outward late in the run; the windows are then mirrored
 * @param smoothing the length of the moving average
 * @param lateFrom the start of the stretch that gives the late-time value
 * @param lateTo its end: that of the data, unless the planet has run into a damping zone
 */
public record Method(
    boolean outward,
    AzimuthWindow crossing,
    AzimuthWindow trapped,
    double smoothing,
    double lateFrom,
    double lateTo) {

  private static final double PAPER_SMOOTHING = 100;

  static Method choose(Observations seen, MeasureOptions options) {
    TimeFunction sampled =
        Observations.ratioOf(
            seen.vortensity(), VortensitySample::trapped, VortensitySample::crossing);
    double start = sampled.start();
    double end = sampled.end();
    Double asked = options.lateFrom();
    if (asked != null && asked >= end) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: --from %s is not before the last sample, at %s orbits",
              seen.run().name(),
              asked,
              end));
    }
    double clear = seen.lastClearTime();
    double earliest = asked != null ? asked : start + (end - start) / 3;
    double to = !seen.isClearAt(end) && clear > earliest ? Math.min(clear, end) : end;
    double from = asked != null ? Math.max(asked, start) : to - (to - start) / 3;
    boolean outward = seen.setup().planet().migrates() && seen.radius().slope(from, to) > 0;
    AzimuthWindow crossing = requireNonNullElse(options.crossing(), AzimuthWindow.CROSSING);
    AzimuthWindow trapped = requireNonNullElse(options.trapped(), standardTrapped(seen));
    if (!seen.hasProfiles()
        && !(crossing.equals(AzimuthWindow.CROSSING) && trapped.equals(standardTrapped(seen)))) {
      throw new BadInputException(
          seen.run().name()
              + ": other azimuth windows need the vortensity profile, which this folder lacks");
    }
    return new Method(
        outward,
        outward ? crossing.mirrored() : crossing,
        outward ? trapped.mirrored() : trapped,
        requireNonNullElse(options.smoothing(), Math.min(PAPER_SMOOTHING, (end - start) / 3)),
        from,
        to);
  }

  /** The middle of the late stretch. */
  public double lateMiddle() {
    return 0.5 * (lateFrom + lateTo);
  }

  /** I_lib of a sample. The stored value is taken where it serves, since bins blur a window. */
  ToDoubleFunction<VortensitySample> trappedValue(Observations seen) {
    return trapped.equals(standardTrapped(seen))
        ? VortensitySample::trapped
        : Observations.inWindow(trapped);
  }

  /** I_cross of a sample, likewise. */
  ToDoubleFunction<VortensitySample> crossingValue() {
    return crossing.equals(AzimuthWindow.CROSSING)
        ? VortensitySample::crossing
        : Observations.inWindow(crossing);
  }

  private static AzimuthWindow standardTrapped(Observations seen) {
    return AzimuthWindow.trapped(seen.setup().disc().sigmaSlope());
  }
}
