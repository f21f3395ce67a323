package horseshoe.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The names of a figure's curves, flowing in centred rows above the panels. */
final class Legend {
  private static final double ROW_HEIGHT = 18;
  private static final double KEY_WIDTH = 26;
  private static final double KEY_GAP = 5;
  private static final double ENTRY_GAP = 14;

  private record Entry(Trace trace, Label label) {
    double width() {
      return KEY_WIDTH + KEY_GAP + label.width() + ENTRY_GAP;
    }
  }

  private final List<List<Entry>> rows = new ArrayList<>();
  private final double width;

  Legend(Figure figure, double width) {
    this.width = width;
    List<Trace> traces =
        figure.keys.isEmpty()
            ? figure.panels.stream().flatMap(panel -> panel.traces.stream()).toList()
            : figure.keys;
    Set<String> named = new HashSet<>(Set.of(""));
    for (Trace trace : traces) {
      if (named.add(trace.name)) {
        Entry entry = new Entry(trace, Label.fitted(trace.name, width - 2 * KEY_WIDTH));
        if (rows.isEmpty() || width(rows.getLast()) + entry.width() > width) {
          rows.add(new ArrayList<>());
        }
        rows.getLast().add(entry);
      }
    }
  }

  double height() {
    return rows.isEmpty() ? 0 : 6 + ROW_HEIGHT * rows.size();
  }

  void draw(Canvas canvas) {
    double top = 7;
    for (List<Entry> row : rows) {
      double x = (width - width(row) + ENTRY_GAP) / 2;
      for (Entry entry : row) {
        entry.trace().drawKey(canvas, new Rectangle2D.Double(x, top, KEY_WIDTH, 10));
        canvas.text(entry.label(), x + KEY_WIDTH + KEY_GAP, top + 9, Canvas.Anchor.START, false);
        x += entry.width();
      }
      top += ROW_HEIGHT;
    }
  }

  private static double width(List<Entry> row) {
    return row.stream().mapToDouble(Entry::width).sum();
  }
}
