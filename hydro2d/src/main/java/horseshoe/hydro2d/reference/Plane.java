package horseshoe.hydro2d.reference;

import horseshoe.core.Mesh;
import horseshoe.hydro2d.layout.Rings;
import java.util.Arrays;

/** A number in each cell, ghosts included. Columns wrap, and a ring past the ghosts is the last. */
final class Plane {
  /** A formula for cell (j, i). */
  @FunctionalInterface
  interface Cell {
    double at(int j, int i);
  }

  private final int nr;
  private final int n;
  private final double[] values;
  private final double[] spare;

  private Plane(int nr, int n, double[] spare) {
    this.nr = nr;
    this.n = n;
    this.spare = spare;
    values = new double[spare.length];
  }

  Plane(Mesh mesh) {
    this(mesh.nr(), mesh.nphi(), new double[(mesh.nr() + 2 * Rings.GHOSTS) * mesh.nphi()]);
  }

  /** A plane of zeros of the same size. */
  Plane another() {
    return new Plane(nr, n, spare);
  }

  private int row(int j) {
    return (Math.min(Math.max(j, -Rings.GHOSTS), nr + Rings.GHOSTS - 1) + Rings.GHOSTS) * n;
  }

  double at(int j, int i) {
    return values[row(j) + (i >= 0 && i < n ? i : Math.floorMod(i, n))];
  }

  /** The rise to the next ring out. */
  double radialJump(int j, int i) {
    return at(j + 1, i) - at(j, i);
  }

  /** The rise to the next column. */
  double azimuthalJump(int j, int i) {
    return at(j, i + 1) - at(j, i);
  }

  /** The mean of the two cells at an inner face. */
  double onInnerFace(int j, int i) {
    return (at(j - 1, i) + at(j, i)) / 2;
  }

  /** The mean of the two cells at a lower face. */
  double onLowerFace(int j, int i) {
    return (at(j, i - 1) + at(j, i)) / 2;
  }

  /** The mean of rings j − 1 and j, and of columns i − 1 and i. */
  double onCorner(int j, int i) {
    return (onInnerFace(j, i - 1) + onInnerFace(j, i)) / 2;
  }

  double mean(int j) {
    return Arrays.stream(values, row(j), row(j) + n).sum() / n;
  }

  /** Writes rings {@code first} to {@code last}. The formula sees this plane as it was. */
  void set(int first, int last, Cell formula) {
    for (int j = first; j <= last; j++) {
      for (int i = 0, at = row(j); i < n; i++) {
        spare[at + i] = formula.at(j, i);
      }
    }
    System.arraycopy(spare, row(first), values, row(first), (last - first + 1) * n);
  }

  /** Writes the active rings. */
  void set(Cell formula) {
    set(0, nr - 1, formula);
  }

  /** Writes every ring. */
  void setWithGhosts(Cell formula) {
    set(-Rings.GHOSTS, nr + Rings.GHOSTS - 1, formula);
  }

  void load(int first, double[] rings) {
    System.arraycopy(rings, 0, values, row(first), rings.length);
  }

  double[] read(int first, int count) {
    return Arrays.copyOfRange(values, row(first), row(first) + count * n);
  }
}
