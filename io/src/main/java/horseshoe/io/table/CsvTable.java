package horseshoe.io.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import horseshoe.core.BadInputException;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;

/**
 * A CSV file of numbers under one header row. It is read line by line, so that damage costs only
 * the rows it touches. Commas, semicolons or tabs may part the cells.
 */
public final class CsvTable {
  private final String source;
  private final List<String> header;
  private final List<double[]> rows = new ArrayList<>();
  private final List<Integer> lineNumbers = new ArrayList<>();
  private boolean cutShort;

  private CsvTable(String source, List<String> header) {
    this.source = source;
    this.header = header;
  }

  /** Reads a file. One that is missing, or has no header, is bad input. */
  public static CsvTable read(Path file) {
    return parse(TextFiles.read(file), file.toString());
  }

  /** Reads text, which messages call {@code source}. */
  public static CsvTable parse(String text, String source) {
    Iterator<String> lines = text.lines().iterator();
    int number = 0;
    String first = "";
    for (; isEmpty(first); number++) {
      if (!lines.hasNext()) {
        throw new BadInputException(source + ": the file is empty");
      }
      first = lines.next();
    }
    String separator = first.contains(";") ? ";" : first.contains("\t") ? "\t" : ",";
    List<String> header =
        Arrays.stream(first.split(separator, -1))
            .map(name -> bare(name).toLowerCase(Locale.ROOT).replace(' ', '_'))
            .toList();
    var table = new CsvTable(source, header);
    while (lines.hasNext()) {
      String line = lines.next();
      number++;
      if (isEmpty(line)) {
        continue;
      }
      if (!lines.hasNext() && !text.endsWith("\n") && !text.endsWith("\r")) {
        table.cutShort = true;
        break;
      }
      table.rows.add(numbers(line.split(separator, -1), header.size()));
      table.lineNumbers.add(number);
    }
    return table;
  }

  /** The column names, in lower case. */
  public List<String> header() {
    return header;
  }

  /** The number of rows. */
  public int rows() {
    return rows.size();
  }

  /**
   * A column's values. They are NaN in a cell that is no number, and in a row of the wrong length.
   * A missing column is bad input.
   */
  public double[] column(String name) {
    int index = header.indexOf(name);
    if (index < 0) {
      throw new BadInputException(source + ":1: the column \"" + name + "\" is missing");
    }
    return rows.stream().mapToDouble(row -> row[index]).toArray();
  }

  /** The line of the file that a row is on. */
  public int line(int row) {
    return lineNumbers.get(row);
  }

  /** Whether the last line was left out: it has no ending, so its last number may be cut short. */
  public boolean cutShort() {
    return cutShort;
  }

  private static boolean isEmpty(String line) {
    return line.startsWith("# ") || line.chars().allMatch(c -> ",; \t".indexOf(c) >= 0);
  }

  private static double[] numbers(String[] cells, int columns) {
    double[] row = new double[columns];
    for (int i = 0; i < columns; i++) {
      row[i] = cells.length == columns ? number(cells[i]) : Double.NaN;
    }
    return row;
  }

  private static double number(String cell) {
    try {
      // Spreadsheets that part cells by semicolons write a decimal comma.
      return JavaDoubleParser.parseDouble(bare(cell).replace(',', '.'));
    } catch (NumberFormatException _) {
      return Double.NaN;
    }
  }

  private static String bare(String cell) {
    return cell.replace("\"", "").strip();
  }
}
