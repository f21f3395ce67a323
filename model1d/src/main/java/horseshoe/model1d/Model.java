package horseshoe.model1d;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;

/**
 * A prescription for the dynamical corotation torque: a rule for the vortensity of the gas trapped
 * in the horseshoe region, and a torque law. The full law holds at any speed. The slow law is its
 * limit for a planet that takes many libration times to cross its horseshoe region.
 *
 * <p>These are the models of Weder, Baruteau &amp; Mordasini 2025. Where that paper is silent or at
 * odds with itself, they take these readings.
 *
 * <ul>
 *   <li>The static torque is the cited one for γ = 1 and infinite thermal diffusivity, as in the 2D
 *       runs. Its temperature term then saturates as √(1 − K).
 *   <li>The softening is 0.6 scale heights, which gives the paper's τ_vis ≈ 130 and τ_lib ≈ 100
 *       orbits and its reduction of 50 %; 0.4 gives 154, 86 and 0.42.
 *   <li>Memory sets in at τ_vis = τ_lib/2, as in Eq. 13 and the maps; the text says 2 τ_lib. τ_vis
 *       grows as the planet's mass; the text has its square.
 *   <li>τ_mig = r/ṙ is negative inward, or the feedback would be reversed.
 *   <li>Eqs. 2, 10 and 11 hold inward only, and are mirrored, so that the slow law stays the limit
 *       of the full one.
 *   <li>The memory's limit at the start acts on the radius and never on the vortensity, so it is
 *       the same for either sign of the gradient.
 *   <li>Eqs. 23 and 27 are not used: one fails for a planet that keeps moving, and the other omits
 *       the gradient across x_s.
 *   <li>β is the local slope of the evolving disc, which is the gradient that the planet meets.
 *   <li>The rate is a root. Iterating on the torque fails on a fifth to a half of each map.
 *   <li>The steady model is said to have the slow law, and to go unstable near 500 orbits at β = 2
 *       and α = 10⁻⁵. That law has no root even at the start, and the full law loses it at 641
 *       orbits, so there are both.
 * </ul>
 *
 * <p>Without viscosity the memory and mixing rules keep the gas of the start for ever. The steady
 * rule then stalls a planet that it would slow, and one that it would speed up runs away. Just
 * before a runaway, {@link #STEADY_FULL} can give a negative vortensity ratio.
 *
 * <p>The kinematic model has a state, and is a {@link KinematicPlanet}.
 */
public enum Model {
  /** No dynamical torque: the static torque alone moves the planet. */
  NONE,
  /** The trapped gas is that of where the planet was one memory time ago; full law. */
  MEMORY,
  /** The rule of {@link #MEMORY} with the slow law. */
  MEMORY_SLOW,
  /** The gas trapped at the start mixes with the local gas; full law. Needs a {@link History}. */
  MIXING,
  /** Drift and viscosity are in balance (Paardekooper 2014); slow law. */
  STEADY,
  /** The rule of {@link #STEADY} with the full law. */
  STEADY_FULL;

  /**
   * Finds a model by its label, in any letter case.
   *
   * @param label such as {@code "memory_slow"}
   * @return the model
   * @throws IllegalArgumentException if there is none; the message lists the labels
   */
  public static Model named(String label) {
    for (Model model : values()) {
      if (model.label().equalsIgnoreCase(label)) {
        return model;
      }
    }
    String labels = Arrays.stream(values()).map(Model::label).collect(joining(", "));
    throw new IllegalArgumentException("unknown model '" + label + "'; the models are " + labels);
  }

  /** {@return the name in setup files and on the command line, such as {@code memory_slow}} */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
