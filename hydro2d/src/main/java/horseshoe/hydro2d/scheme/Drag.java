package horseshoe.hydro2d.scheme;

/**
 * The drag between the gas and its dusts, by a backward-Euler step that is solved exactly
 * (Benítez-Llambay, Krapp &amp; Pessah 2019). With k = dt Ω/St for each dust, the gas takes the
 * mean of its own velocity and the dusts', weighted by Σ and by each Σ_d k/(1 + k).
 */
public final class Drag {
  private Drag() {}

  /** k/(1 + k): the part of its slip past the gas's new velocity that a dust loses. */
  public static double coupling(double dt, double keplerRate, double stokes) {
    return dt * keplerRate / (stokes + dt * keplerRate);
  }
}
