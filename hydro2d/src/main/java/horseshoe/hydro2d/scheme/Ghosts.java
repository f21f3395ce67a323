package horseshoe.hydro2d.scheme;

import horseshoe.hydro2d.layout.Profiles;

/** The rings beyond the walls, and u on the walls, each of which follows from its mirror image. */
public final class Ghosts {
  private Ghosts() {}

  /** Whether row j of a field is a ghost. A field {@code onFaces} has a row on each wall. */
  public static boolean isGhost(boolean onFaces, int nr, int j) {
    return j >= nr || j < (onFaces ? 1 : 0);
  }

  /** The active row that ghost row j follows. Of u, no row is read past the first beyond a wall. */
  public static int image(boolean onFaces, int nr, int j) {
    int inner = onFaces ? 1 : -1 - j;
    int outer = onFaces ? nr - 1 : 2 * nr - 1 - j;
    return j <= 0 ? inner : outer;
  }

  /** The value of a field in ghost row j. */
  public static double value(double[] profiles, int slots, int slot, int j, double image) {
    int at = Profiles.index(slots, slot, j, 0);
    double value =
        profiles[at + Profiles.GHOST_FACTOR] * image + profiles[at + Profiles.GHOST_OFFSET];
    return Math.min(
        Math.max(value, profiles[at + Profiles.GHOST_LEAST]), profiles[at + Profiles.GHOST_MOST]);
  }
}
