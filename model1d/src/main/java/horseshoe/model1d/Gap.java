package horseshoe.model1d;

/**
 * The gap that the planet's wake digs, a few scale heights to either side. It is shallow, but a
 * planet that runs into it meets a vortensity gradient as steep as the disc's own.
 *
 * <p>Its rings lie at y = ln(r/r_p)/h, and hold g, the vortensity over the planet-free disc's, less
 * 1. Beside each g is s, which is g smoothed over a scale height: Σ is the disc's over 1 + s. The
 * equation of g is linear, which in a steady gap gives the known depth 1/(1 + 0.04 q²/(h⁵α)).
 */
final class Gap {
  /** The ring at the planet; there are as many on each side. */
  static final int MIDDLE = 60;

  static final int RINGS = 2 * MIDDLE + 1;
  static final double SPACING = 0.2;

  static final Gap NONE = new Gap(new double[2 * RINGS]);

  // Gas piles up beyond the gap, where the linear equation has no bound of its own.
  private static final double LEAST_VORTENSITY = 0.5;

  private static final double DEEP = 0.2;

  private final double[] values;

  /** From g and s of each ring in turn. The array is kept, and must not change. */
  Gap(double[] values) {
    this.values = values;
  }

  double[] values() {
    return values;
  }

  /** The conditions that the planet meets at the bottom of the gap. */
  Conditions around(Conditions free) {
    LocalDisc disc = free.disc();
    double slope = (excess(MIDDLE + 1) - excess(MIDDLE - 1)) / (2 * SPACING * free.thickness());
    return free.withDisc(
        new LocalDisc(
            disc.surfaceDensity() / bounded(values[2 * MIDDLE + 1]),
            disc.aspectRatio(),
            disc.densitySlope() + shallowness() * slope / bounded(excess(MIDDLE)),
            disc.temperatureSlope(),
            disc.alpha()));
  }

  /**
   * 1 for a shallow gap and 0 for a deep one, which then only lowers Σ. A deep gap's edges are too
   * sharp for one slope, and would throw the planet to and fro.
   */
  private double shallowness() {
    double largest = 0;
    for (int ring = 0; ring < RINGS; ring++) {
      largest = Math.max(largest, Math.abs(excess(ring)));
    }
    return 1 / (1 + Math.pow(largest / DEEP, 4));
  }

  /** 1 + g at y. */
  double vortensity(double y) {
    double position = MIDDLE + y / SPACING;
    if (!(position > 0 && position < RINGS - 1)) {
      return 1;
    }
    int ring = (int) position;
    return bounded(excess(ring) + (position - ring) * (excess(ring + 1) - excess(ring)));
  }

  private double excess(int ring) {
    return values[2 * ring];
  }

  private static double bounded(double excess) {
    return Math.max(1 + excess, LEAST_VORTENSITY);
  }
}
