package horseshoe.io.setup;

import horseshoe.core.BadInputException;
import horseshoe.core.DiscTable;
import horseshoe.core.Field;
import horseshoe.io.table.CsvTable;
import horseshoe.io.text.Excerpt;
import horseshoe.io.text.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Turns a CSV table of profiles into a {@link DiscTable} in code units, and back. */
final class TableReader {
  /** So many, at full precision, still fit the resolved setup that must hold them. */
  static final int MOST_VALUES = 36_000;

  private final CsvTable csv;
  private final String source;
  private final UnitSystem scale;
  private final Map<String, double[]> columns = new LinkedHashMap<>();

  private TableReader(CsvTable csv, String source, UnitSystem scale) {
    this.csv = csv;
    this.source = source;
    this.scale = scale;
  }

  /** The table that messages call {@code source}. A column that is not used gets a note. */
  static DiscTable read(CsvTable csv, String source, UnitSystem scale, List<String> notes) {
    var reader = new TableReader(csv, source, scale);
    List<String> unused = new ArrayList<>();
    for (String heading : csv.header()) {
      TableColumn.named(heading)
          .ifPresentOrElse(column -> reader.add(heading, column), () -> unused.add(heading));
    }
    DiscTable table = reader.table();
    unused.removeIf(String::isEmpty);
    if (!unused.isEmpty()) {
      notes.add(source + " has columns that are ignored: " + Excerpt.of(String.join(", ", unused)));
    }
    return table;
  }

  /** The table as CSV, which reads back exactly. */
  static String write(DiscTable table) {
    var csv = new StringBuilder(TableColumn.RADIUS);
    table.columns().keySet().forEach(name -> csv.append(',').append(name));
    for (int row = 0; row < table.radii().size(); row++) {
      csv.append('\n').append(Numbers.exact(table.radii().get(row)));
      for (List<Double> column : table.columns().values()) {
        csv.append(',').append(Numbers.exact(column.get(row)));
      }
    }
    return csv.append('\n').toString();
  }

  private void add(String heading, TableColumn named) {
    if (named.name().equals(TableColumn.TEMPERATURE)) {
      throw problem("a temperature is not read; give aspect_ratio or sound_speed in its place");
    }
    int index = csv.indexOf(heading);
    TableColumn column = named.orIn(index < csv.units().size() ? csv.units().get(index) : "");
    double[] values = csv.column(heading);
    for (int row = 0; row < values.length; row++) {
      if (!Double.isFinite(values[row])) {
        throw problem(row, column.name() + " is not a number, or the row has a wrong length");
      }
      if (values[row] <= 0) {
        throw problem(
            row, "%s must be above 0, not %s".formatted(column.name(), Numbers.exact(values[row])));
      }
      try {
        values[row] = column.inCodeUnits(values[row], scale);
      } catch (BadValueException e) {
        throw problem("the column " + Excerpt.of(heading) + " " + e.getMessage());
      }
    }
    if (columns.put(column.name(), values) != null) {
      throw problem("two columns give " + column.name());
    }
  }

  private DiscTable table() {
    double[] radii = columns.remove(TableColumn.RADIUS);
    if (radii == null || columns.isEmpty()) {
      throw problem(
          "the table needs a column r, and sigma, aspect_ratio or both, but its columns are "
              + Excerpt.of(String.join(", ", csv.header())));
    }
    if (radii.length < 2) {
      throw problem("the table needs at least two rows");
    }
    if (columns.containsKey(Field.ENERGY) && !columns.containsKey(Field.VPHI)) {
      throw problem("a table of energy needs vphi too; for a balanced disc give aspect_ratio");
    }
    Optional.ofNullable(columns.remove(TableColumn.SOUND_SPEED))
        .ifPresent(speeds -> addAspectRatios(radii, speeds));
    requireOneDirection(radii);
    if (radii[0] < radii[1]) {
      return new DiscTable(radii, columns);
    }
    columns.replaceAll((_, values) -> reversed(values));
    return new DiscTable(reversed(radii), columns);
  }

  /** h = c_s r^½. */
  private void addAspectRatios(double[] radii, double[] speeds) {
    double[] ratios =
        IntStream.range(0, radii.length)
            .mapToDouble(i -> speeds[i] * Math.sqrt(radii[i]))
            .toArray();
    if (columns.put(DiscTable.ASPECT_RATIO, ratios) != null) {
      throw problem("aspect_ratio and sound_speed say the same thing, so keep only one");
    }
  }

  private void requireOneDirection(double[] radii) {
    double direction = radii[radii.length - 1] < radii[0] ? -1 : 1;
    for (int row = 1; row < radii.length; row++) {
      if (direction * (StrictMath.log(radii[row]) - StrictMath.log(radii[row - 1])) <= 0) {
        throw problem(row, "r is repeated or out of order");
      }
    }
  }

  private static double[] reversed(double[] values) {
    return IntStream.range(0, values.length)
        .mapToDouble(i -> values[values.length - 1 - i])
        .toArray();
  }

  private BadInputException problem(String cause) {
    return new BadInputException(source + ": " + cause);
  }

  private BadInputException problem(int row, String cause) {
    return new BadInputException(source + ", line " + csv.line(row) + ": " + cause);
  }
}
