package horseshoe.validation.compare;

import java.util.Arrays;
import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * What a ladder says of a quantity on an endlessly fine grid. The three finest rungs are fitted
 * with v = v∞ − C Δ^p, where Δ is the size of a cell (Richardson's extrapolation).
 *
 * @param value v∞, or the bound, or the middle of the last three values
 * @param error its 68 % uncertainty
 * @param order the observed p; NaN if the rungs show none
 */
public record Limit(Kind kind, double value, double error, double order) {

  /** How the last rungs behave. */
  public enum Kind {
    /** Their steps shrink fast enough to extrapolate. */
    CONVERGING,
    /** They still rise, so the finest is a lower bound. */
    LOWER_BOUND,
    /** They still fall. */
    UPPER_BOUND,
    /** They do not move one way, and the error spans them. */
    SCATTERED,
    /** One has no value. */
    UNDEFINED
  }

  /** Below this order most of the result would be extrapolation. */
  private static final double LOWEST_ORDER = 0.8;

  /** The scheme's own. A higher one may be chance, so it does not shrink the error. */
  private static final double FORMAL_ORDER = 2;

  private static final double HIGHEST_ORDER = 20;

  /**
   * The limit of at least two values.
   *
   * @param sizes falling
   * @param ownError the error of the finest value on its own grid, or NaN if it is unknown
   */
  static Limit of(double[] sizes, double[] values, double ownError) {
    int n = values.length;
    double[] last = Arrays.copyOfRange(values, Math.max(n - 3, 0), n);
    if (!Arrays.stream(last).allMatch(Double::isFinite)) {
      return new Limit(Kind.UNDEFINED, Double.NaN, Double.NaN, Double.NaN);
    }
    double step = values[n - 1] - values[n - 2];
    if (n > 2 && step * (values[n - 2] - values[n - 3]) <= 0) {
      double low = Arrays.stream(last).min().orElseThrow();
      double high = Arrays.stream(last).max().orElseThrow();
      return new Limit(
          Kind.SCATTERED, (low + high) / 2, Math.hypot(high - low, ownError), Double.NaN);
    }
    double order = n > 2 ? order(sizes, values, n - 1) : Double.NaN;
    if (!(order >= LOWEST_ORDER)) {
      Kind bound = step > 0 ? Kind.LOWER_BOUND : Kind.UPPER_BOUND;
      return new Limit(bound, values[n - 1], ownError, order);
    }
    double limit = extrapolated(sizes, values, n - 1, order);
    return new Limit(
        Kind.CONVERGING, limit, Math.hypot(doubt(sizes, values, order), ownError), order);
  }

  /**
   * The error of extrapolating: half the correction, or more if the formal order or the three rungs
   * before the finest lead elsewhere.
   */
  private static double doubt(double[] sizes, double[] values, double order) {
    int finest = values.length - 1;
    double limit = extrapolated(sizes, values, finest, order);
    double formal = extrapolated(sizes, values, finest, Math.min(order, FORMAL_ORDER));
    double doubt = Math.max(Math.abs(limit - values[finest]) / 2, Math.abs(formal - limit));
    double earlier = finest > 2 ? order(sizes, values, finest - 1) : Double.NaN;
    return earlier >= LOWEST_ORDER
        ? Math.max(doubt, Math.abs(extrapolated(sizes, values, finest - 1, earlier) - limit))
        : doubt;
  }

  /** The p that three rungs up to rung n show, or NaN if their steps do not shrink with Δ. */
  private static double order(double[] sizes, double[] values, int n) {
    double observed = (values[n - 1] - values[n - 2]) / (values[n] - values[n - 1]);
    double coarse = sizes[n - 2] / sizes[n - 1];
    double fine = sizes[n] / sizes[n - 1];
    UnivariateFunction excess = p -> (Math.pow(coarse, p) - 1) / (1 - Math.pow(fine, p)) - observed;
    if (!(excess.value(0.01) < 0)) {
      return Double.NaN;
    }
    return excess.value(HIGHEST_ORDER) < 0
        ? HIGHEST_ORDER
        : new BrentSolver(1e-10).solve(200, excess, 0.01, HIGHEST_ORDER);
  }

  private static double extrapolated(double[] sizes, double[] values, int n, double order) {
    return values[n] + (values[n] - values[n - 1]) / (Math.pow(sizes[n - 1] / sizes[n], order) - 1);
  }
}
