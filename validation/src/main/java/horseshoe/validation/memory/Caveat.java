package horseshoe.validation.memory;

import java.util.Locale;

/**
 * A reason to distrust a measurement, or something else that its reader should know.
 *
 * @param message whole sentences, in ASCII
 */
public record Caveat(Cause cause, Effect effect, String message) {

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation needs a library that we do not ship.
  static Caveat of(Cause cause, Effect effect, String format, Object... values) {
    return new Caveat(cause, effect, String.format(Locale.ROOT, format, values));
  }

  /** What is the matter. The names, in lower case, are those of the JSON output. */
  public enum Cause {
    FLAT_VORTENSITY("a density slope near 3/2"),
    START_REMEMBERED("a start not yet forgotten"),
    STILL_CHANGING("a memory that is still changing"),
    HELD("a planet that cannot move"),
    HARDLY_MOVES("a planet that hardly moves"),
    FEW_CELLS("few cells across the horseshoe"),
    GRID_DIFFUSION("a grid that diffuses more than the disc"),
    NEAR_DAMPING_ZONE("a planet near a damping zone"),
    SHORT_RUN("too short a run"),
    FEW_SAMPLES("too few samples"),
    GAP("a gap in the series"),
    ODD_OPTION("an option that does not suit the run"),
    UNFINISHED("a run that has not finished"),
    INVISCID("no viscosity"),
    TOO_VISCOUS("too much viscosity for any memory"),
    MASSIVE_PLANET("a planet above the thermal mass"),
    ECCENTRIC_ORBIT("an eccentric orbit"),
    SEVERAL_PLANETS("several planets"),
    DUST_FEEDBACK("dust that drags the gas"),
    ENERGY_EQUATION("a gas that is not isothermal"),
    WIND("a wind"),
    GROWING_PLANET("a growing planet"),
    LED_PLANET("a planet led on a set path"),
    OPEN_EDGE("an open edge"),
    OWN_DISC("a disc that is no power law"),
    NO_MEMORY_SIGNAL("no sign of a memory"),
    NO_PROFILE("no vortensity profile");

    private final String phrase;

    Cause(String phrase) {
      this.phrase = phrase;
    }

    /** A few words for a list of reasons. */
    public String phrase() {
      return phrase;
    }
  }

  /** What it does to the late-time value, the gravest first. */
  public enum Effect {
    /** There is none. */
    UNDEFINED,
    /** The true one is larger. */
    LOWER_BOUND,
    /** It may be wrong by more than its error bar. */
    DOUBTFUL,
    /** It stands. */
    NOTE
  }
}
