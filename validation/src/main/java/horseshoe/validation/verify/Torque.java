package horseshoe.validation.verify;

import java.util.List;

/**
 * With uniform vortensity and temperature, only the Lindblad torque is left: Γ/Γ₀ = −(2.5 − 0.1β)
 * (0.4/b)^0.71, where b is the softening in scale heights (Paardekooper et al. 2010).
 */
final class Torque {
  private Torque() {}

  static List<Check> checks(PlanetRun run) {
    double expected =
        -(2.5 - 0.1 * run.setup().disc().sigmaSlope())
            * Math.pow(0.4 / run.setup().planet().smoothing(), 0.71);
    return List.of(
        new Check("torque/Gamma_0", expected, run.torque(), run.accuracyOfFormula(expected)));
  }
}
