package horseshoe.io.table;

import horseshoe.io.file.AtomicFiles;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Builds a CSV table row by row. Numbers read back to the same bits, under any locale. */
public final class CsvWriter {
  /** What a spreadsheet would run as a formula. A plain negative number is not one. */
  private static final Pattern FORMULA =
      Pattern.compile("(?s)(?![-+][0-9.]+(?:[eE][-+]?[0-9]+)?$)[=+\\-@\\t\\r].*");

  private final int columns;
  private final StringBuilder text = new StringBuilder();

  /** A table with these column names. */
  public CsvWriter(String... header) {
    this(List.of(header));
  }

  /** A table with these column names. */
  public CsvWriter(List<String> header) {
    columns = header.size();
    text.append(line(header));
  }

  /** Adds a row of numbers and text. A null is an empty cell. */
  public CsvWriter row(@Nullable Object... cells) {
    return row(Arrays.asList(cells));
  }

  /** Adds a row of numbers and text. A null is an empty cell. */
  public CsvWriter row(List<? extends @Nullable Object> cells) {
    if (cells.size() != columns) {
      throw new IllegalArgumentException(cells.size() + " cells for " + columns + " columns");
    }
    text.append(line(cells));
    return this;
  }

  /** The table so far. */
  public String text() {
    return text.toString();
  }

  /** Replaces {@code file} by the table, in one step. */
  public void write(Path file) {
    AtomicFiles.write(file, text());
  }

  /** One row with its line ending. */
  public static String line(List<? extends @Nullable Object> cells) {
    return cells.stream().map(CsvWriter::cell).collect(Collectors.joining(",", "", "\n"));
  }

  private static String cell(@Nullable Object value) {
    String text = value == null ? "" : value.toString();
    if (value instanceof Number || text.isEmpty()) {
      return text;
    }
    return CSVFormat.RFC4180.format(FORMULA.matcher(text).matches() ? "'" + text : text);
  }
}
