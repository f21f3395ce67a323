package horseshoe.hydro2d.layout;

import horseshoe.hydro2d.scheme.Term;

/**
 * The table of what each field, and each {@link Term}, needs in each ring from −2 to nr + 1. The
 * fields have the first slots, in the order of their declaration, and the terms the rest.
 */
public final class Profiles {
  /** A field's value in the undisturbed disc, to which it is damped. */
  public static final int TARGET = 0;

  /** 1/τ of a field's damping; zero where there is none. */
  public static final int DAMPING_RATE = 1;

  /** In a ghost, what its mirror image's value is multiplied by. */
  public static final int GHOST_FACTOR = 2;

  /** In a ghost, what is then added. */
  public static final int GHOST_OFFSET = 3;

  /** The least value that a ghost may hold. */
  public static final int GHOST_LEAST = 4;

  /** The most that a ghost may hold. */
  public static final int GHOST_MOST = 5;

  /** ln of the field's radius over the mesh's scale. */
  public static final int LOG_RADIUS = 6;

  /** Which profile of the {@link Background} multiplies the target, or −1 for none. */
  public static final int BACKGROUND = 7;

  /** A term's {@link Term#push}. */
  public static final int PUSH = 0;

  /** A term's {@link Term#time}. */
  public static final int TIME = 1;

  /** A term's {@link Term#targetPerMass}. */
  public static final int TARGET_PER_MASS = 2;

  /** The entries of one slot in one ring. */
  public static final int COLUMNS = 8;

  private Profiles() {}

  /** One entry of a table with this many slots. */
  public static double at(double[] profiles, int slots, int slot, int j, int column) {
    return profiles[index(slots, slot, j, column)];
  }

  /** The place of one entry. */
  public static int index(int slots, int slot, int j, int column) {
    return ((j + Rings.GHOSTS) * slots + slot) * COLUMNS + column;
  }
}
