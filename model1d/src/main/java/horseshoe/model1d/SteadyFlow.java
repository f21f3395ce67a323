package horseshoe.model1d;

import java.util.HashMap;
import java.util.Map;
import org.hipparchus.analysis.solvers.BrentSolver;

/**
 * The kinematic model's steady state: the slowest drift through the gas that sustains itself. A
 * speed here is that through the gas, over the one that the torque at rest in it would give.
 */
final class SteadyFlow {
  private static final double SEARCH_FACTOR = 1.2;
  private static final double RUNAWAY = 100;
  private static final double ACCURACY = 1e-7;
  private static final double BALANCED = 1e-3;

  private final Flow flow;
  private final double drive;

  // The root finder asks for some rates twice, and each costs a solution.
  private final Map<Double, Migration> solved = new HashMap<>();

  private SteadyFlow(Flow flow) {
    this.flow = flow;
    drive = atRate(flow.gasSpeed()).rate() - flow.gasSpeed();
  }

  static Migration of(KinematicSettings settings, Conditions conditions) {
    return new SteadyFlow(new Flow(settings, conditions, StirredGas.untouched(settings.grid())))
        .find();
  }

  /**
   * Where the drift raises the trapped gas's vortensity faster than diffusion lowers it, there is
   * no steady state. The imbalance then has a pole, and beyond it a negative vortensity.
   */
  private Migration find() {
    if (drive == 0) {
      return at(0);
    }
    double limit = RUNAWAY * Math.max(flow.rateScale() / Math.abs(drive), 1);
    double low = 0;
    double high = 1;
    while (imbalance(high) < 0 && high < limit && at(high).vortensityRatio() > 0) {
      low = high;
      high *= SEARCH_FACTOR;
    }
    if (imbalance(high) >= 0) {
      var solver = new BrentSolver(ACCURACY, Double.MIN_NORMAL, 0);
      double root = solver.solve(Integer.MAX_VALUE, this::imbalance, low, high);
      if (Math.abs(imbalance(root)) < BALANCED * high && at(root).vortensityRatio() > 0) {
        return at(root);
      }
    }
    boolean aboveThermalMass = flow.conditions().aboveThermalMass();
    return new Migration(flow.staticTorque(), Double.NaN, Double.NaN, Double.NaN, aboveThermalMass);
  }

  private double imbalance(double speed) {
    return speed - (at(speed).rate() - flow.gasSpeed()) / drive;
  }

  private Migration at(double speed) {
    return atRate(flow.gasSpeed() + speed * drive);
  }

  /** The torques, and the rate that they give, after a long time at a given rate. */
  private Migration atRate(double rate) {
    return solved.computeIfAbsent(
        rate,
        _ -> {
          var equation = new FlowEquation(flow, rate, Double.POSITIVE_INFINITY);
          return flow.migration(equation.after(new double[flow.grid().size()]), rate);
        });
  }
}
