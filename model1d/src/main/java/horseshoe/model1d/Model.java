package horseshoe.model1d;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.Locale;

/**
 * A prescription for the dynamical corotation torque: a rule for the vortensity of the gas trapped
 * in the horseshoe region, and a torque law. The full law holds at any speed. The slow law is its
 * limit for a planet that takes many libration times to cross its horseshoe region.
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
