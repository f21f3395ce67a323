package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * The time step and the frame of the grid.
 *
 * @param frameRate the angular velocity of a {@code FIXED} frame
 * @param timeOrder 1 for FARGO3D's step, or 2 for one that is centred in time
 * @param fifthOrder whether angular momentum crosses the rings with fifth-order face values, which
 *     diffuse the vortensity less than FARGO3D's
 */
@RecordBuilder
public record Numerics(double cfl, Frame frame, double frameRate, int timeOrder, boolean fifthOrder)
    implements NumericsBuilder.With {

  /** FARGO3D's step, in the frame of the first planet's guiding centre. */
  public static final Numerics DEFAULT = new Numerics(0.44, Frame.GUIDING_CENTRE, 0, 1, false);

  /** The step of a mesh that follows the planet. */
  public static final Numerics FOLLOWING = DEFAULT.withTimeOrder(2).withFifthOrder(true);

  /** What the grid turns with. */
  public enum Frame {
    /** The first planet's guiding centre. */
    GUIDING_CENTRE,
    /** Nothing. */
    INERTIAL,
    /** The first planet itself. */
    PLANET,
    /** A constant rate. */
    FIXED
  }
}
