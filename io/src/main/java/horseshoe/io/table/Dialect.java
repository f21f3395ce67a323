package horseshoe.io.table;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * How a table parts its cells and writes its numbers.
 *
 * @param separator a space stands for any run of blanks
 * @param decimalMark '.' or ',', {@link #UNKNOWN} if no number has shown it, or {@link #BOTH}
 */
record Dialect(char separator, char decimalMark) {
  private static final char UNKNOWN = '?';

  /** Each mark is used by over a tenth of the numbers, as when only some columns were converted. */
  private static final char BOTH = '*';

  private static final Pattern BLANKS = Pattern.compile("[ \t]+");
  private static final Pattern GROUPED_BY_COMMAS = grouped(",", "\\.");
  private static final Pattern GROUPED_BY_POINTS = grouped("\\.", ",");
  private static final Pattern GROUPED_BY_SPACES = grouped("[ '’]", "[.,]");

  /** With Fortran's D for an exponent. */
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+[.,]?\\d*|[.,]\\d+)([eEdD][-+]?\\d+)?");

  private static Pattern grouped(String groupMark, String decimalMark) {
    return Pattern.compile(
        "[-+]?[1-9]\\d{0,2}(%s\\d{3})+(%s\\d*)?".formatted(groupMark, decimalMark));
  }

  /** The dialect of a table's first lines. */
  static Dialect of(List<String> lines) {
    var best = new Dialect(',', UNKNOWN);
    // A comma comes after these two, beside which it is a decimal mark.
    for (char separator : new char[] {';', '\t'}) {
      var dialect = new Dialect(separator, UNKNOWN);
      if (2 * lines.stream().filter(line -> dialect.filled(line) > 1).count() > lines.size()) {
        return dialect.withMarkOf(lines);
      }
    }
    var spaced = new Dialect(' ', UNKNOWN);
    boolean hasCommas =
        2 * lines.stream().filter(line -> line.contains(",")).count() > lines.size();
    return (!hasCommas && spaced.numbersIn(lines) > best.numbersIn(lines) ? spaced : best)
        .withMarkOf(lines);
  }

  private long filled(String line) {
    return cells(line).stream().filter(cell -> !cell.isEmpty()).count();
  }

  private long numbersIn(List<String> lines) {
    return lines.stream().mapToLong(line -> numbersAmong(cells(line))).sum();
  }

  /** How many of the cells are numbers. */
  long numbersAmong(List<String> cells) {
    return cells.stream().filter(cell -> !Double.isNaN(number(cell))).count();
  }

  /**
   * 0,5 and 1,25 show a decimal comma, where 1,250 shows nothing. Nor does 1.5E-7, which a
   * spreadsheet may have taken for text and left as it was.
   */
  private Dialect withMarkOf(List<String> lines) {
    List<String> numbers =
        lines.stream()
            .flatMap(line -> cells(line).stream())
            .filter(cell -> cell.matches("[-+]?\\d*(\\.\\d+|,\\d+([eE].+)?)"))
            .toList();
    long commas = showing(",", GROUPED_BY_COMMAS, numbers);
    long points = showing(".", GROUPED_BY_POINTS, numbers);
    if (10 * Math.min(commas, points) > commas + points) {
      return new Dialect(separator, BOTH);
    }
    return new Dialect(separator, commas > points ? ',' : points > 0 ? '.' : UNKNOWN);
  }

  private static long showing(String mark, Pattern grouped, List<String> numbers) {
    return numbers.stream()
        .filter(number -> number.contains(mark) && !grouped.matcher(number).matches())
        .count();
  }

  /** A line's cells, without their quotes and outer blanks. */
  List<String> cells(String text) {
    String line = separator == ' ' ? BLANKS.matcher(text.strip()).replaceAll(" ") : text;
    List<String> cells = new ArrayList<>();
    boolean quoted = false;
    int start = 0;
    for (int i = 0; i <= line.length(); i++) {
      if (i == line.length() || (line.charAt(i) == separator && !quoted)) {
        cells.add(line.substring(start, i).replace("\"", "").strip());
        start = i + 1;
      } else if (line.charAt(i) == '"') {
        quoted = !quoted;
      }
    }
    return cells;
  }

  /** A cell's number, or NaN if it holds none or could mean two. */
  double number(String cell) {
    boolean isPlain =
        decimalMark != ','
            && decimalMark != BOTH
            && !cell.isEmpty()
            && Character.isDigit(cell.charAt(cell.length() - 1));
    if (isPlain && cell.indexOf(',') < 0) {
      try {
        return JavaDoubleParser.parseDouble(cell);
      } catch (NumberFormatException _) {
        // It may yet be a number as people write them.
      }
    }
    String text =
        ungrouped(Normalizer.normalize(cell, Normalizer.Form.NFKC).replace('−', '-').strip());
    return NUMBER.matcher(text).matches()
        ? JavaDoubleParser.parseDouble(text.replace(',', '.').replace('D', 'e').replace('d', 'e'))
        : Double.NaN;
  }

  /** The text without marks between thousands; empty if a mark might be a decimal one. */
  private String ungrouped(String text) {
    if (GROUPED_BY_SPACES.matcher(text).matches()) {
      return text.replaceAll("[ '’]", "");
    }
    if (GROUPED_BY_POINTS.matcher(text).matches()) {
      boolean isGrouped = decimalMark == ',' || text.contains(",");
      return isGrouped ? text.replace(".", "") : decimalMark == BOTH ? "" : text;
    }
    if (decimalMark != ',' && GROUPED_BY_COMMAS.matcher(text).matches()) {
      return decimalMark == '.' || text.contains(".") ? text.replace(",", "") : "";
    }
    return text;
  }
}
