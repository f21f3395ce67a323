package horseshoe.core;

import java.util.Arrays;

/**
 * A positive quantity that a table gives against radius. Between the rows ln f is a cubic in ln r
 * with the slopes of Steffen (1990), so that it has no kink, for the rotation to jump at, and no
 * overshoot. Beyond the ends it goes on as a power law. A power law is reproduced exactly.
 */
final class Profile {
  private final double[] x;
  private final double[] y;
  private final double[] slopes;

  /** The radii rise, and there are at least two. */
  Profile(double[] radii, double[] values) {
    x = Arrays.stream(radii).map(StrictMath::log).toArray();
    y = Arrays.stream(values).map(StrictMath::log).toArray();
    slopes = new double[x.length];
    Arrays.setAll(slopes, this::slopeOfRow);
  }

  private double secant(int row) {
    return (y[row + 1] - y[row]) / (x[row + 1] - x[row]);
  }

  /** That of the parabola through three rows, but at most twice either secant. */
  private double slopeOfRow(int row) {
    if (row == 0 || row == x.length - 1) {
      return secant(Math.max(row - 1, 0));
    }
    double before = secant(row - 1);
    double after = secant(row);
    double parabola = before + (after - before) * (x[row] - x[row - 1]) / (x[row + 1] - x[row - 1]);
    double limit = 2 * Math.min(Math.abs(before), Math.abs(after));
    return before * after <= 0 ? 0 : Math.clamp(parabola, -limit, limit);
  }

  double at(double r) {
    double lnR = StrictMath.log(r);
    Piece piece = pieceAt(lnR);
    double d = lnR - x[piece.row];
    return StrictMath.exp(
        y[piece.row] + d * (slopes[piece.row] + d * (piece.square + d * piece.cube)));
  }

  /** d ln f / d ln r. */
  double slopeAt(double r) {
    double lnR = StrictMath.log(r);
    Piece piece = pieceAt(lnR);
    double d = lnR - x[piece.row];
    return slopes[piece.row] + d * (2 * piece.square + 3 * d * piece.cube);
  }

  /** The coefficients of the second and third powers of the distance from a row. */
  private record Piece(int row, double square, double cube) {}

  private Piece pieceAt(double lnR) {
    int found = Arrays.binarySearch(x, lnR);
    int row = found >= 0 ? found : -found - 2;
    if (row < 0 || row == x.length - 1) {
      return new Piece(Math.max(row, 0), 0, 0);
    }
    double width = x[row + 1] - x[row];
    return new Piece(
        row,
        (3 * secant(row) - 2 * slopes[row] - slopes[row + 1]) / width,
        (slopes[row] + slopes[row + 1] - 2 * secant(row)) / (width * width));
  }
}
