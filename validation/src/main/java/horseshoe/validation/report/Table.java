package horseshoe.validation.report;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Rows of text under a header, for the page or a terminal. */
public record Table(List<String> header, List<List<String>> rows) {

  /** The table in aligned columns. */
  public List<String> lines() {
    List<List<String>> all = Stream.concat(Stream.of(header), rows.stream()).toList();
    int[] widths =
        IntStream.range(0, header.size())
            .map(column -> all.stream().mapToInt(row -> row.get(column).length()).max().orElse(0))
            .toArray();
    return all.stream().map(row -> line(row, widths)).toList();
  }

  private static String line(List<String> row, int[] widths) {
    StringBuilder line = new StringBuilder();
    for (int column = 0; column < widths.length; column++) {
      line.append(row.get(column)).repeat(' ', widths[column] + 2 - row.get(column).length());
    }
    return line.toString().stripTrailing();
  }
}
