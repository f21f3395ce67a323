package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.GHOST_SIGMA;
import static horseshoe.hydro2d.scheme.Rings.GHOST_VPHI;
import static horseshoe.hydro2d.scheme.Rings.at;

import java.util.Arrays;

/** Fills the ghost rings. */
final class Walls {
  private Walls() {}

  /** Writes the ghost beyond ring j, which lies at a wall. The inner wall's u is made zero. */
  static void mirror(Geometry geometry, int j, Ring ring, Ring ghost) {
    int beyond = j == 0 ? -1 : geometry.nr;
    scale(ring.sigma, at(geometry.rings, beyond, GHOST_SIGMA), ghost.sigma);
    scale(ring.v, at(geometry.rings, beyond, GHOST_VPHI), ghost.v);
    if (j == 0) {
      Arrays.fill(ring.u, 0);
    }
  }

  /** Once edge j has been kicked: u is zero on a wall, and odd about it. */
  static void reflect(Geometry geometry, int j, Kicked kicked) {
    if (j == 0 || j == geometry.nr) {
      Arrays.fill(kicked.u(j), 0);
    } else if (j == 1) {
      scale(kicked.u(1), -1, kicked.u(-1));
    } else if (j == geometry.nr + 1) {
      scale(kicked.u(j - 2), -1, kicked.u(j));
    }
  }

  /** Writes the r v of ghost ring {@code ghost} from that of ring j, its mirror image. */
  static void mirrorSpin(Geometry geometry, int j, int ghost, Kicked kicked) {
    double[] rings = geometry.rings;
    double factor = at(rings, ghost, GHOST_VPHI) * at(rings, ghost, CENTRE) / at(rings, j, CENTRE);
    scale(kicked.spin(j), factor, kicked.spin(ghost));
  }

  private static void scale(double[] from, double factor, double[] to) {
    for (int k = 0; k < from.length; k++) {
      to[k] = factor * from[k];
    }
  }
}
