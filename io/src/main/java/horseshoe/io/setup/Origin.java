package horseshoe.io.setup;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;

/**
 * Where a value came from.
 *
 * @param place how a message begins, such as "disc.toml, line 3"
 * @param brief how a message refers to it in passing, such as "line 3"
 */
record Origin(Layer layer, String place, String brief) {

  /** The sources of values. A later one overrides an earlier one. */
  enum Layer {
    DEFAULT,
    /** From a setup that a program made. */
    GIVEN,
    FILE,
    SWEEP,
    OVERRIDE
  }

  static Origin defaultOf(String source) {
    return new Origin(Layer.DEFAULT, source, "default");
  }

  static Origin line(Layer layer, String source, int line) {
    return new Origin(layer, source + ", line " + line, "line " + line);
  }

  static Origin override(String source, String assignment) {
    return new Origin(Layer.OVERRIDE, source + ", --set " + Excerpt.of(assignment), "--set");
  }

  BadInputException problem(String cause) {
    return new BadInputException(place + ": " + cause);
  }
}
