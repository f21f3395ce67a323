package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.CORNER_OFFSET;
import static horseshoe.hydro2d.layout.Rings.PER_CORNER;
import static horseshoe.hydro2d.layout.Rings.at;

/**
 * The centrifugal force. There is no Coriolis term, because transporting inertial angular momentum
 * supplies it.
 */
public final class Rotation {
  private Rotation() {}

  /**
   * v on edge j, from the mean v of the two rings. FARGO3D takes that mean in the turning frame,
   * which matters where the edge is not midway between their centres.
   */
  public static double edgeSpeed(double[] rings, int j, double frameRate, double meanV) {
    return meanV + frameRate * at(rings, j, CORNER_OFFSET);
  }

  /** du/dt = v²/ρ_j. */
  public static double centrifugal(double[] rings, int j, double edgeSpeed) {
    return edgeSpeed * edgeSpeed * at(rings, j, PER_CORNER);
  }

  /**
   * What the second-order step adds to du/dt. Forces and transport alternate as the kicks and
   * drifts of a leapfrog, so the velocities lie half a step before the densities. This moves the
   * centrifugal force to the densities' time, midway between the v before and after the forces.
   */
  public static double centring(double[] rings, int j, double speedBefore, double speedAfter) {
    return (centrifugal(rings, j, speedAfter) - centrifugal(rings, j, speedBefore)) / 2;
  }
}
