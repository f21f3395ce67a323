package horseshoe.core;

/** The Courant number and the frame of the grid. */
public record Numerics(double cfl, Frame frame) {

  /** What the grid turns with. */
  public enum Frame {
    /** The first planet's guiding centre. */
    GUIDING_CENTRE,
    /** Nothing. */
    INERTIAL
  }
}
