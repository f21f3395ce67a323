package horseshoe.validation.compare;

import horseshoe.core.Units;
import horseshoe.tracks.Track;
import horseshoe.tracks.Track.Point;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.TimeFunction;

/**
 * A planet's track, from 2D or from 1D, under one moving average so that the two compare fairly.
 * Times are in orbits, and outside a series the result is NaN.
 */
public record SmoothedTrack(TimeFunction radius, TimeFunction ratio, double smoothing) {

  /** The track of a 2D run. */
  public static SmoothedTrack of(Measurement run) {
    return new SmoothedTrack(run.seen().radius(), run.ratio(), run.method().smoothing());
  }

  static SmoothedTrack of(Track track, double smoothing) {
    return new SmoothedTrack(
        TimeFunction.of(track.points(), Point::orbits, Point::radius),
        TimeFunction.of(track.points(), Point::orbits, Point::vortensityRatio),
        smoothing);
  }

  /** r_p. */
  public double radiusAt(double orbits) {
    return radius.covers(orbits) ? radius.at(orbits) : Double.NaN;
  }

  /** ṙ per code time unit. */
  public double rateAt(double orbits) {
    return radius.covers(orbits)
        ? radius.smoothedSlope(orbits, smoothing) / Units.ORBIT
        : Double.NaN;
  }

  /** I_lib/I_cross. */
  public double ratioAt(double orbits) {
    return ratio.covers(orbits) ? ratio.smoothed(orbits, smoothing) : Double.NaN;
  }
}
