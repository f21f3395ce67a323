package horseshoe.model1d;

import static horseshoe.model1d.FlowGrid.INNER;
import static horseshoe.model1d.FlowGrid.OUTER;

/**
 * The equation of the gas's vortensity excess, ∂v/∂t = A(ṙ) v + b, factorised for implicit steps at
 * one ṙ. A holds the shear, the U-turns, the drift across the rows and the diffusion; b is what the
 * U-turns make of the disc's own gradient.
 */
final class FlowEquation {
  private final Flow flow;
  private final FlowGrid grid;
  private final double inverseStep;
  private final BlockTridiagonal system;
  private final double[] source;

  /** The system (1/step − A(ṙ)) v = v_before/step + b. An infinite step gives the steady state. */
  FlowEquation(Flow flow, double rate, double step) {
    this.flow = flow;
    grid = flow.grid();
    inverseStep = 1 / step;
    system = new BlockTridiagonal(grid.pairs(), 2 * grid.modes());
    source = new double[grid.size()];
    for (int j = 0; j < grid.pairs(); j++) {
      for (int side = OUTER; side <= INNER; side++) {
        addShear(j, side);
        addDriftAndDiffusion(j, side, rate);
      }
    }
    system.factorise();
  }

  /** The profile after a backward-Euler step. */
  double[] after(double[] before) {
    double[] right = source.clone();
    for (int i = 0; i < right.length; i++) {
      right[i] += inverseStep * before[i];
    }
    return system.solve(right);
  }

  /** The derivative of that profile with respect to ṙ, if it is close to this one. */
  double[] perRate(double[] profile) {
    double[] right = new double[grid.size()];
    for (int j = 0; j < grid.pairs(); j++) {
      for (int side = OUTER; side <= INNER; side++) {
        double drift = speed(j, side, 1, 0) / grid.width(j);
        double inward = faceWeight(j, j - 1);
        double outward = faceWeight(j, j + 1);
        for (int m = 0; m < grid.modes(); m++) {
          double here = profile[grid.row(j, side) + m];
          double nearer =
              j == 0
                  ? parity(m) * profile[grid.row(0, 1 - side) + m]
                  : profile[grid.row(j - 1, side) + m];
          double further = j + 1 == grid.pairs() ? 0 : profile[grid.row(j + 1, side) + m];
          right[grid.row(j, side) + m] =
              -drift * (outward * (further - here) + inward * (here - nearer));
        }
      }
    }
    return system.solve(right);
  }

  /**
   * Motion along a row by the discontinuous Galerkin method. What arrives at the planet comes back
   * into the same row, or within x_s into the opposite one, with its vortensity kept.
   */
  private void addShear(int pair, int side) {
    boolean trapped = pair < grid.trappedPairs();
    int row = grid.row(pair, side);
    int feeder = trapped ? grid.row(pair, 1 - side) : row;
    double gain = trapped ? flow.background(pair, 1 - side) / flow.background(pair, side) : 1;
    double speed = 4 * grid.centre(pair) / flow.scales().librationTime();
    for (int m = 0; m < grid.modes(); m++) {
      double weight = (m + 0.5) * speed;
      for (int l = 0; l < grid.modes(); l++) {
        // The outflow, less ∫ P_l P_m′, which is 2 where m − l is positive and odd.
        system.add(row + m, row + l, weight * (l < m ? parity(m - l) : 1));
        system.add(row + m, feeder + l, -weight * parity(m) * gain);
      }
      source[row + m] = weight * parity(m) * (gain - 1);
    }
  }

  private void addDriftAndDiffusion(int pair, int side, double rate) {
    double speed = speed(pair, side, rate, flow.gasSpeed());
    double nearer = coupling(pair, pair - 1, speed);
    double further = coupling(pair, pair + 1, -speed);
    double own = inverseStep + flow.decayRate() + nearer + further;
    int row = grid.row(pair, side);
    for (int m = 0; m < grid.modes(); m++) {
      system.add(row + m, row + m, own);
      system.setNeighbours(row + m, -nearer, -further);
      if (pair == 0) {
        // The gas across the orbit flows the other way, which mirrors its polynomials.
        system.add(row + m, grid.row(0, 1 - side) + m, -nearer * parity(m));
      }
    }
  }

  /** d|ξ|/dt of the gas in a row. */
  private double speed(int pair, int side, double rate, double gasSpeed) {
    double drift = (gasSpeed - rate) / flow.halfWidth();
    return (side == OUTER ? drift : -drift)
        - grid.centre(pair) * flow.squeeze() * rate / flow.conditions().radius();
  }

  /**
   * The rate at which a row takes on a neighbour's value, if gas comes from there at this speed.
   * Centred differences add no diffusion to the trapped gas. The wide rows outside go over to
   * upwind differences, which let the gas that the planet leaves behind go without ripples.
   */
  private double coupling(int pair, int neighbour, double speed) {
    double diffusion = 1 / (flow.scales().viscousTime() * distance(pair, neighbour));
    double centred = diffusion + speed * faceWeight(pair, neighbour);
    boolean outside = Math.min(pair, neighbour) >= grid.trappedPairs();
    return (outside ? Math.max(centred, Math.max(speed, 0)) : centred) / grid.width(pair);
  }

  /** The neighbour's share in the value on the face between two rows. */
  private double faceWeight(int pair, int neighbour) {
    return grid.width(pair) / (2 * distance(pair, neighbour));
  }

  private double distance(int pair, int neighbour) {
    return (grid.width(pair) + grid.width(Math.max(neighbour, 0))) / 2;
  }

  private static int parity(int degree) {
    return degree % 2 == 0 ? 1 : -1;
  }
}
