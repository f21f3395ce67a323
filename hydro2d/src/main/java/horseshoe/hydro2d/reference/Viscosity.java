package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.State.next;
import static horseshoe.hydro2d.reference.State.previous;
import static horseshoe.hydro2d.reference.State.sigma;
import static horseshoe.hydro2d.reference.State.u;
import static horseshoe.hydro2d.reference.State.v;
import static horseshoe.hydro2d.scheme.Rings.ARC;
import static horseshoe.hydro2d.scheme.Rings.AREA;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.EDGE;
import static horseshoe.hydro2d.scheme.Rings.EDGE_ARC;
import static horseshoe.hydro2d.scheme.Rings.EDGE_VISCOSITY;
import static horseshoe.hydro2d.scheme.Rings.GAP;
import static horseshoe.hydro2d.scheme.Rings.VISCOSITY;
import static horseshoe.hydro2d.scheme.Rings.WIDTH;
import static horseshoe.hydro2d.scheme.Rings.at;

/** The Navier–Stokes stress T, with no bulk viscosity, and the accelerations that it gives. */
final class Viscosity {
  private Viscosity() {}

  /** du/dt = [∂(r T_rr)/∂r + ∂T_rφ/∂φ − T_φφ] / (r Σ) on a cell's inner face. */
  static double radial(double[] state, double[] rings, double frameRate, int n, int j, int i) {
    double edge = at(rings, j, EDGE);
    double normal =
        at(rings, j, CENTRE) * radialStress(state, rings, n, j, i)
            - at(rings, j - 1, CENTRE) * radialStress(state, rings, n, j - 1, i);
    double shear =
        shearStress(state, rings, frameRate, n, j, next(n, i))
            - shearStress(state, rings, frameRate, n, j, i);
    double hoop =
        azimuthalStress(state, rings, n, j, i) + azimuthalStress(state, rings, n, j - 1, i);
    double force =
        normal / (edge * at(rings, j, GAP)) + shear / at(rings, j, EDGE_ARC) - hoop / (2 * edge);
    return 2 * force / (sigma(state, n, j - 1, i) + sigma(state, n, j, i));
  }

  /** dv/dt = [∂T_φφ/∂φ / r + ∂(r² T_rφ)/∂r / r²] / Σ on a cell's lower face. */
  static double azimuthal(double[] state, double[] rings, double frameRate, int n, int j, int i) {
    double r = at(rings, j, CENTRE);
    double inner = at(rings, j, EDGE);
    double outer = at(rings, j + 1, EDGE);
    double normal =
        azimuthalStress(state, rings, n, j, i)
            - azimuthalStress(state, rings, n, j, previous(n, i));
    double shear =
        outer * outer * shearStress(state, rings, frameRate, n, j + 1, i)
            - inner * inner * shearStress(state, rings, frameRate, n, j, i);
    double force = normal / at(rings, j, ARC) + shear / (r * r * at(rings, j, WIDTH));
    return 2 * force / (sigma(state, n, j, previous(n, i)) + sigma(state, n, j, i));
  }

  /** T_rr = 2 ν Σ (∂u/∂r − ∇·v / 3) at a cell's centre. */
  private static double radialStress(double[] state, double[] rings, int n, int j, int i) {
    double stretch = (u(state, n, j + 1, i) - u(state, n, j, i)) / at(rings, j, WIDTH);
    return normalStress(state, rings, stretch, n, j, i);
  }

  /** T_φφ = 2 ν Σ (∂v/∂φ / r + u/r − ∇·v / 3) at a cell's centre. */
  private static double azimuthalStress(double[] state, double[] rings, int n, int j, int i) {
    double stretch =
        (v(state, n, j, next(n, i)) - v(state, n, j, i)) / at(rings, j, ARC)
            + (u(state, n, j + 1, i) + u(state, n, j, i)) / (2 * at(rings, j, CENTRE));
    return normalStress(state, rings, stretch, n, j, i);
  }

  private static double normalStress(
      double[] state, double[] rings, double stretch, int n, int j, int i) {
    double outflow =
        at(rings, j + 1, EDGE_ARC) * u(state, n, j + 1, i)
            - at(rings, j, EDGE_ARC) * u(state, n, j, i)
            + at(rings, j, WIDTH) * (v(state, n, j, next(n, i)) - v(state, n, j, i));
    double divergence = outflow / at(rings, j, AREA);
    return 2 * at(rings, j, VISCOSITY) * sigma(state, n, j, i) * (stretch - divergence / 3);
  }

  /** T_rφ = ν Σ (∂u/∂φ / r + ∂v/∂r − v/r) where a cell's inner and lower faces meet. */
  private static double shearStress(
      double[] state, double[] rings, double frameRate, int n, int j, int i) {
    int behind = previous(n, i);
    double sigma =
        (sigma(state, n, j - 1, behind)
                + sigma(state, n, j - 1, i)
                + sigma(state, n, j, behind)
                + sigma(state, n, j, i))
            / 4;
    double strain =
        (u(state, n, j, i) - u(state, n, j, behind)) / at(rings, j, EDGE_ARC)
            + (v(state, n, j, i) - v(state, n, j - 1, i)) / at(rings, j, GAP)
            - Sources.cornerSpeed(state, rings, frameRate, n, j, i) / at(rings, j, EDGE);
    return at(rings, j, EDGE_VISCOSITY) * sigma * strain;
  }
}
