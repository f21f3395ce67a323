package horseshoe.validation.verify;

import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import java.util.function.DoubleBinaryOperator;

/** Gas given by formulae: Σ, v_r and the inertial v_φ, each as a function of r and φ. */
record Flow(DoubleBinaryOperator sigma, DoubleBinaryOperator vr, DoubleBinaryOperator vphi) {

  /** A disc in equilibrium. */
  static Flow of(Disc disc) {
    return new Flow((r, _) -> disc.sigmaAt(r), (_, _) -> 0, (r, _) -> disc.rotationSpeedAt(r));
  }

  Flow withSigma(DoubleBinaryOperator other) {
    return new Flow(other, vr, vphi);
  }

  Flow withVr(DoubleBinaryOperator other) {
    return new Flow(sigma, other, vphi);
  }

  /** exp(−(distance / width)²), the shape of every lump and pulse. */
  static double bump(double distance, double width) {
    return Math.exp(-distance * distance / (width * width));
  }

  /** The point values where a grid keeps them. Nothing flows through a wall. */
  Fields on(Mesh mesh) {
    int cells = Math.toIntExact(mesh.cells());
    double[] densities = new double[cells];
    double[] radial = new double[cells];
    double[] azimuthal = new double[cells];
    for (int j = 0; j < mesh.nr(); j++) {
      for (int i = 0; i < mesh.nphi(); i++) {
        int cell = j * mesh.nphi() + i;
        densities[cell] = sigma.applyAsDouble(mesh.centre(j), mesh.phiCentre(i));
        radial[cell] = j == 0 ? 0 : vr.applyAsDouble(mesh.edge(j), mesh.phiCentre(i));
        azimuthal[cell] = vphi.applyAsDouble(mesh.centre(j), mesh.phiEdge(i));
      }
    }
    return new Fields(mesh, 0, densities, radial, azimuthal);
  }
}
