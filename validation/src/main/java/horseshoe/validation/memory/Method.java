package horseshoe.validation.memory;

import static java.util.Objects.requireNonNullElse;

import horseshoe.core.BadInputException;
import horseshoe.core.VortensitySample;
import horseshoe.validation.AzimuthWindow;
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
    Stretch span = seen.span();
    requireWithin(seen, options);
    Stretch late = lateStretch(seen, options);
    boolean outward =
        seen.setup().planet().migrates() && seen.radius().slope(late.from(), late.to()) > 0;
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
        requireNonNullElse(options.smoothing(), standardSmoothing(span)),
        late.from(),
        late.to());
  }

  /** The paper's 100 orbits, or a third of a shorter run. */
  static double standardSmoothing(Stretch span) {
    return Math.min(PAPER_SMOOTHING, span.length() / 3);
  }

  /** The stretch that gives the late-time value. */
  public Stretch late() {
    return new Stretch(lateFrom, lateTo);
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

  private static Stretch lateStretch(Observations seen, MeasureOptions options) {
    Stretch span = seen.span();
    Double from = options.lateFrom();
    double earliest = from != null ? from : span.from() + span.length() / 3;
    double clear = seen.lastClearTime();
    double usable = !seen.isClearAt(span.to()) && clear > earliest ? clear : span.to();
    double to = Math.min(requireNonNullElse(options.lateTo(), usable), span.to());
    return new Stretch(
        from != null ? Math.max(from, span.from()) : to - (to - span.from()) / 3, to);
  }

  private static void requireWithin(Observations seen, MeasureOptions options) {
    Stretch span = seen.span();
    double from = requireNonNullElse(options.lateFrom(), span.from());
    double to = requireNonNullElse(options.lateTo(), span.to());
    double smoothing = requireNonNullElse(options.smoothing(), 0.0);
    if (from >= span.to()) {
      throw refusal(seen, "--from", from, "is not before the last sample, at", span.to());
    }
    if (to > span.to()) {
      throw refusal(seen, "--to", to, "is after the last sample, at", span.to());
    }
    if (to <= Math.max(from, span.from())) {
      throw refusal(seen, "--to", to, "is not after the start, at", Math.max(from, span.from()));
    }
    if (smoothing > span.length()) {
      throw refusal(seen, "--smoothing", smoothing, "is longer than the run, of", span.length());
    }
  }

  private static BadInputException refusal(
      Observations seen, String option, double value, String fault, double limit) {
    return new BadInputException(
        "%s: %s %s %s %s orbits".formatted(seen.run().name(), option, value, fault, limit));
  }

  private static AzimuthWindow standardTrapped(Observations seen) {
    return AzimuthWindow.trapped(seen.setup().disc().sigmaSlope());
  }
}
