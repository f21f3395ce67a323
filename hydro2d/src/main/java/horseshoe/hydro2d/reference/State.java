package horseshoe.hydro2d.reference;

/**
 * The layout of the gas in one flat array. Each ring holds a row of Σ (cell centres), a row of u
 * (inner faces) and a row of v (lower-azimuth faces). Rings −1, nr and nr + 1 are ghosts.
 */
public final class State {
  /** The row of Σ. */
  public static final int SIGMA = 0;

  /** The row of u. */
  public static final int VR = 1;

  /** The row of v. */
  public static final int VPHI = 2;

  private State() {}

  /** The length of the array. */
  public static int length(int nr, int n) {
    return (nr + 3) * 3 * n;
  }

  /** The place of one value. */
  public static int index(int n, int field, int j, int i) {
    return ((j + 1) * 3 + field) * n + i;
  }

  static double sigma(double[] state, int n, int j, int i) {
    return state[index(n, SIGMA, j, i)];
  }

  static double u(double[] state, int n, int j, int i) {
    return state[index(n, VR, j, i)];
  }

  static double v(double[] state, int n, int j, int i) {
    return state[index(n, VPHI, j, i)];
  }

  static int next(int n, int i) {
    return i + 1 == n ? 0 : i + 1;
  }

  static int previous(int n, int i) {
    return i == 0 ? n - 1 : i - 1;
  }
}
