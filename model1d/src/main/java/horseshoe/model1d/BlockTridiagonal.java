package horseshoe.model1d;

/**
 * A linear system with dense blocks on its diagonal, and diagonal blocks beside them. It is filled,
 * factorised once, and then solved for any number of right-hand sides. A band solver would take
 * twice as long, and this is where the kinematic model spends its time.
 */
final class BlockTridiagonal {
  private final int count;
  private final int width;

  // Each equation's row of its own block; after factorise(), of the inverse of the pivot block.
  private final double[][] own;
  private final double[] previous;
  private final double[] next;

  BlockTridiagonal(int count, int width) {
    this.count = count;
    this.width = width;
    own = new double[count * width][width];
    previous = new double[count * width];
    next = new double[count * width];
  }

  /** Adds to the coefficient of an unknown of the equation's own block. */
  void add(int equation, int unknown, double value) {
    own[equation][unknown % width] += value;
  }

  /** Sets the coefficients of the equation's own unknown in the blocks before and after. */
  void setNeighbours(int equation, double before, double after) {
    previous[equation] = before;
    next[equation] = after;
  }

  /** Eliminates from the last block to the first. */
  void factorise() {
    for (int start = (count - 1) * width; start >= 0; start -= width) {
      invert(start);
      for (int i = 0; start > 0 && i < width; i++) {
        double[] row = own[start - width + i];
        double[] inverse = own[start + i];
        double coupling = next[start - width + i];
        for (int k = 0; k < width; k++) {
          row[k] -= coupling * inverse[k] * previous[start + k];
        }
      }
    }
  }

  /** The solution. The right-hand side is overwritten. */
  double[] solve(double[] right) {
    double[] solution = new double[right.length];
    for (int start = (count - 1) * width; start > 0; start -= width) {
      for (int i = 0; i < width; i++) {
        right[start - width + i] -= next[start - width + i] * dot(own[start + i], right, start);
      }
    }
    for (int start = 0; start < right.length; start += width) {
      for (int i = 0; start > 0 && i < width; i++) {
        right[start + i] -= previous[start + i] * solution[start - width + i];
      }
      for (int i = 0; i < width; i++) {
        solution[start + i] = dot(own[start + i], right, start);
      }
    }
    return solution;
  }

  /** Gauss-Jordan in place. Damping and upwind fluxes keep the pivots away from zero. */
  private void invert(int start) {
    for (int p = 0; p < width; p++) {
      double[] pivotRow = own[start + p];
      double inverse = 1 / pivotRow[p];
      pivotRow[p] = 1;
      for (int k = 0; k < width; k++) {
        pivotRow[k] *= inverse;
      }
      for (int i = 0; i < width; i++) {
        double[] row = own[start + i];
        double factor = row[p];
        if (i != p && factor != 0) {
          row[p] = 0;
          for (int k = 0; k < width; k++) {
            row[k] -= factor * pivotRow[k];
          }
        }
      }
    }
  }

  private static double dot(double[] row, double[] vector, int start) {
    double sum = 0;
    for (int k = 0; k < row.length; k++) {
      sum += row[k] * vector[start + k];
    }
    return sum;
  }
}
