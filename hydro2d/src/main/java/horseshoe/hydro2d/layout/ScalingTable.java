package horseshoe.hydro2d.layout;

import java.util.Arrays;
import java.util.function.DoubleFunction;

/**
 * A table each of whose columns is a power of the mesh's scale, as it is in a power-law disc. The
 * powers are found by filling the table at two scales, so a new column needs nothing more.
 *
 * @param atUnitScale the table, row after row, at a scale of 1
 * @param powers the power of each column of a row; all are zero if the mesh is fixed
 */
@SuppressWarnings("ArrayRecordComponent")
public record ScalingTable(double[] atUnitScale, double[] powers) {
  static ScalingTable of(DoubleFunction<double[]> tableAt, int columns, boolean moves) {
    double[] unit = tableAt.apply(1);
    double[] powers = new double[columns];
    if (moves) {
      double[] halved = tableAt.apply(0.5);
      Arrays.setAll(powers, column -> power(unit, halved, column, columns));
    }
    return new ScalingTable(unit, powers);
  }

  /** From the column's active rings, and its ghosts if it is zero in all of those. */
  private static double power(double[] unit, double[] halved, int column, int columns) {
    int rows = unit.length / columns;
    for (int row = Rings.GHOSTS; row < rows + Rings.GHOSTS; row++) {
      int entry = row % rows * columns + column;
      if (unit[entry] != 0) {
        return StrictMath.log(halved[entry] / unit[entry]) / StrictMath.log(0.5);
      }
    }
    return 0;
  }

  /** Writes the table at a scale. {@code factors} is scratch, at least a row long. */
  void fill(double scale, double[] factors, double[] table) {
    int columns = powers.length;
    double log = Math.log(scale);
    for (int column = 0; column < columns; column++) {
      factors[column] = Math.exp(powers[column] * log);
    }
    for (int row = 0; row < table.length; row += columns) {
      for (int column = 0; column < columns; column++) {
        table[row + column] = atUnitScale[row + column] * factors[column];
      }
    }
  }
}
