package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.VortensitySample;
import horseshoe.io.table.CsvTable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Reads what is sound of a run's series, and leaves a note on the rest.
 *
 * @param alive whether a writer is at work, so that half a last row is no fault
 */
record SeriesReader(RunLayout layout, boolean alive, Consumer<String> notes) {

  List<PlanetSample> planet(int index, Planet planet) {
    return rows(layout.planet(index), SeriesFormat.PLANET).stream()
        .map(row -> SeriesFormat.planet(row, planet))
        .toList();
  }

  List<VortensitySample> vortensity() {
    List<double[]> rows = rows(layout.vortensity(), SeriesFormat.VORTENSITY);
    Map<Double, List<Double>> profiles = byTime(layout.vortensityProfile(), SeriesFormat.PROFILE);
    Map<Double, List<Double>> cuts = byTime(layout.vortensityCuts(), SeriesFormat.CUTS);
    return rows.stream()
        .map(
            row ->
                SeriesFormat.vortensity(
                    row,
                    profiles.getOrDefault(row[0], List.of()),
                    cuts.getOrDefault(row[0], List.of())))
        .toList();
  }

  /** The values after the time in each row of a file that a run can do without. */
  private Map<Double, List<Double>> byTime(Path file, List<String> names) {
    Map<Double, List<Double>> values = new HashMap<>();
    if (Files.exists(file)) {
      for (double[] row : rows(file, names)) {
        values.put(row[0], Arrays.stream(row).skip(1).boxed().toList());
      }
    }
    return values;
  }

  /** The rows in time order, with their values in the order of {@code names}. */
  private List<double[]> rows(Path file, List<String> names) {
    if (!Files.exists(file)) {
      notes.accept(file + " is missing");
      return List.of();
    }
    CsvTable table;
    List<double[]> columns;
    try {
      table = CsvTable.read(file);
      columns = names.stream().map(name -> column(table, name)).toList();
    } catch (BadInputException unreadable) {
      notes.accept(unreadable.getMessage() + ", so the file is left out");
      return List.of();
    }
    List<Integer> damaged = new ArrayList<>();
    List<double[]> rows = new ArrayList<>();
    for (int i = 0; i < table.rows(); i++) {
      double[] row = new double[columns.size()];
      for (int column = 0; column < row.length; column++) {
        row[column] = columns.get(column)[i];
      }
      if (IntStream.range(0, row.length)
          .allMatch(k -> Double.isFinite(row[k]) || mayBeUnknown(names.get(k), row[k]))) {
        rows.add(row);
      } else {
        damaged.add(table.line(i));
      }
    }
    noteDamage(file, damaged, table.cutShort());
    return inTimeOrder(file, rows);
  }

  /** A run that was imported without its torques keeps its orbit. */
  private static boolean mayBeUnknown(String name, double value) {
    return (name.equals("torque") || name.equals(SeriesFormat.MASS)) && Double.isNaN(value);
  }

  private static double[] column(CsvTable table, String name) {
    if (name.equals(SeriesFormat.MASS) && !table.header().contains(name)) {
      return IntStream.range(0, table.rows()).mapToDouble(_ -> Double.NaN).toArray();
    }
    boolean optional = name.equals(SeriesFormat.INDIRECT_TORQUE);
    return optional && !table.header().contains(name)
        ? new double[table.rows()]
        : table.column(name);
  }

  private void noteDamage(Path file, List<Integer> damaged, boolean cutShort) {
    if (!damaged.isEmpty()) {
      notes.accept(
          "%s:%s: a number is missing or damaged, so the row is left out%s"
              .formatted(
                  file,
                  damaged.getFirst(),
                  damaged.size() > 1 ? ", with " + (damaged.size() - 1) + " more like it" : ""));
    }
    if (cutShort && !alive) {
      notes.accept(
          file + ": the last row has no line ending and may be cut short, so it is left out");
    }
  }

  private List<double[]> inTimeOrder(Path file, List<double[]> rows) {
    rows.sort(Comparator.comparingDouble(row -> row[0]));
    List<double[]> kept = new ArrayList<>();
    for (double[] row : rows) {
      if (kept.isEmpty() || row[0] > kept.getLast()[0]) {
        kept.add(row);
      }
    }
    if (kept.size() < rows.size()) {
      notes.accept(
          "%s: left out %s of its rows, which repeat a time"
              .formatted(file, rows.size() - kept.size()));
    }
    return kept;
  }
}
