package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.PlanetState;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Snapshot;
import horseshoe.io.fargo.PlanetLog.AtSnapshot;
import horseshoe.io.file.Listing;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;

/** Finds which snapshots of a run are whole, without reading their fields. */
final class StoredSnapshots {
  private static final Pattern OTHER_FORMATS =
      Pattern.compile("gasdens\\d+(_\\d+\\.dat|(_\\d+)?\\.vtk)|gas_\\d+\\.mpiio");

  private StoredSnapshots() {}

  /** The snapshots that can be read, by FARGO3D's number. The others get a note. */
  static NavigableMap<Integer, StoredSnapshot> find(
      FieldFiles fields, List<PlanetLog> planets, List<String> notes) {
    Path folder = fields.folder();
    double turn = Domain.requireGrid(folder, fields.mesh());
    NavigableSet<Integer> numbers =
        new TreeSet<>(Folders.numbered(folder, FieldFiles.DENSITY).keySet());
    if (numbers.isEmpty()) {
      refuseOtherFormats(folder);
      notes.add(folder + " holds no gasdensN.dat, so there are no snapshots");
    }
    List<Integer> unlisted =
        numbers.stream()
            .filter(n -> planets.stream().anyMatch(planet -> planet.atSnapshot(n).isEmpty()))
            .toList();
    if (!unlisted.isEmpty()) {
      notes.add(
          "%s snapshot(s) from number %s on have no row in planetN.dat, as those of an older run, and are left out"
              .formatted(unlisted.size(), unlisted.getFirst()));
      unlisted.forEach(numbers::remove);
    }

    NavigableMap<Double, Double> frameAngles = planets.getFirst().frameAngles();
    NavigableMap<Integer, StoredSnapshot> whole = new TreeMap<>();
    for (int number : numbers) {
      List<AtSnapshot> rows =
          planets.stream().map(planet -> planet.atSnapshot(number).orElseThrow()).toList();
      double orbits = rows.getFirst().orbits();
      double frameAngle = PlanetLog.at(frameAngles, orbits).orElse(0.0);
      fields
          .defect(number, number == numbers.last() && !whole.isEmpty())
          .ifPresentOrElse(
              defect -> notes.add(defect + ", so snapshot " + number + " is left out"),
              () ->
                  whole.put(
                      number,
                      new StoredSnapshot(
                          number, orbits, () -> read(fields, number, rows, frameAngle, turn))));
    }
    return whole;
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
  private static Snapshot read(
      FieldFiles fields, int number, List<AtSnapshot> rows, double frameAngle, double turn) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    List<PlanetState> planets = new ArrayList<>();
    for (AtSnapshot row : rows) {
      PlanetState p = row.state();
      planets.add(
          new PlanetState(
              p.mass(),
              cos * p.x() + sin * p.y(),
              cos * p.y() - sin * p.x(),
              cos * p.vx() + sin * p.vy(),
              cos * p.vy() - sin * p.vx()));
    }
    AtSnapshot first = rows.getFirst();
    return new Snapshot(
        first.orbits(),
        0,
        first.frameRate(),
        (frameAngle + turn) % (2 * Math.PI),
        planets,
        fields.read(number, first.frameRate()));
  }
}
