package horseshoe.model1d;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * Finds the speed at which the torques balance. The dynamical torque depends on the speed, and
 * feeding it the last step's speed instead oscillates at low viscosity, however short the step.
 */
final class TorqueBalance {
  private static final double SEARCH_FACTOR = 1.02;
  private static final double RUNAWAY = 100;

  // Relative, so that the vortensity ratio of a planet that has all but stalled is accurate too.
  private static final double ACCURACY = 1e-11;

  private TorqueBalance() {}

  /**
   * The smallest positive root w of w − 1 − Γ_dyn(w)/Γ_static, with w the speed over the static
   * speed. That is the root which joins the static rate; the slow law can have three.
   *
   * @param torqueRatio Γ_dyn/Γ_static against w, zero at w = 0
   * @param wind the size of the wind's speed, over the static speed
   * @return the root, or NaN if there is none up to 100 (1 + wind)
   */
  static double relativeSpeed(UnivariateFunction torqueRatio, double wind) {
    UnivariateFunction imbalance = w -> w - 1 - torqueRatio.value(w);
    double limit = Math.min(RUNAWAY * (1 + wind), Double.MAX_VALUE);
    double low = 0;
    for (double high = 1; high <= limit; high *= SEARCH_FACTOR) {
      double atHigh = imbalance.value(high);
      if (atHigh == 0) {
        return high;
      }
      if (atHigh == Double.POSITIVE_INFINITY) {
        // An endless brake, as the steady rule gives without viscosity.
        return low;
      }
      if (atHigh > 0) {
        return new BrentSolver(ACCURACY, Double.MIN_NORMAL, 0)
            .solve(Integer.MAX_VALUE, imbalance, low, high);
      }
      low = high;
    }
    return Double.NaN;
  }
}
