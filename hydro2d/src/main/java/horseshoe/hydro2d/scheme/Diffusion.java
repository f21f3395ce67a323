package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.EDGE_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_GAP;
import static horseshoe.hydro2d.layout.Rings.WIDTH;
import static horseshoe.hydro2d.layout.Rings.at;

/** A dust's mass flux −ν (Σ + Σ_d) ∇X, down the gradient of its concentration X. */
public final class Diffusion {
  private Diffusion() {}

  /** X = Σ_d/(Σ + Σ_d). */
  public static double concentration(double gas, double dust) {
    return dust / (gas + dust);
  }

  /** The flux through face j times its length, from ν and the mean Σ + Σ_d there. */
  public static double radial(double[] rings, int j, double nu, double total, double riseOfX) {
    return -nu * total * riseOfX * at(rings, j, PER_GAP) * at(rings, j, EDGE_ARC);
  }

  /** The same through a cell's lower face. */
  public static double azimuthal(double[] rings, int j, double nu, double total, double riseOfX) {
    return -nu * total * riseOfX * at(rings, j, PER_ARC) * at(rings, j, WIDTH);
  }
}
