package horseshoe.hydro2d.scheme;

import horseshoe.hydro2d.layout.Profiles;

/** Relaxation by a backward-Euler step, X ← (X τ + X₀ dt)/(τ + dt), which is stable for any τ. */
public final class Relaxation {
  private Relaxation() {}

  /** The part of its departure that a field loses to damping (de Val-Borro et al. 2006). */
  public static double dampedShare(double[] profiles, int slots, int slot, int j, double dt) {
    double ratio = dt * Profiles.at(profiles, slots, slot, j, Profiles.DAMPING_RATE);
    return ratio / (1 + ratio);
  }

  /** The part that it loses to a {@link Term}. */
  public static double termShare(double[] profiles, int slots, int slot, int j, double dt) {
    return dt / (Profiles.at(profiles, slots, slot, j, Profiles.TIME) + dt);
  }

  /** A value that has lost a share of its departure from a target. */
  public static double relax(double value, double target, double share) {
    return value + share * (target - value);
  }

  /** A field's value after a {@link Term}. */
  public static double afterTerm(
      double[] profiles, int slots, int slot, int j, double dt, double value, double sigma) {
    double pushed = value + dt * Profiles.at(profiles, slots, slot, j, Profiles.PUSH);
    double target = sigma * Profiles.at(profiles, slots, slot, j, Profiles.TARGET_PER_MASS);
    return relax(pushed, target, termShare(profiles, slots, slot, j, dt));
  }
}
