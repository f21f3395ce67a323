package horseshoe.io.fargo;

import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Units;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.StringJoiner;
import java.util.TreeMap;

/**
 * One planet's planetN, bigplanetN, orbitN and tqwkN.dat. A run of ours keeps the planet's azimuth
 * at snapshots only, so the rows between them are on axes that point at the planet.
 */
final class ExportedPlanet {
  private final int index;
  private final Setup setup;
  private final List<PlanetSample> samples;
  private final NavigableMap<Double, Place> atSnapshots = new TreeMap<>();

  /** The planet at or after the snapshot {@code number}. */
  private record Place(int number, PlanetState state, double frameRate, double frameAngle) {}

  ExportedPlanet(Setup setup, int index, List<PlanetSample> samples) {
    this.index = index;
    this.setup = setup;
    this.samples = samples;
  }

  /** Takes the planet from the next snapshot. */
  void add(Snapshot snapshot) {
    atSnapshots.put(
        snapshot.orbits(),
        new Place(
            atSnapshots.size(),
            snapshot.planets().get(index),
            snapshot.frameRate(),
            snapshot.frameAngle()));
  }

  void write(Path folder) throws IOException {
    try (Writer planet = open(folder, "planet");
        Writer big = open(folder, "bigplanet");
        Writer orbit = open(folder, "orbit");
        Writer torque = open(folder, "tqwk");
        Writer indirect = open(folder, PlanetLog.INDIRECT_TORQUE)) {
      boolean cut = setup.planets().get(index).excludeHill();
      for (var snapshot : atSnapshots.entrySet()) {
        planet.write(stateRow(snapshot.getValue(), snapshot.getKey() * Units.ORBIT));
      }
      for (int n = 0; n < samples.size(); n++) {
        PlanetSample sample = samples.get(n);
        double time = sample.orbits() * Units.ORBIT;
        Place place = PlanetLog.at(atSnapshots, sample.orbits()).orElse(between(n));
        big.write(stateRow(place, time));
        orbit.write(orbitRow(sample, trueAnomaly(n), place, time));
        double unit = PlanetLog.torqueUnit(setup, index, massAt(sample));
        torque.write(torqueRow(place, sample.torque() * unit, cut, time));
        indirect.write(torqueRow(place, sample.indirectTorque() * unit, false, time));
      }
    }
  }

  /**
   * The whole torque stands as the inner one, in the columns with or without the Hill sphere. The
   * other pair and the powers are not kept.
   */
  private static String torqueRow(Place place, double torque, boolean withoutHill, double time) {
    double[] values = new double[9];
    Arrays.fill(values, Double.NaN);
    values[withoutHill ? 2 : 0] = torque;
    values[withoutHill ? 3 : 1] = 0;
    values[8] = time;
    return place.number() + "\t" + row(values);
  }

  private double massAt(PlanetSample sample) {
    return Double.isNaN(sample.mass())
        ? setup.planets().get(index).massRatioAt(sample.orbits())
        : sample.mass();
  }

  /** With h² = (1 + q) a (1 − e²): v_φ = h/r and v_r = (1 + q) e sin f / h. */
  private Place between(int n) {
    PlanetSample sample = samples.get(n);
    double mass = massAt(sample);
    double momentum = Math.sqrt((1 + mass) * semiLatusRectum(sample));
    double radialSpeed = (1 + mass) * sample.e() * Math.sin(trueAnomaly(n)) / momentum;
    var before = atSnapshots.floorEntry(sample.orbits());
    return new Place(
        before == null ? 0 : before.getValue().number(),
        new PlanetState(mass, sample.r(), 0, radialSpeed, momentum / sample.r()),
        momentum / (sample.r() * sample.r()),
        Double.NaN);
  }

  /** From e cos f = a (1 − e²)/r − 1, with the sign of the change in r around the sample. */
  private double trueAnomaly(int n) {
    PlanetSample sample = samples.get(n);
    double cosine = sample.e() == 0 ? 1 : (semiLatusRectum(sample) / sample.r() - 1) / sample.e();
    double outwards =
        samples.get(Math.min(n + 1, samples.size() - 1)).r() - samples.get(Math.max(n - 1, 0)).r();
    return Math.copySign(Math.acos(Math.clamp(cosine, -1, 1)), outwards);
  }

  private static double semiLatusRectum(PlanetSample sample) {
    return sample.a() * (1 - sample.e() * sample.e());
  }

  private static String stateRow(Place place, double time) {
    PlanetState p = place.state();
    return place.number()
        + "\t"
        + row(p.x(), p.y(), 0, p.vx(), p.vy(), 0, p.mass(), time, place.frameRate());
  }

  /** Time, e, a, mean and true anomaly, pericentre, frame angle, inclination, node, pericentre. */
  private static String orbitRow(
      PlanetSample sample, double trueAnomaly, Place place, double time) {
    double e = sample.e();
    double eccentricAnomaly =
        Math.atan2(Math.sqrt(1 - e * e) * Math.sin(trueAnomaly), e + Math.cos(trueAnomaly));
    double meanAnomaly = eccentricAnomaly - e * Math.sin(eccentricAnomaly);
    double pericentre = Math.IEEEremainder(place.state().azimuth() - trueAnomaly, 2 * Math.PI);
    return row(
        time,
        e,
        sample.a(),
        meanAnomaly,
        trueAnomaly,
        pericentre,
        place.frameAngle(),
        0,
        0,
        pericentre);
  }

  private static String row(double... values) {
    var row = new StringJoiner("\t", "", "\n");
    for (double value : values) {
      row.add(Double.isNaN(value) ? "nan" : Double.toString(value));
    }
    return row.toString();
  }

  private Writer open(Path folder, String prefix) throws IOException {
    return Files.newBufferedWriter(PlanetLog.file(folder, prefix, index));
  }
}
