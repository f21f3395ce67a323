package horseshoe.io.fargo;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.Setup;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Fits what a run has left to the setup with which it goes on. */
final class Continuation {
  private Continuation() {}

  /**
   * The fields that the setup has. One that the run lacked, such as a new dust, begins with its
   * initial profile; a density or an energy does so in proportion to the gas that is there.
   */
  static Fields fields(Fields stored, Setup setup) {
    Map<String, double[]> values = new LinkedHashMap<>();
    for (Field field : Field.of(setup)) {
      boolean present = stored.names().contains(field.name());
      values.put(field.name(), present ? stored.get(field.name()) : fresh(field, stored, setup));
    }
    return new Fields(stored.mesh(), 0, values);
  }

  private static double[] fresh(Field field, Fields stored, Setup setup) {
    Mesh mesh = stored.mesh();
    double[] values = new double[stored.sigma().length];
    for (int j = 0; j < mesh.nr(); j++) {
      double r = field.radiusIn(mesh, j);
      double start = field.start().applyAsDouble(r);
      int first = stored.index(j, 0);
      Arrays.fill(values, first, first + mesh.nphi(), start);
      if (field.kind() == Field.Kind.DENSITY || field.kind() == Field.Kind.AMOUNT) {
        double gasAtStart = setup.disc().sigmaAt(r);
        for (int cell = first; cell < first + mesh.nphi(); cell++) {
          values[cell] *= stored.sigma()[cell] / gasAtStart;
        }
      }
    }
    return values;
  }

  /**
   * Γ₀ depends on the mass and the disc, so the same torque has another number in another setup.
   */
  static List<List<PlanetSample>> samples(RunRecord run, Setup setup) {
    return IntStream.range(0, run.planets().size())
        .mapToObj(
            index ->
                run.planets().get(index).stream()
                    .map(sample -> rescaled(sample, index, run.setup(), setup))
                    .toList())
        .toList();
  }

  private static PlanetSample rescaled(PlanetSample old, int index, Setup from, Setup to) {
    double factor =
        PlanetLog.torqueUnit(from, index, old.mass()) / PlanetLog.torqueUnit(to, index, old.mass());
    return new PlanetSample(
        old.orbits(),
        old.r(),
        old.a(),
        old.e(),
        factor * old.torque(),
        factor * old.indirectTorque(),
        old.mass());
  }
}
