package horseshoe.io.table;

import horseshoe.io.text.TextLines;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns lines into a {@link CsvTable}. It holds back the first few, which show the dialect and tell
 * the header from titles, comments and units.
 */
final class TableParser implements TextLines.Handler {
  private static final int LINES_HELD_BACK = 200;

  /** Blank lines, bare separators, Excel's first line, and the fence of a pasted table. */
  private static final Pattern VOID = Pattern.compile("[,;\\s\"]*|\"?sep=.\"?|```\\w*\\s*");

  /** A number with this many digits has lost nothing that matters, if it lost any. */
  private static final int ENOUGH_DIGITS = 7;

  private record Line(int number, String text, boolean hasEnding) {
    boolean isComment() {
      return text.startsWith("#") && !text.matches("#[A-Z/0]+[!?]?([,;\t].*)?");
    }
  }

  private final String source;
  private final Optional<String> timeColumn;
  private final List<Line> heldBack = new ArrayList<>();
  private Dialect dialect = Dialect.of(List.of());
  private @Nullable CsvTable table;
  private String lastCellAbove = "";

  /** A table with a {@code timeColumn} is a series, whose writer may have stopped in mid-row. */
  TableParser(String source, Optional<String> timeColumn) {
    this.source = source;
    this.timeColumn = timeColumn;
  }

  @Override
  public void line(int number, String text, boolean hasEnding) {
    if (text.isEmpty() || (!Character.isDigit(text.charAt(0)) && VOID.matcher(text).matches())) {
      return;
    }
    var line = new Line(number, text, hasEnding);
    if (table != null) {
      addRow(table, line);
    } else {
      heldBack.add(line);
      if (heldBack.size() == LINES_HELD_BACK) {
        table = begin();
      }
    }
  }

  /** The table of all the lines. It has no columns if there were none. */
  CsvTable finish() {
    return table != null ? table : begin();
  }

  private CsvTable begin() {
    List<Line> lines = heldBack.stream().filter(line -> !line.isComment()).toList();
    dialect = Dialect.of(lines.stream().map(Line::text).toList());
    int firstRow =
        lines.stream()
            .filter(this::isRow)
            .mapToInt(Line::number)
            .findFirst()
            .orElse(Integer.MAX_VALUE);
    Line header = header(firstRow);
    List<Line> below = lines.stream().filter(line -> line.number() > header.number()).toList();
    List<String> first = below.isEmpty() ? List.of() : dialect.cells(below.getFirst().text());
    boolean hasUnits = below.size() > 1 && dialect.numbersAmong(first) == 0;
    var begun = new CsvTable(source, header.number(), names(header), hasUnits ? first : List.of());
    below.stream().skip(hasUnits ? 1 : 0).forEach(line -> addRow(begun, line));
    return begun;
  }

  private boolean isRow(Line line) {
    List<String> cells = dialect.cells(line.text());
    return 2 * dialect.numbersAmong(cells) > cells.stream().filter(cell -> !cell.isEmpty()).count();
  }

  /**
   * Of the lines above the first row, the one that names the time, or else the first with the most
   * names. A comment serves if nothing else does, as numpy writes its header as one.
   */
  private Line header(int firstRow) {
    List<Line> above = heldBack.stream().filter(line -> line.number() < firstRow).toList();
    Comparator<Line> fitness =
        Comparator.<Line, Boolean>comparing(
                line -> timeColumn.filter(names(line)::contains).isPresent())
            .thenComparing(line -> !line.isComment() && words(line) > 1)
            .thenComparingLong(line -> line.isComment() ? 0 : words(line))
            .thenComparingInt(line -> line.isComment() ? line.number() : -line.number());
    return above.stream().max(fitness).orElse(new Line(0, "", true));
  }

  private long words(Line line) {
    return names(line).stream()
        .filter(name -> !name.isEmpty() && Character.isLetter(name.charAt(0)))
        .distinct()
        .count();
  }

  private List<String> names(Line line) {
    String text = line.isComment() ? line.text().substring(1) : line.text();
    List<String> names = new ArrayList<>();
    for (String cell : dialect.cells(text)) {
      names.add(cell.toLowerCase(Locale.ROOT).replace(' ', '_'));
    }
    while (!names.isEmpty() && names.getLast().isEmpty()) {
      names.removeLast();
    }
    return names;
  }

  private void addRow(CsvTable to, Line line) {
    int width = to.header().size();
    if (line.isComment() || width == 0) {
      return;
    }
    List<String> cells = dialect.cells(line.text());
    boolean fits =
        cells.size() >= width && String.join("", cells.subList(width, cells.size())).isEmpty();
    if (timeColumn.isPresent() && !line.hasEnding() && !(fits && looksWhole(cells.getLast()))) {
      to.markCutShort();
      return;
    }
    double[] row = new double[width];
    for (int i = 0; i < width; i++) {
      row[i] = fits ? dialect.number(cells.get(i)) : Double.NaN;
    }
    to.add(line.number(), row);
    lastCellAbove = fits ? cells.getLast() : lastCellAbove;
  }

  /** Editors drop the last line ending, and so does a cut. Only the number above can tell which. */
  private boolean looksWhole(String lastCell) {
    List<String> parts = List.of(lastCell.split("[eE]", 2));
    List<String> above = List.of(lastCellAbove.split("[eE]", 2));
    if (above.size() > 1) {
      return parts.size() > 1 && parts.getLast().length() >= above.getLast().length();
    }
    return lastCell.length() >= lastCellAbove.length()
        || parts.getFirst().replaceAll("^[-+0.,]*|\\D", "").length() >= ENOUGH_DIGITS;
  }
}
