package horseshoe.tracks;

import horseshoe.core.Disc;
import horseshoe.core.RunFailedException;
import horseshoe.core.Units;
import horseshoe.core.Wind;
import horseshoe.model1d.LocalDisc;
import java.util.Arrays;
import java.util.Locale;

/**
 * A disc that spreads: ∂Σ/∂t = (3/r) ∂/∂r [√r ∂(ν Σ √r)/∂r] − (1/r) ∂(r Σ u_w)/∂r, in finite
 * volumes uniform in ln r, by backward Euler. Beyond each edge Σ goes on with its initial slope,
 * which keeps the equation linear. So the edges feed or drain a disc that is not steady: at α =
 * 10⁻³ and β = ½, Σ(1) rises by 22 % in 3000 orbits.
 *
 * <p>The unknown is the gain, Σ over its initial value, which is therefore flat beyond the edges.
 * The planet does not act on the disc, so the disc takes equal steps of its own and is interpolated
 * in time. Its matrix is then factorised once, which makes a track several times faster.
 */
final class ViscousDisc {
  private static final int CELLS = 1244;

  // The outer faces, in units of the planet's starting radius.
  private static final double INNER_FACE = 0.2;
  private static final double OUTER_FACE = 2.5;
  private static final double LOG_WIDTH = Math.log(OUTER_FACE / INNER_FACE) / CELLS;

  // The edges can feed the disc, and backward Euler follows growth only in steps short against it.
  private static final double MOST_GROWTH_IN_A_STEP = 0.01;

  // Such growth is exponential, and means nothing long before it overflows.
  private static final double MOST_GAIN = 1e12;

  private final Disc initial;
  private final double firstCentre;
  private final double step;

  // The LU factors of the tridiagonal matrix.
  private final double[] inversePivot = new double[CELLS];
  private final double[] fromInside = new double[CELLS];
  private final double[] fromOutside = new double[CELLS];

  private double[] earlier = new double[CELLS];
  private double[] later = new double[CELLS];
  private long steps;

  /** The disc at t = 0 around a planet's starting radius. Its steps are in code time. */
  ViscousDisc(Disc initial, Wind wind, double startRadius, double longestStep) {
    this.initial = initial;
    this.firstCentre = INNER_FACE * startRadius * Math.exp(LOG_WIDTH / 2);
    Arrays.fill(earlier, 1);
    Arrays.fill(later, 1);

    // The gain of cell i changes at the rate inside[i] g[i−1] + own[i] g[i] + outside[i] g[i+1].
    double[] inside = new double[CELLS];
    double[] own = new double[CELLS];
    double[] outside = new double[CELLS];
    double fastestGrowth = 0;
    for (int i = 0; i < CELLS; i++) {
      double area = (Math.pow(radius(i + 0.5), 2) - Math.pow(radius(i - 0.5), 2)) / 2;
      double mass = area * initial.sigmaAt(radius(i));
      inside[i] = conductance(i - 1) * stress(i - 1) / mass;
      own[i] = -(conductance(i - 1) + conductance(i)) * stress(i) / mass;
      outside[i] = conductance(i) * stress(i + 1) / mass;
      // A table's gaps fill quickly, but that growth ends by itself, and needs no short steps.
      if (initial.isPowerLaw() || i == 0 || i == CELLS - 1) {
        fastestGrowth = Math.max(fastestGrowth, inside[i] + own[i] + outside[i]);
      }
      // The wind's flux is uniform in the initial disc, so it only carries the gain along: by
      // centred
      // differences, with as much diffusion added as keeps the gain positive.
      double carried = wind.speed() * initial.sigmaAt(1) / (2 * mass);
      double added = Math.max(Math.abs(carried) - Math.min(inside[i], outside[i]), 0);
      inside[i] += added + carried;
      own[i] -= 2 * added;
      outside[i] += added - carried;
    }
    own[0] += inside[0];
    inside[0] = 0;
    own[CELLS - 1] += outside[CELLS - 1];
    outside[CELLS - 1] = 0;

    step = Math.min(longestStep, MOST_GROWTH_IN_A_STEP / fastestGrowth);
    for (int i = 0; i < CELLS; i++) {
      double eliminated = i == 0 ? 0 : inside[i] * fromOutside[i - 1];
      inversePivot[i] = 1 / (1 - step * (own[i] + eliminated));
      fromInside[i] = step * inside[i] * inversePivot[i];
      fromOutside[i] = step * outside[i] * inversePivot[i];
    }
  }

  /** The radius at a position counted in cells from the first centre. */
  private double radius(double position) {
    return firstCentre * Math.exp(position * LOG_WIDTH);
  }

  /** 3√r/Δr at the face between cells i and i + 1. */
  private double conductance(int i) {
    return 3 * Math.sqrt(radius(i + 0.5)) / (radius(i + 1) - radius(i));
  }

  /** The initial ν Σ √r of cell i. */
  private double stress(int i) {
    double r = radius(i);
    return initial.viscosityAt(r) * initial.sigmaAt(r) * Math.sqrt(r);
  }

  /**
   * The disc at radius r and a code time, which must not go back between calls. ln Σ and its
   * centred slope are interpolated linearly in ln r.
   */
  LocalDisc at(double r, double time) {
    while (steps * step < time) {
      advance();
    }
    double lag = steps - time / step;
    double position = Math.log(r / firstCentre) / LOG_WIDTH;
    int i = (int) Math.floor(position);
    double weight = position - i;
    double before = logGain(i - 1, lag);
    double left = logGain(i, lag);
    double right = logGain(i + 1, lag);
    double after = logGain(i + 2, lag);
    double gain = Math.exp(left + weight * (right - left));
    double gainSlope =
        ((1 - weight) * (right - before) + weight * (after - left)) / (2 * LOG_WIDTH);
    if (!(gain < MOST_GAIN && Double.isFinite(gainSlope))) {
      throw new RunFailedException(
          String.format(
              Locale.ROOT,
              "the 1D disc's density has changed without bound at r = %.4g after %.6g orbits;"
                  + " lower the viscosity or shorten the run",
              r,
              time / Units.ORBIT));
    }
    double h = initial.aspectRatioAt(r);
    return new LocalDisc(
        initial.sigmaAt(r) * gain,
        h,
        initial.sigmaSlopeAt(r) - gainSlope,
        1 - 2 * initial.flaringAt(r),
        initial.viscosityAt(r) / (h * h * Math.sqrt(r)));
  }

  private double logGain(int cell, double lag) {
    int i = Math.clamp(cell, 0, CELLS - 1);
    return Math.log(later[i] + lag * (earlier[i] - later[i]));
  }

  private void advance() {
    double[] next = earlier;
    earlier = later;
    later = next;
    double carried = 0;
    for (int i = 0; i < CELLS; i++) {
      carried = earlier[i] * inversePivot[i] + fromInside[i] * carried;
      next[i] = carried;
    }
    for (int i = CELLS - 2; i >= 0; i--) {
      carried = next[i] + fromOutside[i] * carried;
      next[i] = carried;
    }
    steps++;
  }
}
