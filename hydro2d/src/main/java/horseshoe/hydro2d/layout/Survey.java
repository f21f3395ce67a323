package horseshoe.hydro2d.layout;

/** The layout of the small array in which a back end reports on the state that a step has left. */
public final class Survey {
  /**
   * The fastest rate anywhere: the next step is the Courant number over it. It is NaN, infinite or
   * the largest double if some cell holds a density that is not positive or a value that is not
   * finite.
   */
  public static final int RATE = 0;

  /** The mass that the density floor added in the step. It and all that follow are sums. */
  public static final int FLOOR_MASS = 1;

  /** Where the disc's pull on the star begins: its acceleration along x, then along y. */
  public static final int STAR = 2;

  private Survey() {}

  /** The length of the array. */
  public static int length(int planets) {
    return planet(planets);
  }

  /** Where the disc's pull on a planet begins: its acceleration along x, then along y. */
  public static int planet(int planet) {
    return STAR + 2 + 2 * planet;
  }
}
