package horseshoe.hydro2d;

import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import java.util.Arrays;

/** The gas at t = 0: the analytic equilibrium at each ring's centre, with no viscous drift. */
final class InitialDisc {
  private InitialDisc() {}

  static Fields ring(Setup setup, int j) {
    Mesh mesh = setup.mesh();
    Disc disc = setup.disc();
    double[] sigma = new double[mesh.nphi()];
    double[] vphi = new double[mesh.nphi()];
    Arrays.fill(sigma, disc.sigmaAt(mesh.centre(j)));
    Arrays.fill(vphi, disc.rotationSpeedAt(mesh.centre(j)));
    return new Fields(mesh, j, sigma, new double[mesh.nphi()], vphi);
  }
}
