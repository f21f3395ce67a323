package horseshoe.tracks;

import static java.util.stream.Collectors.joining;

import horseshoe.model1d.Model;
import java.util.Arrays;
import java.util.Locale;

/**
 * Every model that a command can use: each {@link Model}, and the kinematic one. That is not a
 * {@code Model}, since it has a state, and since callers switch over that enum.
 */
public enum TrackModel {
  NONE,
  MEMORY,
  MEMORY_SLOW,
  MIXING,
  STEADY,
  STEADY_FULL,
  KINEMATIC;

  /**
   * Finds a model by its label, in any letter case.
   *
   * @throws IllegalArgumentException if there is none; the message lists the labels
   */
  public static TrackModel named(String label) {
    for (TrackModel model : values()) {
      if (model.label().equalsIgnoreCase(label)) {
        return model;
      }
    }
    String labels = Arrays.stream(values()).map(TrackModel::label).collect(joining(", "));
    throw new IllegalArgumentException("unknown model '" + label + "'; the models are " + labels);
  }

  /** The name in setup files and on the command line. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The same model in the library, for any but {@link #KINEMATIC}. */
  Model stateless() {
    return Model.valueOf(name());
  }
}
