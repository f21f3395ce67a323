package horseshoe.validation.memory;

/**
 * A reason to distrust a measurement, or something else that its reader should know.
 *
 * @param message whole sentences, in ASCII
 */
public record Caveat(Cause cause, Effect effect, String message) {

  /** What is the matter. The names, in lower case, are those of the JSON output. */
  public enum Cause {
    FLAT_VORTENSITY("a density slope near 3/2"),
    START_REMEMBERED("a start not yet forgotten"),
    STILL_CHANGING("a memory that is still changing"),
    HELD("a planet that cannot move"),
    HARDLY_MOVES("a planet that hardly moves"),
    FEW_CELLS("few cells across the horseshoe"),
    NEAR_DAMPING_ZONE("a planet near a damping zone"),
    SHORT_RUN("too short a run"),
    FEW_SAMPLES("too few samples"),
    INVISCID("no viscosity"),
    TOO_VISCOUS("too much viscosity for any memory"),
    MASSIVE_PLANET("a planet above the thermal mass"),
    ECCENTRIC_ORBIT("an eccentric orbit"),
    SEVERAL_PLANETS("several planets"),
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
