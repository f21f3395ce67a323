package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.State.sigma;
import static horseshoe.hydro2d.scheme.Rings.AREA;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.at;

import horseshoe.hydro2d.scheme.Step;

/** The potential that the gas feels, and the pull that the gas exerts. */
public final class Gravity {
  private Gravity() {}

  /** Φ = −1/r − Σ_planets m / √(|x − x_p|² + ε²) + a★ · x at a cell's centre. */
  static double potential(
      double[] rings, double[] azimuths, double[] step, int planets, int n, int j, int i) {
    double r = at(rings, j, CENTRE);
    double x = r * azimuths[i];
    double y = r * azimuths[n + i];
    double potential = step[Step.INDIRECT_X] * x + step[Step.INDIRECT_Y] * y;
    for (int planet = 0; planet < planets; planet++) {
      int body = Step.before(planet);
      double dx = x - step[body + Step.X];
      double dy = y - step[body + Step.Y];
      potential -=
          step[body + Step.MASS]
              / Math.sqrt(dx * dx + dy * dy + step[body + Step.SOFTENING_SQUARED]);
    }
    return potential - 1 / r;
  }

  /**
   * One cell's share of one component of the disc's pull, m (x − x_p) / (|x − x_p|² + ε²)^(3/2).
   * Leaving the ring's mean out of m keeps the torque, and drops an axisymmetric pull that the gas
   * does not feel either (Baruteau &amp; Masset 2008).
   *
   * @param component counted as in a survey from the star on: 0 and 1 are x and y for the star, 2
   *     and 3 for the first planet, and so on
   */
  public static double pull(
      double[] state,
      double[] rings,
      double[] azimuths,
      double[] step,
      double meanSigma,
      int component,
      int n,
      int j,
      int i) {
    double dx = at(rings, j, CENTRE) * azimuths[i];
    double dy = at(rings, j, CENTRE) * azimuths[n + i];
    double softeningSquared = 0;
    if (component >= 2) {
      int body = Step.after(component / 2 - 1);
      dx -= step[body + Step.X];
      dy -= step[body + Step.Y];
      softeningSquared = step[body + Step.SOFTENING_SQUARED];
    }
    double mass =
        (sigma(state, n, j, i) - step[Step.MEAN_SUBTRACTED] * meanSigma) * at(rings, j, AREA);
    double squared = dx * dx + dy * dy + softeningSquared;
    return mass * (component % 2 == 0 ? dx : dy) / (squared * Math.sqrt(squared));
  }
}
