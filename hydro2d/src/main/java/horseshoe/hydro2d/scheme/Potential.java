package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.Step;

/** The potential that the gas feels, and the pull that the gas exerts. */
public final class Potential {
  private Potential() {}

  /** Φ = −1/r − Σ_planets m/√(|x − x_p|² + ε²) + a★ · x at (x, y) in ring j, as the step starts. */
  public static double of(double[] rings, double[] step, int planets, int j, double x, double y) {
    double potential = step[Step.INDIRECT_X] * x + step[Step.INDIRECT_Y] * y;
    for (int planet = 0; planet < planets; planet++) {
      int body = Step.before(planet);
      double squared = squared(x - step[body + Step.X], y - step[body + Step.Y]);
      potential -=
          step[body + Step.MASS] / Math.sqrt(squared + step[body + Step.SOFTENING_SQUARED]);
    }
    return potential - at(rings, j, PER_CENTRE);
  }

  /** The square of a distance. */
  public static double squared(double dx, double dy) {
    return dx * dx + dy * dy;
  }

  /** m/(d² + ε²)^(3/2): times its offset from a body, the pull of a mass m on that body. */
  public static double pull(double mass, double distanceSquared, double softeningSquared) {
    double squared = distanceSquared + softeningSquared;
    return mass / (squared * Math.sqrt(squared));
  }

  /**
   * The share of a cell that a planet feels if it excludes its Hill sphere: none within r_H/2, all
   * beyond r_H, and sin²(π (d/r_H − ½)) between. It feels all if the radius is 0.
   */
  public static double felt(double distanceSquared, double excludedRadius) {
    if (distanceSquared >= excludedRadius * excludedRadius) {
      return 1;
    }
    double sine =
        Elementary.sin(Math.PI * Math.max(Math.sqrt(distanceSquared) / excludedRadius - 0.5, 0));
    return sine * sine;
  }
}
