package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.EDGE;
import static horseshoe.hydro2d.layout.Rings.INTERIOR;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.PER_GAP;
import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.Step;

/**
 * The speeds at which gas crosses the faces during transport, in which it keeps its u and its r v.
 *
 * <p>FARGO3D takes the velocity that each face has before any gas has moved, which is first order
 * in time. The second-order step takes that of the gas which crosses, halfway through the step.
 * {@code lead} is dt/2 for that step, and 0 for FARGO3D's.
 */
public final class Crossing {
  private Crossing() {}

  /** The lead over dt. */
  public static double leadPerStep(int timeOrder) {
    return timeOrder == 2 ? 0.5 : 0;
  }

  /**
   * u (1 − lead ∂u/∂r), less the face's own speed. The walls take their gas with them.
   *
   * @param riseOfU from face j − 1 to face j + 1
   * @param expansion the mesh's {@link Step#EXPANSION}
   */
  public static double radial(
      double[] rings, int j, double lead, double expansion, double u, double riseOfU) {
    double stretch = 0.5 * riseOfU * at(rings, j, PER_GAP);
    return u - at(rings, j, INTERIOR) * (lead * u * stretch + expansion * at(rings, j, EDGE));
  }

  /**
   * v + 2 lead u (v − ∂(r v)/∂r)/r − lead (v − v̄) ∂v/(r ∂φ). The radial sweep has brought gas with
   * another r v, which spends the step half its displacement away from the ring.
   *
   * @param u the mean of the four round the face
   * @param riseOfSpin that of r v from ring j − 1 to ring j + 1
   * @param riseOfV from the face behind to the face ahead
   */
  public static double azimuthal(
      double[] rings,
      int j,
      double lead,
      double v,
      double meanV,
      double u,
      double riseOfSpin,
      double riseOfV) {
    double vorticity = 0.5 * riseOfSpin * at(rings, j, PER_WIDTH);
    return v
        + 2 * lead * at(rings, j, PER_CENTRE) * u * (v - vorticity)
        - 0.5 * lead * at(rings, j, PER_ARC) * (v - meanV) * riseOfV;
  }
}
