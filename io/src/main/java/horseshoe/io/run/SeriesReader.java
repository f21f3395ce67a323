package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.VortensitySample;
import horseshoe.io.file.Listing;
import horseshoe.io.table.CsvTable;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/**
 * Reads what is sound of a run's series, and leaves a note on the rest. A file that cannot be read
 * is not damaged: it is bad input.
 *
 * @param tables reads a file, given the name of its time column
 * @param alive whether a writer is at work, so that half a last row is no fault
 */
record SeriesReader(
    RunLayout layout,
    BiFunction<Path, String, CsvTable> tables,
    boolean alive,
    Consumer<String> notes) {

  List<PlanetSample> planet(int index, Planet planet) {
    return needed(layout.planet(index), SeriesFormat.PLANET)
        .map(rows -> rows.view(i -> SeriesFormat.planet(rows.values(i), planet)))
        .orElse(List.of());
  }

  List<VortensitySample> vortensity() {
    Optional<SeriesRows> means = needed(layout.vortensity(), SeriesFormat.VORTENSITY);
    Optional<SeriesRows> profiles = optional(layout.vortensityProfile(), SeriesFormat.PROFILE);
    Optional<SeriesRows> cuts = optional(layout.vortensityCuts(), SeriesFormat.CUTS);
    return means
        .map(
            rows ->
                rows.view(
                    i ->
                        SeriesFormat.vortensity(
                            rows.values(i), at(profiles, rows.time(i)), at(cuts, rows.time(i)))))
        .orElse(List.of());
  }

  /** The values after the time in the row of that time; none if there is no such row. */
  private static List<Double> at(Optional<SeriesRows> series, double time) {
    return series
        .flatMap(rows -> rows.at(time))
        .map(row -> Arrays.stream(row, 1, row.length).boxed().toList())
        .orElse(List.of());
  }

  private Optional<SeriesRows> needed(Path file, List<String> names) {
    if (!Listing.exists(file)) {
      notes.accept(file + " is missing");
    }
    Optional<SeriesRows> rows = optional(file, names);
    if (!alive && rows.filter(known -> known.size() == 0).isPresent()) {
      notes.accept(file + " has no rows to use");
    }
    return rows;
  }

  private Optional<SeriesRows> optional(Path file, List<String> names) {
    if (!Listing.exists(file)) {
      return Optional.empty();
    }
    CsvTable table = tables.apply(file, SeriesFormat.ORBITS);
    if (table.cutShort() && !alive) {
      notes.accept(
          file + ": the last row has no line ending and may be cut short, so it is left out");
    }
    try {
      return Optional.of(new SeriesRows(file, table, names, notes));
    } catch (BadInputException noSuchColumn) {
      notes.accept(noSuchColumn.getMessage() + ", so the file is left out");
      return Optional.empty();
    }
  }
}
