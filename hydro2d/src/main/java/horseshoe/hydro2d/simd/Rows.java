package horseshoe.hydro2d.simd;

import horseshoe.hydro2d.layout.Rings;
import java.util.Arrays;
import java.util.function.IntFunction;

/**
 * A field as some stage has left it: a row for each ring, with one vector of halo filled. It is a
 * plain table, because a step looks up some forty rows for each ring.
 */
final class Rows {
  /** A stage may ask for a ring this far beyond a wall, and ignore what it gets past the ghosts. */
  private static final int MARGIN = Rings.GHOSTS + 1;

  private final double[][] table;

  /** With no rows yet. */
  Rows(int nr) {
    table = new double[nr + 2 * MARGIN][];
  }

  /** A window that reuses {@code count} rows in turn. */
  static Rows window(Geometry geometry, int count) {
    Rows rows = new Rows(geometry.nr);
    rows.cycle(geometry.lanes.newRows(count));
    return rows;
  }

  void cycle(double[][] rows) {
    point(j -> rows[Math.floorMod(j, rows.length)]);
  }

  void point(IntFunction<double[]> rowOf) {
    Arrays.setAll(table, index -> rowOf.apply(index - MARGIN));
  }

  void point(int j, double[] row) {
    table[j + MARGIN] = row;
  }

  double[] at(int j) {
    return table[j + MARGIN];
  }
}
