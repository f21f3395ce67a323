package horseshoe.hydro2d.tornado.kernels;

/** The table of what kernels need to know of each field. A switch is 0 or 1. */
public final class Traits {
  /** Whether it is an amount per area, rather than per mass. */
  public static final int AMOUNT = 0;

  /** Of a Σ, its least value. */
  public static final int FLOOR = 1;

  /** Of a dust's Σ, that dust's Stokes number. */
  public static final int STOKES = 2;

  /** Whether the gas feels that dust. */
  public static final int FEEDBACK = 3;

  /** Whether that dust diffuses. */
  public static final int DIFFUSES = 4;

  /** The entries of one slot. */
  public static final int COLUMNS = 5;

  private Traits() {}

  static double of(double[] traits, int slot, int column) {
    return traits[slot * COLUMNS + column];
  }
}
