package horseshoe.hydro2d.reference;

/**
 * The layout of the five cell-centred quantities that transport moves, a row each in every ring.
 * Each velocity lives on a face, so it is carried twice: once by the cell on either side.
 */
public final class Conserved {
  /** Σ. */
  static final int MASS = 0;

  /** Σ u, with the u of the cell's inner face. */
  static final int INNER = 1;

  /** Σ u, with the u of its outer face. */
  static final int OUTER = 2;

  /** Σ r v, with the v of its lower face. */
  static final int LOWER = 3;

  /** Σ r v, with the v of its upper face. */
  static final int UPPER = 4;

  static final int COUNT = 5;

  private Conserved() {}

  /** The length of the array. */
  public static int length(int nr, int n) {
    return nr * COUNT * n;
  }

  static int index(int n, int quantity, int j, int i) {
    return (j * COUNT + quantity) * n + i;
  }

  /** What a sweep reconstructs: Σ itself, or a momentum over Σ. */
  static double specific(double[] conserved, int n, int quantity, int j, int i) {
    double value = conserved[index(n, quantity, j, i)];
    return quantity == MASS ? value : value / conserved[index(n, MASS, j, i)];
  }
}
