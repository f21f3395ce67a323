package horseshoe.figure;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;

/** The numbers behind a figure, as CSV. */
final class FigureData {
  private FigureData() {}

  static String csv(Figure figure) {
    StringBuilder text = new StringBuilder();
    CSVFormat format = CSVFormat.DEFAULT.builder().setRecordSeparator('\n').get();
    try (CSVPrinter rows = new CSVPrinter(text, format)) {
      rows.printRecord("panel", "series", "x", "y", "z");
      for (Panel panel : figure.panels) {
        String letter = figure.letter(panel);
        Surface map = panel.map;
        for (int i = 0; map != null && i < map.x.length; i++) {
          for (int j = 0; j < map.y.length; j++) {
            rows.printRecord(letter, "map", cell(map.x[i]), cell(map.y[j]), cell(map.values[i][j]));
          }
        }
        for (Trace trace : panel.data()) {
          String name = asText(Label.plain(trace.name.isEmpty() ? panel.y.label() : trace.name));
          for (int i = 0; i < trace.x.length; i++) {
            String z = i < trace.z.length ? cell(trace.z[i]) : "";
            rows.printRecord(letter, name, cell(trace.x[i]), cell(trace.y[i]), z);
          }
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.toString();
  }

  /** Seven digits: more than any plot shows, in half the room of full precision. */
  private static String cell(double value) {
    return Double.isFinite(value) ? Float.toString((float) value) : "";
  }

  /** Keeps a spreadsheet from taking a run's name for a formula. */
  private static String asText(String name) {
    return name.matches("(?s)[=+\\-@\\t\\r].*") ? "'" + name : name;
  }
}
