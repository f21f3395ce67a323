package horseshoe.hydro2d;

import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.RunFailedException;
import horseshoe.hydro2d.scheme.Backend;
import java.util.Locale;

/** Finds where a state has gone wrong, and says so. */
final class Breakdown {
  private static final String[] FIELDS = {"sigma", "vr", "vphi"};

  private Breakdown() {}

  static RunFailedException locate(Backend backend, Mesh mesh, double orbits, long steps) {
    return new RunFailedException(
        String.format(
            Locale.ROOT,
            "the run broke down at %.6g orbits (step %d): %s. A smaller numerics.cfl, a longer"
                + " planet.taper_orbits or a larger planet.smoothing may help.",
            orbits,
            steps,
            firstFault(backend, mesh)));
  }

  private static String firstFault(Backend backend, Mesh mesh) {
    for (int j = 0; j < mesh.nr(); j++) {
      Fields ring = backend.read(j, 1);
      double[][] fields = {ring.sigma(), ring.vr(), ring.vphi()};
      for (int field = 0; field < fields.length; field++) {
        for (int i = 0; i < mesh.nphi(); i++) {
          double value = fields[field][i];
          if (!Double.isFinite(value) || (field == 0 && value <= 0)) {
            return String.format(
                Locale.ROOT,
                "%s is %.4g in the cell at ring %d, column %d (r = %.4f, phi = %.4f)",
                FIELDS[field],
                value,
                j,
                i,
                mesh.centre(j),
                mesh.phiCentre(i));
          }
        }
      }
    }
    return "the velocities have grown so large that the time step has vanished";
  }
}
