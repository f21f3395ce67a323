package horseshoe.io.run;

import horseshoe.core.DiscSample;
import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.VortensitySample;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The columns of each CSV series, and the row that a sample makes. */
final class SeriesFormat {
  static final String ORBITS = "orbits";
  static final String TORQUE = "torque";
  static final String INDIRECT_TORQUE = "torque_indirect";
  static final String MASS = "mass";
  static final String FLOOR_MASS = "floor_mass";

  /** The last column is left out of a file unless the mass changes. */
  static final List<String> PLANET = List.of(ORBITS, "r", "a", "e", TORQUE, INDIRECT_TORQUE, MASS);

  /** The last column is left out of a file unless the run has a density floor. */
  static final List<String> DISC = List.of(ORBITS, MASS, "angular_momentum", FLOOR_MASS);

  static final List<String> VORTENSITY = List.of(ORBITS, "r_p", "iv_lib", "iv_cross");
  static final List<String> PROFILE =
      Stream.concat(
              Stream.of(ORBITS),
              IntStream.range(0, VortensitySample.PROFILE_EDGES.size() - 1)
                  .mapToObj(bin -> "iv_" + bin))
          .toList();

  static final List<String> CUTS =
      Stream.concat(
              Stream.of(ORBITS),
              Stream.of(VortensitySample.Cut.values()).flatMap(SeriesFormat::columns))
          .toList();

  private SeriesFormat() {}

  /** Whether a file of these columns may lack this one. */
  static boolean isOptional(List<String> columns, String name) {
    return name.equals(INDIRECT_TORQUE)
        || name.equals(FLOOR_MASS)
        || (name.equals(MASS) && columns.equals(PLANET));
  }

  private static Stream<String> columns(VortensitySample.Cut cut) {
    return IntStream.range(0, VortensitySample.CUT_OFFSETS.size())
        .mapToObj(offset -> cut.name().toLowerCase(Locale.ROOT) + "_" + offset);
  }

  static List<Double> row(PlanetSample sample) {
    return List.of(
        sample.orbits(),
        sample.r(),
        sample.a(),
        sample.e(),
        sample.torque(),
        sample.indirectTorque(),
        sample.mass());
  }

  static List<Double> row(DiscSample sample, double floorMass) {
    return List.of(sample.orbits(), sample.mass(), sample.angularMomentum(), floorMass);
  }

  static List<Double> row(VortensitySample sample) {
    return List.of(sample.orbits(), sample.planetRadius(), sample.trapped(), sample.crossing());
  }

  static List<Double> profileRow(VortensitySample sample) {
    return Stream.concat(Stream.of(sample.orbits()), sample.profile().stream()).toList();
  }

  static List<Double> cutsRow(VortensitySample sample) {
    return Stream.concat(Stream.of(sample.orbits()), sample.cuts().stream()).toList();
  }

  /** The sample of a row in the order of {@link #PLANET}. */
  static PlanetSample planet(double[] row, Planet planet) {
    double mass = Double.isNaN(row[6]) ? planet.massRatioAt(row[0]) : row[6];
    double indirect = Double.isNaN(row[5]) ? 0 : row[5];
    return new PlanetSample(row[0], row[1], row[2], row[3], row[4], indirect, mass);
  }

  /** The sample of a row in the order of {@link #VORTENSITY}. */
  static VortensitySample vortensity(double[] row, List<Double> profile, List<Double> cuts) {
    return new VortensitySample(row[0], row[1], row[2], row[3], profile, cuts);
  }
}
