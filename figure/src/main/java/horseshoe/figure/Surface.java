package horseshoe.figure;

import java.util.Arrays;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;

/** A quantity on a rectangular lattice of points. NaN masks a point. The arrays are not copied. */
public final class Surface {
  final double[] x;
  final double[] y;
  final double[][] values;

  /**
   * The quantity is {@code values[i][j]} at {@code (x[i], y[j])}. Both coordinates increase and
   * have at least two points.
   */
  public Surface(double[] x, double[] y, double[][] values) {
    if (x.length < 2 || y.length < 2 || values.length != x.length || values[0].length != y.length) {
      throw new IllegalArgumentException("the values do not fill a lattice of at least 2 × 2");
    }
    this.x = x;
    this.y = y;
    this.values = values;
  }

  /** A function of (x, y) on a lattice. Several threads may call it at once. */
  public static Surface of(double[] x, double[] y, DoubleBinaryOperator function) {
    double[][] values = new double[x.length][y.length];
    Arrays.parallelSetAll(
        values,
        i -> {
          Arrays.setAll(values[i], j -> function.applyAsDouble(x[i], y[j]));
          return values[i];
        });
    return new Surface(x, y, values);
  }

  /** Every value that is not masked. */
  public DoubleStream unmasked() {
    return Arrays.stream(values).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
  }
}
