package horseshoe.hydro2d;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.RunFailedException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Backend;
import java.util.List;
import java.util.Locale;

/** Finds where a state has gone wrong, and says so. */
final class Breakdown {
  private Breakdown() {}

  static RunFailedException locate(Backend backend, Setup setup, double orbits, long steps) {
    return new RunFailedException(
        String.format(
            Locale.ROOT,
            "the run broke down at %.6g orbits (step %d): %s. A smaller numerics.cfl, a longer"
                + " planet.taper_orbits, a larger planet.smoothing or a gas.density_floor may help.",
            orbits,
            steps,
            firstFault(backend, setup)));
  }

  private static String firstFault(Backend backend, Setup setup) {
    List<Field> fields = Field.of(setup);
    for (int j = 0; j < setup.grid().nr(); j++) {
      Fields ring = backend.read(j, 1);
      for (Field field : fields) {
        double[] values = ring.get(field.name());
        for (int i = 0; i < values.length; i++) {
          if (isFaulty(field, values[i])) {
            return String.format(
                Locale.ROOT,
                "%s is %.4g in the cell at ring %d, column %d (r = %.4f, phi = %.4f)",
                field.name(),
                values[i],
                j,
                i,
                ring.mesh().centre(j),
                ring.mesh().phiCentre(i));
          }
        }
      }
    }
    return "the velocities have grown so large that the time step has vanished";
  }

  private static boolean isFaulty(Field field, double value) {
    boolean positive = field.kind() == Field.Kind.DENSITY || field.kind() == Field.Kind.AMOUNT;
    return !Double.isFinite(value) || (positive && value <= 0);
  }
}
