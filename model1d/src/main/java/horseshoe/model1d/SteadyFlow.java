package horseshoe.model1d;

import org.hipparchus.analysis.UnivariateFunction;
import org.hipparchus.analysis.solvers.BrentSolver;

/** The kinematic model's steady state: the slowest drift through the gas that sustains itself. */
final class SteadyFlow {
  private static final double SEARCH_FACTOR = 1.2;
  private static final double RUNAWAY = 100;
  private static final double ACCURACY = 1e-6;

  private SteadyFlow() {}

  static Migration of(Flow flow) {
    double rest = flow.gasSpeed();
    double drive = at(flow, rest).rate() - rest;
    if (drive == 0) {
      return at(flow, rest);
    }
    // The speed through the gas is in units of the one that the torque at rest would give.
    UnivariateFunction imbalance = w -> w - (at(flow, rest + w * drive).rate() - rest) / drive;
    double limit = RUNAWAY * Math.max(flow.rateScale() / Math.abs(drive), 1);
    double low = 0;
    for (double high = 1; high <= limit; high *= SEARCH_FACTOR) {
      Migration trial = at(flow, rest + high * drive);
      if (!(trial.vortensityRatio() > 0)) {
        // The trapped gas's vortensity outgrows diffusion, and has no steady state.
        break;
      }
      if (high >= (trial.rate() - rest) / drive) {
        var solver = new BrentSolver(ACCURACY, Double.MIN_NORMAL, 0);
        return at(flow, rest + drive * solver.solve(Integer.MAX_VALUE, imbalance, low, high));
      }
      low = high;
    }
    boolean aboveThermalMass = flow.conditions().aboveThermalMass();
    return new Migration(flow.staticTorque(), Double.NaN, Double.NaN, Double.NaN, aboveThermalMass);
  }

  /** The torques, and the rate that they give, after a long time at a given rate. */
  private static Migration at(Flow flow, double rate) {
    var equation = new FlowEquation(flow, rate, Double.POSITIVE_INFINITY);
    return flow.migration(equation.after(new double[flow.grid().size()]));
  }
}
