package horseshoe.model1d;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;

/** One row of a table in the test resources' folder {@code reference}. */
public record ReferenceRow(List<String> header, List<String> cells) {

  public static List<ReferenceRow> read(String table) {
    try (InputStream in = ReferenceRow.class.getResourceAsStream("/reference/" + table)) {
      List<List<String>> lines =
          new String(in.readAllBytes(), UTF_8).lines().map(l -> List.of(l.split(",", -1))).toList();
      return lines.stream().skip(1).map(row -> new ReferenceRow(lines.getFirst(), row)).toList();
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  public String text(String column) {
    return cells.get(header.indexOf(column));
  }

  /** NaN for a blank cell. */
  public double number(String column) {
    return text(column).isEmpty() ? Double.NaN : Double.parseDouble(text(column));
  }

  @Override
  public String toString() {
    return String.join(",", cells);
  }
}
