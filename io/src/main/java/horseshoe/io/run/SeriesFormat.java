package horseshoe.io.run;

import horseshoe.core.DiscSample;
import horseshoe.core.PlanetSample;
import horseshoe.core.VortensitySample;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of each CSV series, and the row that a sample makes. */
final class SeriesFormat {
  static final String ORBITS = "orbits";
  static final String INDIRECT_TORQUE = "torque_indirect";

  static final List<String> PLANET = List.of(ORBITS, "r", "a", "e", "torque", INDIRECT_TORQUE);
  static final List<String> DISC = List.of(ORBITS, "mass", "angular_momentum");
  static final List<String> VORTENSITY = List.of(ORBITS, "r_p", "iv_lib", "iv_cross");
  static final List<String> PROFILE =
      Stream.concat(
              Stream.of(ORBITS),
              IntStream.range(0, VortensitySample.PROFILE_EDGES.size() - 1)
                  .mapToObj(bin -> "iv_" + bin))
          .toList();

  private SeriesFormat() {}

  static List<Double> row(PlanetSample sample) {
    return List.of(
        sample.orbits(),
        sample.r(),
        sample.a(),
        sample.e(),
        sample.torque(),
        sample.indirectTorque());
  }

  static List<Double> row(DiscSample sample) {
    return List.of(sample.orbits(), sample.mass(), sample.angularMomentum());
  }

  static List<Double> row(VortensitySample sample) {
    return List.of(sample.orbits(), sample.planetRadius(), sample.trapped(), sample.crossing());
  }

  static List<Double> profileRow(VortensitySample sample) {
    return Stream.concat(Stream.of(sample.orbits()), sample.profile().stream()).toList();
  }

  /** The sample of a row in the order of {@link #PLANET}. */
  static PlanetSample planet(double[] row) {
    return new PlanetSample(row[0], row[1], row[2], row[3], row[4], row[5]);
  }

  /** The sample of a row in the order of {@link #VORTENSITY}. */
  static VortensitySample vortensity(double[] row, List<Double> profile) {
    return new VortensitySample(row[0], row[1], row[2], row[3], profile);
  }
}
