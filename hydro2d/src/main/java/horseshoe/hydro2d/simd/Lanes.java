package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * The order of a ring's cells in a row.
 *
 * <p>The ring is cut into one sector for each lane, and vector k holds cell k of every sector (the
 * transposed layout of Henretty et al. 2011). A cell's neighbour is then in the same lane of the
 * next vector. So every load is aligned, and a stencil slides along in registers with no scratch
 * row. Where the sectors do not divide the ring, the last runs on over the first few cells, and
 * those repeats are left out of sums.
 *
 * <p>A halo of vectors on either side continues each sector into its neighbours. A loop that
 * carries values from cell to cell starts in the halo, and may leave rubbish there until the next
 * {@link #wrap}.
 */
final class Lanes {
  private static final int HALO = Math.max(8, WIDE);

  /**
   * The index of vector 0. With the array's header of 16 bytes, six more numbers put it on a cache
   * line, given the object alignment in the JVM options.
   */
  static final int FIRST = HALO * WIDE + 6;

  /** Each lane's number. */
  static final double[] NUMBERS = IntStream.range(0, WIDE).asDoubleStream().toArray();

  /** The cells in a ring. */
  final int cells;

  /** The cells in a sector, and so the vectors in a row. */
  final int sector;

  /** The index after the last vector. */
  final int end;

  /** 1 for each cell, and 0 for each repeat. */
  final double[] counted;

  /** For each place in the halos and each repeat, the index of the cell that it stands for. */
  private final int[] original;

  Lanes(int cells) {
    this.cells = cells;
    sector = Math.ceilDiv(cells, WIDE);
    end = FIRST + sector * WIDE;
    counted = newRow();
    original = new int[counted.length];
    for (int k = -HALO; k < sector + HALO; k++) {
      for (int lane = 0; lane < WIDE; lane++) {
        int index = FIRST + k * WIDE + lane;
        original[index] = indexOf(Math.floorMod(lane * sector + k, cells));
        counted[index] = original[index] == index ? 1 : 0;
      }
    }
  }

  static int rowLength(int cells) {
    return FIRST + (Math.ceilDiv(cells, WIDE) + HALO) * WIDE;
  }

  double[] newRow() {
    return new double[rowLength(cells)];
  }

  double[][] newRows(int count) {
    return new double[count][rowLength(cells)];
  }

  /** The cells that appear twice. */
  int repeats() {
    return sector * WIDE - cells;
  }

  private int indexOf(int cell) {
    return FIRST + cell % sector * WIDE + cell / sector;
  }

  /** Fills the first {@code depth} vectors of each halo. */
  void wrap(double[] row, int depth) {
    if (sector >= HALO + WIDE) {
      wrapLoop(row, depth);
      return;
    }
    for (int offset = 0; offset < depth * WIDE; offset++) {
      row[FIRST - 1 - offset] = row[original[FIRST - 1 - offset]];
      row[end + offset] = row[original[end + offset]];
    }
  }

  /** A long sector's halo is the far end of the row, one lane over, but for the lane that wraps. */
  private void wrapLoop(double[] row, int depth) {
    VectorMask<Double> first = load(NUMBERS, 0).lt(splat(1));
    VectorMask<Double> last = splat(WIDE - 2).lt(load(NUMBERS, 0));
    for (int offset = 0; offset < depth * WIDE; offset += WIDE) {
      int below = FIRST - WIDE - offset;
      int above = end + offset;
      DoubleVector behind = load(row, end - WIDE - offset - 1);
      DoubleVector ahead = load(row, FIRST + offset + 1);
      store(row, below, behind.blend(splat(row[original[below]]), first));
      store(row, above, ahead.blend(splat(row[original[above + WIDE - 1]]), last));
    }
  }

  /** A row, halos and all, of cells that lie in azimuthal order from {@code offset} on. */
  void fromCells(double[] ordered, int offset, double[] row) {
    for (int cell = 0; cell < cells; cell++) {
      row[indexOf(cell)] = ordered[offset + cell];
    }
    for (int index = FIRST - HALO * WIDE; index < row.length; index++) {
      row[index] = row[original[index]];
    }
  }

  /** Puts a row's cells in azimuthal order from {@code offset} on. */
  void toCells(double[] row, double[] ordered, int offset) {
    for (int lane = 0; lane < WIDE; lane++) {
      int count = Math.min(sector, cells - lane * sector);
      for (int k = 0; k < count; k++) {
        ordered[offset + lane * sector + k] = row[FIRST + k * WIDE + lane];
      }
    }
  }

  /** The mean of a row's cells. {@code sums} is scratch. */
  double mean(double[] row, double[] sums) {
    sumLoop(row, end, sums);
    double sum = total(sums, 0);
    for (int repeat = cells; repeat < sector * WIDE; repeat++) {
      sum -= row[indexOf(repeat)];
    }
    return sum / cells;
  }

  /** Room for the vectors that a loop has summed. */
  static double[] newSums() {
    return new double[4 * WIDE];
  }

  /**
   * Adds up the lanes of one stored vector. {@code reduceLanes} would do so in an order that
   * changes when the JIT compiles it, and restarts would not be exact.
   */
  static double total(double[] sums, int vector) {
    double total = 0;
    for (int lane = 0; lane < WIDE; lane++) {
      total += sums[vector * WIDE + lane];
    }
    return total;
  }

  /** Four sums at once, because each addition waits for the one before. */
  private static void sumLoop(double[] row, int end, double[] sums) {
    DoubleVector a = splat(0);
    DoubleVector b = a;
    DoubleVector c = a;
    DoubleVector d = a;
    int k = FIRST;
    for (; k < end - 3 * WIDE; k += 4 * WIDE) {
      a = a.add(load(row, k));
      b = b.add(load(row, k + WIDE));
      c = c.add(load(row, k + 2 * WIDE));
      d = d.add(load(row, k + 3 * WIDE));
    }
    for (; k < end; k += WIDE) {
      a = a.add(load(row, k));
    }
    store(sums, 0, a.add(b).add(c.add(d)));
  }
}
