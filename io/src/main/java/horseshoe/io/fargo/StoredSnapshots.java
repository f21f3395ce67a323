package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.PlanetState;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Units;
import horseshoe.io.fargo.PlanetLog.AtSnapshot;
import horseshoe.io.file.Listing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;

/**
 * Finds which snapshots of a run are whole, without reading their fields.
 *
 * @param exported whether horseshoe wrote them
 */
record StoredSnapshots(FieldFiles fields, Setup setup, List<PlanetLog> planets, boolean exported) {
  private static final Pattern OTHER_FORMATS =
      Pattern.compile("gasdens\\d+(_\\d+\\.dat|(_\\d+)?\\.vtk)|gas_\\d+\\.mpiio");

  /** All of a snapshot but its fields. */
  private record Moment(
      double orbits, double frameRate, double frameAngle, List<PlanetState> planets) {}

  /** The snapshots that can be read, by FARGO3D's number. The others get a note. */
  NavigableMap<Integer, StoredSnapshot> find(List<String> notes) {
    double turn = Domain.requireGrid(fields.folder(), fields.mesh());
    NavigableMap<Integer, Moment> moments = moments(notes);
    NavigableMap<Integer, StoredSnapshot> whole = new TreeMap<>();
    moments.forEach(
        (number, moment) ->
            fields
                .defect(number, number.equals(moments.lastKey()) && !whole.isEmpty())
                .ifPresentOrElse(
                    defect -> notes.add(defect + ", so snapshot " + number + " is left out"),
                    () ->
                        whole.put(
                            number,
                            new StoredSnapshot(
                                number, moment.orbits(), () -> read(number, moment, turn)))));
    return whole;
  }

  private NavigableMap<Integer, Moment> moments(List<String> notes) {
    Path folder = fields.folder();
    Set<Integer> numbers = Folders.numbered(folder, FieldFiles.DENSITY).keySet();
    if (numbers.isEmpty()) {
      refuseOtherFormats(folder);
      notes.add(folder + " holds no gasdensN.dat, so there are no snapshots");
    }
    NavigableMap<Double, Double> angles =
        planets.isEmpty() ? new TreeMap<>() : planets.getFirst().frameAngles();
    NavigableMap<Integer, Moment> moments = new TreeMap<>();
    List<Integer> leftOver = new ArrayList<>();
    for (int number : numbers) {
      (planets.isEmpty() ? scheduled(number) : logged(number, angles))
          .ifPresentOrElse(moment -> moments.put(number, moment), () -> leftOver.add(number));
    }
    if (!leftOver.isEmpty()) {
      notes.add(
          "%s snapshot(s) from number %s on are not of this run, but of an older one or of one that a restart abandoned, and are left out"
              .formatted(leftOver.size(), leftOver.getFirst()));
    }
    return moments;
  }

  private Optional<Moment> logged(int number, NavigableMap<Double, Double> frameAngles) {
    List<AtSnapshot> rows =
        planets.stream().flatMap(planet -> planet.atSnapshot(number).stream()).toList();
    if (rows.size() < planets.size()) {
      return Optional.empty();
    }
    double orbits = rows.getFirst().orbits();
    return Optional.of(
        new Moment(
            orbits,
            rows.getFirst().frameRate(),
            PlanetLog.at(frameAngles, orbits).orElse(0.0),
            rows.stream().map(AtSnapshot::state).toList()));
  }

  /** Without a planet FARGO3D logs no time, and that in its summaries starts anew at a restart. */
  private Optional<Moment> scheduled(int number) {
    Optional<Double> written =
        exported ? Summary.of(fields.folder(), number).flatMap(Summary::time) : Optional.empty();
    var clock = new Clock(Units.ORBIT, setup.run().samplesPerOrbit(), true);
    double orbits =
        clock.orbits(written.orElse(number * setup.run().snapshotOrbits() * Units.ORBIT));
    double rate = setup.numerics().frameRate();
    return Optional.of(new Moment(orbits, rate, rate * orbits * Units.ORBIT, List.of()))
        .filter(_ -> exported || orbits <= setup.run().orbits() * (1 + Clock.DRIFT));
  }

  private static void refuseOtherFormats(Path folder) {
    for (String name : Listing.names(folder)) {
      if (OTHER_FORMATS.matcher(name).matches()) {
        throw new BadInputException(
            folder.resolve(name)
                + ": horseshoe reads merged gasdensN.dat files, not one file for each process, VTK"
                + " or MPI-IO");
      }
    }
  }

  /** Our azimuth begins at −π, so our axes lie at the angle {@code turn} from FARGO3D's. */
  private Snapshot read(int number, Moment moment, double turn) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    List<PlanetState> turned = new ArrayList<>();
    for (PlanetState p : moment.planets()) {
      turned.add(
          new PlanetState(
              p.mass(),
              cos * p.x() + sin * p.y(),
              cos * p.y() - sin * p.x(),
              cos * p.vx() + sin * p.vy(),
              cos * p.vy() - sin * p.vx()));
    }
    return new Snapshot(
        moment.orbits(),
        0,
        moment.frameRate(),
        (moment.frameAngle() + turn) % (2 * Math.PI),
        turned,
        fields.read(number, moment.frameRate()));
  }
}
