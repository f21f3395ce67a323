package horseshoe.validation;

import horseshoe.core.VortensitySample.Cut;

/**
 * A stretch of the planet's orbit, in radians from the planet and positive ahead of it.
 *
 * @param bothSides whether its mirror image on the other side of the planet belongs to it too
 */
public record AzimuthWindow(double from, double to, boolean bothSides) {

  /** Where the gas that has just crossed the orbit of an inward-moving planet is found. */
  public static final AzimuthWindow CROSSING = new AzimuthWindow(-0.2, -0.1, false);

  /**
   * Where the trapped gas is found when the planet moves inward. Above a density slope of 3/2 the
   * migration is so fast that this gas shrinks to an island ahead of the planet.
   */
  public static AzimuthWindow trapped(double sigmaSlope) {
    return sigmaSlope > 1.5
        ? new AzimuthWindow(0.4, 0.6, false)
        : new AzimuthWindow(0.4, Math.PI, true);
  }

  /** The window over which a radial cut is averaged. */
  static AzimuthWindow of(Cut cut) {
    return switch (cut) {
      case MEAN -> new AzimuthWindow(0.4, Math.PI, true);
      case AHEAD -> new AzimuthWindow(0.5, 1, false);
      case BEHIND -> new AzimuthWindow(-1, -0.5, false);
    };
  }

  /** Whether an azimuth between −π and π lies inside. */
  public boolean contains(double azimuth) {
    return (from <= azimuth && azimuth <= to) || (bothSides && from <= -azimuth && -azimuth <= to);
  }

  /** The share of this window that lies between two azimuths. */
  public double shareIn(double lower, double upper) {
    double share = overlap(lower, upper) / (to - from);
    return bothSides ? 0.5 * (share + overlap(-upper, -lower) / (to - from)) : share;
  }

  /** Whether some azimuths lie in both windows. */
  public boolean overlaps(AzimuthWindow other) {
    return shareIn(other.from, other.to) > 0
        || (other.bothSides && shareIn(-other.to, -other.from) > 0);
  }

  /** The window for a planet that moves the other way. */
  public AzimuthWindow mirrored() {
    return bothSides ? this : new AzimuthWindow(-to, -from, false);
  }

  /**
   * The farthest window that one might as well have chosen: moved ahead (+1) or behind (−1) by half
   * its width, but by no more than 0.1.
   */
  public AzimuthWindow nudged(int side) {
    double shift = side * Math.min(0.5 * (to - from), 0.1);
    return new AzimuthWindow(
        Math.max(from + shift, bothSides ? 0 : -Math.PI), Math.min(to + shift, Math.PI), bothSides);
  }

  private double overlap(double lower, double upper) {
    return Math.max(0, Math.min(to, upper) - Math.max(from, lower));
  }
}
