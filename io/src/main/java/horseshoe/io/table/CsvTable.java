package horseshoe.io.table;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;
import horseshoe.io.text.TextLines;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A table of numbers under a header, as programs, spreadsheets and people save them. It is read
 * line by line, so that damage costs only the rows it touches, and takes 8 bytes a cell.
 */
public final class CsvTable {
  /** The largest file that is read: about nine million rows of a planet's series. */
  public static final int LIMIT_MEBIBYTES = 1024;

  /** Rows are kept in blocks, so that a growing table is never copied. */
  private static final int BLOCK_ROWS = 256;

  private final String source;
  private final int headerLine;
  private final List<String> header;
  private final List<String> units;
  private final List<double[]> blocks = new ArrayList<>();
  private final List<int[]> lineNumbers = new ArrayList<>();
  private int rows;
  private boolean cutShort;

  CsvTable(String source, int headerLine, List<String> header, List<String> units) {
    this.units = List.copyOf(units);
    this.source = source;
    this.headerLine = headerLine;
    this.header = List.copyOf(header);
  }

  /** Reads a file. One that cannot be read, or has no header, is bad input. */
  public static CsvTable read(Path file) {
    var parser = new TableParser(file.toString(), Optional.empty());
    TextLines.read(file, LIMIT_MEBIBYTES, parser);
    return parser.finish().withHeader();
  }

  /** Reads text, which messages call {@code source}. */
  public static CsvTable parse(String text, String source) {
    var parser = new TableParser(source, Optional.empty());
    TextLines.split(text, parser);
    return parser.finish().withHeader();
  }

  /**
   * Reads a file to which a program adds rows, and which may be {@linkplain #cutShort cut short}.
   * It is bad input only if it cannot be read: one without a header has no columns.
   */
  public static CsvTable readSeries(Path file, String timeColumn) {
    var parser = new TableParser(file.toString(), Optional.of(timeColumn));
    TextLines.read(file, LIMIT_MEBIBYTES, parser);
    return parser.finish();
  }

  /**
   * {@link #readSeries}, but for the middle of a long file. The lines' numbers then mean nothing.
   */
  public static CsvTable readEndOfSeries(Path file, String timeColumn) {
    var parser = new TableParser(file.toString(), Optional.of(timeColumn));
    TextLines.readEnds(file, parser);
    return parser.finish();
  }

  private CsvTable withHeader() {
    if (header.isEmpty()) {
      throw new BadInputException(source + ": the file is empty, or has no row of column names");
    }
    return this;
  }

  /** The column names, in lower case. */
  public List<String> header() {
    return header;
  }

  /** The cells of a row of units below the header, as they stand; none if there is no such row. */
  public List<String> units() {
    return units;
  }

  /** The number of rows. */
  public int rows() {
    return rows;
  }

  /** Where a column is. One that is missing, or is there twice, is bad input. */
  public int indexOf(String name) {
    int index = withHeader().header.indexOf(name);
    if (index < 0 || index != header.lastIndexOf(name)) {
      throw new BadInputException(
          "%s:%s: the column \"%s\" is %s"
              .formatted(
                  source,
                  headerLine,
                  name,
                  index < 0
                      ? "missing among " + Excerpt.of(String.join(", ", header))
                      : "there twice"));
    }
    return index;
  }

  /** A cell's value. It is NaN if the cell is no number, or its row has the wrong length. */
  public double value(int row, int column) {
    return blocks.get(row / BLOCK_ROWS)[row % BLOCK_ROWS * header.size() + column];
  }

  /** The {@linkplain #value values} of the column that {@link #indexOf} finds. */
  public double[] column(String name) {
    int index = indexOf(name);
    return IntStream.range(0, rows).mapToDouble(row -> value(row, index)).toArray();
  }

  /** The line of the file that a row is on. */
  public int line(int row) {
    return lineNumbers.get(row / BLOCK_ROWS)[row % BLOCK_ROWS];
  }

  /**
   * Whether the last line of a series was left out, as it has no ending and does not look whole.
   */
  public boolean cutShort() {
    return cutShort;
  }

  void add(int line, double[] row) {
    if (rows % BLOCK_ROWS == 0) {
      blocks.add(new double[BLOCK_ROWS * row.length]);
      lineNumbers.add(new int[BLOCK_ROWS]);
    }
    System.arraycopy(row, 0, blocks.getLast(), rows % BLOCK_ROWS * row.length, row.length);
    lineNumbers.getLast()[rows % BLOCK_ROWS] = line;
    rows++;
  }

  void markCutShort() {
    cutShort = true;
  }
}
