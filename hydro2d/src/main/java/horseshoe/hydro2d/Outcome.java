package horseshoe.hydro2d;

/** Why a run came to a halt. */
public enum Outcome {
  /** It reached {@code run.orbits}. */
  FINISHED,
  /** The first planet reached {@code run.stop_radius}. */
  REACHED_STOP_RADIUS,
  /** The observer asked it to stop. */
  INTERRUPTED
}
