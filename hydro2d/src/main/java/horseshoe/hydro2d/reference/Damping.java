package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.scheme.Rings.DAMPING_RATE;
import static horseshoe.hydro2d.scheme.Rings.at;

import horseshoe.hydro2d.scheme.Step;

/**
 * Relaxation towards the initial disc near the walls (de Val-Borro et al. 2006), by a
 * backward-Euler step: X ← (X τ + X₀ dt) / (τ + dt). It conserves neither mass nor angular
 * momentum.
 */
public final class Damping {
  private Damping() {}

  /** dt / (τ + dt): the part of its departure from the target that ring j loses in this step. */
  public static double share(double[] rings, double[] step, int j) {
    double ratio = step[Step.DT] * at(rings, j, DAMPING_RATE);
    return ratio / (1 + ratio);
  }

  static double relax(double value, double target, double share) {
    return value + share * (target - value);
  }
}
