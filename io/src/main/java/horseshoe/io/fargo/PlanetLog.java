package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;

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

  // The columns of tqwkN.dat.
  private static final int INNER_TORQUE = 1;
  private static final int OUTER_TORQUE = 2;
  private static final int TORQUE_TIME = 9;

  private static final double SINGLE_PRECISION = 1e-6;

  private final Path folder;
  private final int index;
  private final Clock clock;
  private final List<String> notes;
  private final Map<Integer, AtSnapshot> atSnapshots = new HashMap<>();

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
      atSnapshots.put(
          (int) row[SNAPSHOT],
          new AtSnapshot(clock.orbits(row[TIME]), state(row), row[FRAME_RATE]));
    }
  }

  Optional<AtSnapshot> atSnapshot(int number) {
    return Optional.ofNullable(atSnapshots.get(number));
  }

  /** Whether the planet has this mass in every snapshot. Some versions of FARGO3D accrete. */
  boolean keepsMass(double mass) {
    return atSnapshots.values().stream()
        .allMatch(row -> Math.abs(row.state().mass() - mass) <= SINGLE_PRECISION * mass);
  }

  /**
   * The orbit and the torque at each sampling time. FARGO3D logs no indirect torque, so it is 0.
   */
  List<PlanetSample> samples(Setup setup) {
    double torqueUnit = torqueUnit(setup, index);
    NavigableMap<Double, double[]> torques =
        LoggedSeries.byTime(
            rows("tqwk", INNER_TORQUE, OUTER_TORQUE, TORQUE_TIME), TORQUE_TIME, clock);
    if (torques.isEmpty()) {
      notes.add(file("tqwk") + " is missing or empty, so the torque is unknown");
    }
    List<PlanetSample> samples = new ArrayList<>();
    orbitSamples()
        .forEach(
            (orbits, orbit) -> {
              double torque =
                  at(torques, orbits)
                      .map(row -> (row[INNER_TORQUE] + row[OUTER_TORQUE]) / torqueUnit)
                      .orElse(Double.NaN);
              samples.add(new PlanetSample(orbits, orbit.r(), orbit.a(), orbit.e(), torque, 0));
            });
    return samples;
  }

  /** Our unit of torque, Γ₀, as tqwkN.dat has it: per unit of the planet's mass. */
  static double torqueUnit(Setup setup, int index) {
    Planet planet = setup.planets().get(index);
    // A massless planet has no torque scale, and any unit will do.
    return planet.massRatio() > 0
        ? setup.disc().torqueScale(planet.massRatio(), planet.radius()) / planet.massRatio()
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

  private record Orbit(double r, double a, double e) {
    static Orbit of(PlanetState state) {
      return new Orbit(state.radius(), state.semiMajorAxis(), state.eccentricity());
    }

    /** r = a (1 − e²) / (1 + e cos f), with f the true anomaly. */
    static Orbit ofElements(double[] row) {
      double a = row[SEMI_MAJOR_AXIS];
      double e = row[ECCENTRICITY];
      // FARGO3D's f is NaN where round-off takes its cosine beyond 1, as on a circular orbit.
      double cosine = Double.isNaN(row[TRUE_ANOMALY]) ? 0 : Math.cos(row[TRUE_ANOMALY]);
      return new Orbit(a * (1 - e * e) / (1 + e * cosine), a, e);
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

    NavigableMap<Double, Orbit> orbits = new TreeMap<>();
    LoggedSeries.byTime(rows, timeColumn, clock)
        .headMap(end, true)
        .forEach(
            (t, row) -> orbits.put(t, elements ? Orbit.ofElements(row) : Orbit.of(state(row))));
    for (AtSnapshot snapshot : atSnapshots.values()) {
      if (at(orbits, snapshot.orbits()).isEmpty()) {
        orbits.put(snapshot.orbits(), Orbit.of(snapshot.state()));
      }
    }
    return orbits;
  }

  private List<double[]> states(String prefix) {
    return rows(prefix, SNAPSHOT, X, Y, VX, VY, MASS, TIME, FRAME_RATE);
  }

  private List<double[]> rows(String prefix, int... needed) {
    return Files.exists(file(prefix)) ? LoggedSeries.read(file(prefix), notes, needed) : List.of();
  }

  private Path file(String prefix) {
    return folder.resolve(prefix + index + ".dat");
  }

  private static PlanetState state(double[] row) {
    return new PlanetState(row[MASS], row[X], row[Y], row[VX], row[VY]);
  }
}
