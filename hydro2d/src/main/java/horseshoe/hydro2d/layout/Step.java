package horseshoe.hydro2d.layout;

/**
 * The layout of the small array that tells a back end about one step.
 *
 * <p>After the scalars come the planets as the gas sees them, first at the start of the step, where
 * they make the potential, and then at its end, where the disc's pull on them is wanted. One step's
 * end is the next one's start.
 */
public final class Step {
  /** The length of the step. */
  public static final int DT = 0;

  /** W, the angular velocity of the grid during the step. */
  public static final int FRAME_RATE = 1;

  /** The star's acceleration a★ along x, as far as the gas feels it: Φ gains a★ · x. */
  public static final int INDIRECT_X = 2;

  /** The same along y. */
  public static final int INDIRECT_Y = 3;

  /** 1 if each ring's mean density is left out of the disc's pull, and 0 if not. */
  public static final int MEAN_SUBTRACTED = 4;

  /** The time at the start of the step, in orbits. */
  public static final int ORBITS = 5;

  /** The scale of the mesh at the end of the step: λ times that at its start. */
  public static final int SCALE = 6;

  /** (λ² − 1)/(2 dt). Times R_j, it is the speed at which an edge sweeps the area that it does. */
  public static final int EXPANSION = 7;

  /** A planet's x, counted from {@link #before} or {@link #after}. */
  public static final int X = 0;

  /** A planet's y. */
  public static final int Y = 1;

  /** A planet's mass, with its taper. */
  public static final int MASS = 2;

  /** The square of the softening length of a planet's potential. */
  public static final int SOFTENING_SQUARED = 3;

  /** That of the disc's pull on it, which differs while a taper shrinks its Hill sphere. */
  public static final int PULL_SOFTENING_SQUARED = 4;

  /** A planet's Hill radius if it does not feel the gas within, and otherwise 0. */
  public static final int EXCLUDED_RADIUS = 5;

  private static final int SCALARS = 8;
  private static final int BODY = 6;

  private Step() {}

  /** The length of the array. */
  public static int length(int planets) {
    return before(planets);
  }

  /** Where a planet's values at the start of the step begin. */
  public static int before(int planet) {
    return SCALARS + 2 * BODY * planet;
  }

  /** Where a planet's values at the end of the step begin. */
  public static int after(int planet) {
    return before(planet) + BODY;
  }
}
