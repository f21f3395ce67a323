package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** What a run has written of one planet: planetN, bigplanetN, orbitN and tqwkN.dat. */
final class PlanetLog {
  // The columns of planetN.dat and bigplanetN.dat.
  private static final int SNAPSHOT = 0;
  private static final int X = 1;
  private static final int Y = 2;
  private static final int VX = 4;
  private static final int VY = 5;
  private static final int MASS = 7;
  private static final int TIME = 8;
  private static final int FRAME_RATE = 9;

  // The columns of orbitN.dat.
  private static final int ORBIT_TIME = 0;
  private static final int ECCENTRICITY = 1;
  private static final int SEMI_MAJOR_AXIS = 2;
  private static final int TRUE_ANOMALY = 4;
  private static final int FRAME_ANGLE = 6;

  // The columns of tqwkN.dat. An outer torque follows each inner one.
  private static final int INNER_TORQUE = 1;
  private static final int INNER_TORQUE_WITHOUT_HILL = 3;
  private static final int TORQUE_TIME = 9;

  /** In an export, a file like tqwkN.dat with the torque of the disc's indirect term. */
  static final String INDIRECT_TORQUE = "indirect_tqwk";

  private static final double SINGLE_PRECISION = 1e-6;

  private final Path folder;
  private final int index;
  private final Clock clock;
  private final List<String> notes;
  private final NavigableMap<Integer, AtSnapshot> atSnapshots = new TreeMap<>();
  private final NavigableMap<Double, Orbit> orbits;

  /** The planet and the grid's angular velocity at the time of a snapshot. */
  record AtSnapshot(double orbits, PlanetState state, double frameRate) {}

  PlanetLog(Path folder, int index, Clock clock, List<String> notes) {
    this.folder = folder;
    this.index = index;
    this.clock = clock;
    this.notes = notes;
    List<double[]> snapshotRows = states("planet");
    if (snapshotRows.isEmpty()) {
      throw new BadInputException(
          file("planet")
              + (Files.exists(file("planet"))
                  ? ": has no whole row of ten numbers"
                  : ": no such file")
              + "; it gives the time, the frame and the planet's place in each snapshot");
    }
    for (double[] row : snapshotRows) {
      // A restart goes back to an earlier number, and abandons what came after it.
      atSnapshots.tailMap((int) row[SNAPSHOT], true).clear();
      atSnapshots.put(
          (int) row[SNAPSHOT],
          new AtSnapshot(clock.orbits(row[TIME]), state(row), row[FRAME_RATE]));
    }
    orbits = orbitSamples();
  }

  /** The logs of the first planets. */
  static List<PlanetLog> first(int count, Path folder, Clock clock, List<String> notes) {
    return IntStream.range(0, count).mapToObj(i -> new PlanetLog(folder, i, clock, notes)).toList();
  }

  int index() {
    return index;
  }

  AtSnapshot last() {
    return atSnapshots.lastEntry().getValue();
  }

  Optional<AtSnapshot> atSnapshot(int number) {
    return Optional.ofNullable(atSnapshots.get(number));
  }

  /** Whether the mass changes from sample to sample, and not only once, as at a restart. */
  boolean gainsMass() {
    double[] masses = orbits.values().stream().mapToDouble(Orbit::mass).toArray();
    return differ(masses[0], masses[masses.length - 1])
        && IntStream.range(2, masses.length)
            .anyMatch(n -> masses[n] != masses[n - 1] && masses[n - 1] != masses[n - 2]);
  }

  /** Whether two masses differ by more than a build in single precision rounds. */
  static boolean differ(double mass, double other) {
    return Math.abs(mass - other) > SINGLE_PRECISION * other;
  }

  boolean hasIndirectTorque() {
    return Files.exists(file(INDIRECT_TORQUE));
  }

  /**
   * The orbit and the torque at each sampling time. The torque is the one that the planet feels, so
   * without its Hill sphere if that is excluded. FARGO3D logs no indirect torque, so that is 0.
   */
  List<PlanetSample> samples(Setup setup) {
    boolean cut = setup.planets().get(index).excludeHill();
    NavigableMap<Double, Double> direct =
        torques("tqwk", cut ? INNER_TORQUE_WITHOUT_HILL : INNER_TORQUE);
    NavigableMap<Double, Double> indirect = torques(INDIRECT_TORQUE, INNER_TORQUE);
    if (direct.isEmpty()) {
      notes.add(file("tqwk") + " is missing or empty, so the torque is unknown");
    }
    List<PlanetSample> samples = new ArrayList<>();
    orbits.forEach(
        (time, orbit) -> {
          double unit = torqueUnit(setup, index, orbit.mass());
          samples.add(
              new PlanetSample(
                  time,
                  orbit.r(),
                  orbit.a(),
                  orbit.e(),
                  at(direct, time).orElse(Double.NaN) / unit,
                  at(indirect, time).orElse(0.0) / unit,
                  orbit.mass()));
        });
    return samples;
  }

  private NavigableMap<Double, Double> torques(String prefix, int inner) {
    NavigableMap<Double, Double> sums = new TreeMap<>();
    LoggedSeries.byTime(rows(prefix, inner, inner + 1, TORQUE_TIME), TORQUE_TIME, clock)
        .forEach((time, row) -> sums.put(time, row[inner] + row[inner + 1]));
    return sums;
  }

  /** A setup's unit of torque, Γ₀, as tqwkN.dat has it: over the planet's mass at the time. */
  static double torqueUnit(Setup setup, int index, double mass) {
    Planet planet = setup.planets().get(index);
    // A massless planet has no torque scale, and any unit will do.
    return planet.massRatio() > 0 && mass > 0
        ? setup.disc().torqueScale(planet.massRatio(), planet.radius()) / mass
        : 1;
  }

  /** The angle through which the grid has turned since FARGO3D's last start, where it is known. */
  NavigableMap<Double, Double> frameAngles() {
    NavigableMap<Double, Double> angles = new TreeMap<>();
    if (Files.exists(file("orbit"))) {
      // The angle is only for display, so gaps in it deserve no note.
      List<double[]> rows =
          LoggedSeries.read(file("orbit"), new ArrayList<>(), ORBIT_TIME, FRAME_ANGLE);
      LoggedSeries.byTime(rows, ORBIT_TIME, clock)
          .forEach((t, row) -> angles.put(t, row[FRAME_ANGLE]));
    }
    return angles;
  }

  /** The value for this time, which each file rounds in its own way. */
  static <T> Optional<T> at(NavigableMap<Double, T> series, double orbits) {
    double slack = Clock.DRIFT * Math.abs(orbits);
    return series.subMap(orbits - slack, true, orbits + slack, true).values().stream().findFirst();
  }

  private record Orbit(double r, double a, double e, double mass) {
    static Orbit of(PlanetState state) {
      return new Orbit(state.radius(), state.semiMajorAxis(), state.eccentricity(), state.mass());
    }

    /** r = a (1 − e²) / (1 + e cos f), with f the true anomaly. */
    static Orbit ofElements(double[] row, double mass) {
      double a = row[SEMI_MAJOR_AXIS];
      double e = row[ECCENTRICITY];
      // FARGO3D's f is NaN where round-off takes its cosine beyond 1, as on a circular orbit.
      double cosine = Double.isNaN(row[TRUE_ANOMALY]) ? 0 : Math.cos(row[TRUE_ANOMALY]);
      return new Orbit(a * (1 - e * e) / (1 + e * cosine), a, e, mass);
    }
  }

  private NavigableMap<Double, Orbit> orbitSamples() {
    List<double[]> states = states("bigplanet");
    boolean elements = states.isEmpty();
    List<double[]> rows =
        elements ? rows("orbit", ORBIT_TIME, ECCENTRICITY, SEMI_MAJOR_AXIS) : states;
    int timeColumn = elements ? ORBIT_TIME : TIME;

    // A new run empties planetN.dat alone, so later rows in the other files are an old run's.
    double end = atSnapshots.values().stream().mapToDouble(AtSnapshot::orbits).max().orElseThrow();
    if (rows.isEmpty()) {
      notes.add(
          "without %s or %s, the orbit is known at the snapshots only"
              .formatted(file("bigplanet"), file("orbit").getFileName()));
    } else {
      end = Math.max(end, clock.orbits(rows.getLast()[timeColumn]));
    }

    NavigableMap<Double, Orbit> all = new TreeMap<>();
    double mass = last().state().mass();
    LoggedSeries.byTime(rows, timeColumn, clock)
        .headMap(end, true)
        .forEach(
            (t, row) -> all.put(t, elements ? Orbit.ofElements(row, mass) : Orbit.of(state(row))));
    for (AtSnapshot snapshot : atSnapshots.values()) {
      if (at(all, snapshot.orbits()).isEmpty()) {
        all.put(snapshot.orbits(), Orbit.of(snapshot.state()));
      }
    }
    return all;
  }

  private List<double[]> states(String prefix) {
    return rows(prefix, SNAPSHOT, X, Y, VX, VY, MASS, TIME, FRAME_RATE);
  }

  private List<double[]> rows(String prefix, int... needed) {
    return Files.exists(file(prefix)) ? LoggedSeries.read(file(prefix), notes, needed) : List.of();
  }

  Path file(String prefix) {
    return file(folder, prefix, index);
  }

  static Path file(Path folder, String prefix, int index) {
    return folder.resolve(prefix + index + ".dat");
  }

  private static PlanetState state(double[] row) {
    return new PlanetState(row[MASS], row[X], row[Y], row[VX], row[VY]);
  }
}
