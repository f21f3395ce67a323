package horseshoe.hydro2d;

import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import java.util.Arrays;

/** The gas at t = 0: the analytic equilibrium at each ring's centre, with no viscous drift. */
final class InitialDisc {
  private InitialDisc() {}

  static Fields ring(Setup setup, int j) {
    Grid grid = setup.grid();
    Disc disc = setup.disc();
    double[] sigma = new double[grid.nphi()];
    double[] vphi = new double[grid.nphi()];
    Arrays.fill(sigma, disc.sigmaAt(grid.centre(j)));
    Arrays.fill(vphi, disc.rotationSpeedAt(grid.centre(j)));
    return new Fields(grid, j, sigma, new double[grid.nphi()], vphi);
  }
}
