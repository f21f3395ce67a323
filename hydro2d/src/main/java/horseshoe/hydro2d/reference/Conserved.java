package horseshoe.hydro2d.reference;

/**
 * The layout of the five cell-centred quantities that transport moves, a row each in every ring.
 * Each velocity lives on a face, so it is carried twice: once by the cell on either side.
 *
 * <p>A momentum is stored over Σ. That is what every sweep reconstructs, so a cell divides by its
 * mass once, and not again for each neighbour that reads it.
 */
public final class Conserved {
  /** Σ. */
  static final int MASS = 0;

  /** u on the cell's inner face. */
  static final int INNER = 1;

  /** u on its outer face. */
  static final int OUTER = 2;

  /** r v on its lower face. */
  static final int LOWER = 3;

  /** r v on its upper face. */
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

  static double get(double[] conserved, int n, int quantity, int j, int i) {
    return conserved[index(n, quantity, j, i)];
  }

  /**
   * A momentum over Σ after a sweep. Momentum rides on the mass fluxes F, so that Σ′q′ = Σ q + F_in
   * q_in − F_out q_out, with Σ′ = Σ + F_in − F_out.
   *
   * @param gained F_in / Σ′
   * @param lost F_out / Σ′
   */
  static double mix(double value, double gained, double entering, double lost, double leaving) {
    return value + (gained * (entering - value) - lost * (leaving - value));
  }
}
