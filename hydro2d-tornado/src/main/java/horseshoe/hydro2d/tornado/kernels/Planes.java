package horseshoe.hydro2d.tornado.kernels;

import horseshoe.hydro2d.layout.Rings;

/**
 * The layout of the large arrays: planes of nr + 4 rings, ghosts included, of n columns each. The
 * state has a plane for each field's slot: first the gas's, and then three for each dust.
 */
public final class Planes {
  /** The planes that a fluid's transport has beside its fields: each velocity rides twice. */
  public static final int TWINS = 2;

  /** The planes of a fluid from which u is recovered: a cell's mass, and its two u. */
  public static final int HALVES = 3;

  private Planes() {}

  /** The place of cell (j, i) of a plane. */
  public static int index(int nr, int n, int plane, int j, int i) {
    return (plane * (nr + 2 * Rings.GHOSTS) + j + Rings.GHOSTS) * n + i;
  }

  static double get(double[] planes, int nr, int n, int plane, int j, int i) {
    return planes[index(nr, n, plane, j, i)];
  }

  /** The slot of a fluid's Σ, which its u, its v and its riders follow. The gas is fluid 0. */
  static int slot(int gasFields, int fluid) {
    return Math.min(fluid, 1) * (gasFields - 3) + 3 * fluid;
  }

  /** The first of a fluid's planes in transport. */
  static int carried(int gasFields, int fluid) {
    return slot(gasFields, fluid) + TWINS * fluid;
  }

  /** The column before i. */
  static int lower(int n, int i) {
    return (i + n - 1) % n;
  }

  /** The column after i. */
  static int upper(int n, int i) {
    return (i + 1) % n;
  }

  /** The mean of the two cells at an inner face. */
  static double onInnerFace(double[] planes, int nr, int n, int plane, int j, int i) {
    return (get(planes, nr, n, plane, j - 1, i) + get(planes, nr, n, plane, j, i)) * 0.5;
  }

  /** The mean of the two cells at a lower face. */
  static double onLowerFace(double[] planes, int nr, int n, int plane, int j, int i) {
    return (get(planes, nr, n, plane, j, lower(n, i)) + get(planes, nr, n, plane, j, i)) * 0.5;
  }

  /** The mean of rings j − 1 and j, and of columns i − 1 and i. */
  static double onCorner(double[] planes, int nr, int n, int plane, int j, int i) {
    return (onLowerFace(planes, nr, n, plane, j - 1, i) + onLowerFace(planes, nr, n, plane, j, i))
        * 0.5;
  }
}
