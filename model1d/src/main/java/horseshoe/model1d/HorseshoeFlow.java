package horseshoe.model1d;

import horseshoe.core.HorseshoeScales;
import java.util.function.DoubleUnaryOperator;

/**
 * The gas in and across the horseshoe region of a planet that moves at ṙ = s v. Inverse
 * vortensities are in units of I_p = 2Σ/Ω, the unperturbed disc's at the planet. The three rules
 * give I_lib against the speed v, and the two laws turn I_lib into a torque.
 *
 * @param direction s: −1 inward, +1 outward
 */
record HorseshoeFlow(
    LocalDisc disc, MigratingPlanet planet, HorseshoeScales scales, double direction) {

  /** I_cross = 1 + s k x_s/r: the crossing gas comes from the side that the planet moves to. */
  double crossing() {
    return 1 + direction * disc.inverseVortensitySlope() * scales.halfWidth() / planet.radius();
  }

  /**
   * I_lib = (r_m/r)^k, where r_m = r − ṙ τ_memory is kept between r and the starting radius, and
   * τ_memory = factor × max(τ_vis − τ_lib/2, 0).
   */
  DoubleUnaryOperator memoryRule(double memoryFactor) {
    double memoryTime =
        product(memoryFactor, Math.max(scales.viscousTime() - scales.librationTime() / 2, 0));
    double r = planet.radius();
    double inner = Math.min(r, planet.startRadius());
    double outer = Math.max(r, planet.startRadius());
    return speed -> {
      double remembered = Math.clamp(r - direction * product(speed, memoryTime), inner, outer);
      return Math.pow(remembered / r, disc.inverseVortensitySlope());
    };
  }

  /** 1/I_lib = (τ_vis/I_start + t) / (τ_vis + t), whatever the speed. */
  DoubleUnaryOperator mixingRule(History history) {
    double atStart =
        history.startSurfaceDensity()
            / disc.surfaceDensity()
            * Math.pow(planet.startRadius() / planet.radius(), 1.5);
    double mixed = history.elapsedTime() / (scales.viscousTime() + history.elapsedTime());
    double trapped = 1 / ((1 - mixed) / atStart + mixed);
    return _ -> trapped;
  }

  /** I_lib = I_cross (1 − k τ_vis ṙ / 6r). */
  DoubleUnaryOperator steadyRule() {
    double perSpeed =
        product(disc.inverseVortensitySlope(), scales.viscousTime()) / (6 * planet.radius());
    return speed -> crossing() * (1 - direction * product(speed, perSpeed));
  }

  /** Γ_dyn = −s ¼ r Ω³ (I_lib − I_cross)(x_s³ − y_s³), with y_s = max(x_s − v τ_lib/2, 0). */
  double fullTorque(double speed, double trapped) {
    double halfWidth = scales.halfWidth();
    double omega = planet.angularVelocity();
    // With y_s = x_s (1 − u) the difference of cubes loses no digits at a low speed.
    double u = Math.min(speed * scales.librationTime() / (2 * halfWidth), 1);
    double cubes = halfWidth * halfWidth * halfWidth * u * (3 - u * (3 - u));
    double scale = 0.5 * planet.radius() * omega * omega * disc.surfaceDensity();
    return -direction * scale * (trapped - crossing()) * cubes;
  }

  /** Γ_dyn = 2π (1 − R) Σ r² x_s Ω ṙ. */
  double slowTorque(double speed, double trapped) {
    double r = planet.radius();
    double scale = 2 * Math.PI * disc.surfaceDensity() * r * r * planet.angularVelocity();
    return scale * (1 - trapped / crossing()) * scales.halfWidth() * direction * speed;
  }

  /** A product in which zero wins over the infinite times of an inviscid disc. */
  private static double product(double factor, double possiblyInfinite) {
    return factor == 0 ? 0 : factor * possiblyInfinite;
  }
}
