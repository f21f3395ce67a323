package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.State.SIGMA;
import static horseshoe.hydro2d.reference.State.VPHI;
import static horseshoe.hydro2d.reference.State.VR;
import static horseshoe.hydro2d.reference.State.sigma;
import static horseshoe.hydro2d.reference.State.u;
import static horseshoe.hydro2d.reference.State.v;
import static horseshoe.hydro2d.scheme.Rings.GHOST_SIGMA;
import static horseshoe.hydro2d.scheme.Rings.GHOST_VPHI;
import static horseshoe.hydro2d.scheme.Rings.at;

/** The reflecting walls, which ghost rings stand for. No mass crosses them; viscous torque does. */
public final class Walls {
  private Walls() {}

  /**
   * Writes a cell, and any ghost that mirrors it: Σ and v go on as power laws, and u is zero on a
   * wall and odd about it.
   */
  public static void store(
      double[] state,
      double[] rings,
      int nr,
      int n,
      int j,
      int i,
      double sigma,
      double u,
      double v) {
    state[State.index(n, SIGMA, j, i)] = sigma;
    state[State.index(n, VR, j, i)] = j == 0 ? 0 : u;
    state[State.index(n, VPHI, j, i)] = v;
    if (j == 0 || j == nr - 1) {
      int ghost = j == 0 ? -1 : nr;
      state[State.index(n, SIGMA, ghost, i)] = sigma * at(rings, ghost, GHOST_SIGMA);
      state[State.index(n, VPHI, ghost, i)] = v * at(rings, ghost, GHOST_VPHI);
    }
    if (j == 1) {
      state[State.index(n, VR, -1, i)] = -u;
    }
    if (j == nr - 1) {
      state[State.index(n, VR, nr, i)] = 0;
      state[State.index(n, VR, nr + 1, i)] = -u;
    }
  }
}
