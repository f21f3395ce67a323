package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.EDGE;
import static horseshoe.hydro2d.layout.Rings.EDGE_VISCOSITY;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.PER_CORNER;
import static horseshoe.hydro2d.layout.Rings.PER_EDGE;
import static horseshoe.hydro2d.layout.Rings.PER_EDGE_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_GAP;
import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.VISCOSITY;
import static horseshoe.hydro2d.layout.Rings.at;

/** The Navier–Stokes stress T, with no bulk viscosity, and the forces that it gives. */
public final class Stress {
  private Stress() {}

  /** ∂u/∂r at a cell's centre. */
  public static double radialStretch(double[] rings, int j, double innerU, double outerU) {
    return (outerU - innerU) * at(rings, j, PER_WIDTH);
  }

  /** ∂v/(r ∂φ) + u/r at a cell's centre. With the radial stretch it adds up to ∇·v. */
  public static double azimuthalStretch(
      double[] rings, int j, double innerU, double outerU, double jumpInV) {
    return jumpInV * at(rings, j, PER_ARC) + (innerU + outerU) * (0.5 * at(rings, j, PER_CENTRE));
  }

  /** T_rr or T_φφ = 2 ν Σ (its own stretch − ∇·v/3), from the cell's viscous field. */
  public static double normal(double[] rings, int j, double viscous, double own, double other) {
    return (2.0 / 3) * at(rings, j, VISCOSITY) * viscous * (2 * own - other);
  }

  /**
   * T_rφ = ν Σ (∂u/(r ∂φ) + ∂v/∂r − v/r) at a corner on edge j.
   *
   * @param viscous the mean viscous field of the four cells
   */
  public static double shear(
      double[] rings, int j, double viscous, double riseOfU, double riseOfV, double edgeSpeed) {
    double strain =
        riseOfU * at(rings, j, PER_EDGE_ARC)
            + riseOfV * at(rings, j, PER_GAP)
            - edgeSpeed * at(rings, j, PER_CORNER);
    return at(rings, j, EDGE_VISCOSITY) * viscous * strain;
  }

  /** Σ du/dt = [∂(r T_rr)/∂r + ∂T_rφ/∂φ − T_φφ]/r on face j. */
  public static double radialForce(
      double[] rings, int j, double innerRr, double outerRr, double riseOfShear, double meanHoop) {
    double normal = at(rings, j, CENTRE) * outerRr - at(rings, j - 1, CENTRE) * innerRr;
    return (normal * at(rings, j, PER_GAP) - meanHoop) * at(rings, j, PER_EDGE)
        + riseOfShear * at(rings, j, PER_EDGE_ARC);
  }

  /** Σ dv/dt = ∂T_φφ/(r ∂φ) + ∂(r² T_rφ)/(r² ∂r) in ring j. */
  public static double azimuthalForce(
      double[] rings, int j, double riseOfHoop, double innerShear, double outerShear) {
    double inner = at(rings, j, EDGE) * at(rings, j, PER_CENTRE);
    double outer = at(rings, j + 1, EDGE) * at(rings, j, PER_CENTRE);
    return riseOfHoop * at(rings, j, PER_ARC)
        + (outer * outer * outerShear - inner * inner * innerShear) * at(rings, j, PER_WIDTH);
  }
}
