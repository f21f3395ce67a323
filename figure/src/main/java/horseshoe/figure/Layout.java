package horseshoe.figure;

import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Where each part of a figure goes at a given width, and the drawing of it all. */
final class Layout {
  private static final double TITLE_HEIGHT = 22;
  private static final double RIGHT_MARGIN = 18;
  private static final double COLUMN_GAP = 16;
  private static final double BAR_THICKNESS = 12;

  /** A panel in its place. A left margin of zero means that its y axis has no text. */
  private record Placed(Panel panel, Frame frame, double leftMargin, boolean labelsX) {}

  private final Figure figure;
  private final Legend legend;
  private final List<Placed> placed = new ArrayList<>();
  private final @Nullable AxisRange colours;
  private final boolean barBeside;
  private final Rectangle2D panelArea;

  /** The layout in the figure's own columns, or with its columns stacked into one. */
  Layout(Figure figure, int width, int columns) {
    this.figure = figure;
    legend = new Legend(figure, width);
    colours = colourRange(figure);
    barBeside = width > 500;
    double right = width - RIGHT_MARGIN;
    if (colours != null && barBeside) {
      right -= BAR_THICKNESS + Ruler.upright(colours, figure.panelHeight).textWidth() + 4;
    }
    place(columns, right);
    panelArea = placed.getFirst().frame().box().createUnion(placed.getLast().frame().box());
    panelArea.add(right, panelArea.getY());
  }

  int height() {
    double bottom = colours == null || barBeside ? panelArea.getMaxY() : barBox().getMaxY();
    return (int) Math.ceil(bottom + Ruler.TEXT_HEIGHT + 2);
  }

  void draw(Canvas canvas) {
    legend.draw(canvas);
    placed.forEach(each -> draw(canvas, each));
    if (colours != null) {
      Rectangle2D box = barBox();
      canvas.image(figure.colourScale.bar(barBeside), box);
      canvas.stroke(box, Ruler.PEN);
      Ruler ruler =
          barBeside
              ? Ruler.upright(colours, figure.panelHeight)
              : Ruler.level(colours, box.getWidth());
      ruler.drawTicks(canvas, box);
      if (barBeside) {
        ruler.drawTextBeside(canvas, box, ruler.textWidth());
      } else {
        ruler.drawTextBelow(canvas, box);
      }
    }
  }

  private void draw(Canvas canvas, Placed each) {
    Panel panel = each.panel();
    Frame frame = each.frame();
    Rectangle2D box = frame.box();
    if (panel.map != null && colours != null) {
      canvas.image(figure.colourScale.paint(panel.map, colours, frame, figure.mask), box);
    }
    canvas.clipped(box, () -> panel.traces.forEach(trace -> trace.draw(canvas, frame)));
    canvas.stroke(box, Ruler.PEN);
    Ruler level = Ruler.level(frame.x(), box.getWidth());
    Ruler upright = Ruler.upright(frame.y(), figure.panelHeight);
    level.drawTicks(canvas, box);
    upright.drawTicks(canvas, box);
    if (each.labelsX()) {
      level.drawTextBelow(canvas, box);
    }
    if (each.leftMargin() > 0) {
      upright.drawTextBeside(canvas, box, -each.leftMargin());
    }
    String letter =
        figure.lettered && figure.panels.size() > 1 ? "(" + figure.letter(panel) + ") " : "";
    Label title = Label.fitted(letter + panel.title, box.getWidth() + COLUMN_GAP - 2);
    canvas.text(title, box.getX(), box.getY() - 6, Canvas.Anchor.START, false);
  }

  private void place(int columns, double right) {
    int count = figure.panels.size();
    boolean stacked = columns < figure.columns;
    // Stacked, the panels of a column that shares its x axis stay together.
    List<Integer> order = new ArrayList<>(IntStream.range(0, count).boxed().toList());
    if (stacked && figure.sharesX) {
      order.sort(Comparator.comparingInt(index -> index % figure.columns));
    }
    double[] margins = new double[columns];
    for (int slot = 0; slot < count; slot++) {
      if (slot % columns == 0 || !figure.sharesY) {
        double needed = Ruler.upright(yScale(order.get(slot)), figure.panelHeight).textWidth();
        margins[slot % columns] = Math.max(margins[slot % columns], needed);
      }
    }
    double[] gaps = new double[columns];
    double panelWidth = right / columns;
    for (int column = 0; column < columns; column++) {
      gaps[column] = column == 0 ? margins[0] : Math.max(margins[column], 10) + COLUMN_GAP;
      panelWidth -= gaps[column] / columns;
    }
    double panelHeight = figure.square ? panelWidth : figure.panelHeight;
    double top = legend.height() + TITLE_HEIGHT;
    double left = 0;
    for (int slot = 0; slot < count; slot++) {
      int index = order.get(slot);
      int column = slot % columns;
      boolean labelsX = !figure.sharesX || index + figure.columns >= count;
      left += gaps[column];
      var box = new Rectangle2D.Double(left, top, panelWidth, panelHeight);
      Frame frame = new Frame(box, xScale(index), yScale(index));
      placed.add(new Placed(figure.panels.get(index), frame, margins[column], labelsX));
      left += panelWidth;
      if (column == columns - 1) {
        left = 0;
        top += panelHeight + TITLE_HEIGHT + (labelsX ? Ruler.TEXT_HEIGHT : 0);
      }
    }
  }

  private AxisRange xScale(int index) {
    Panel panel = figure.panels.get(index);
    List<Panel> sharers = sharers(index, figure.sharesX, other -> other % figure.columns);
    return AxisRange.fit(
        panel.x, sharers.stream().flatMapToDouble(Panel::widths), panel.sideMargin());
  }

  private AxisRange yScale(int index) {
    Panel panel = figure.panels.get(index);
    List<Panel> sharers = sharers(index, figure.sharesY, other -> other / figure.columns);
    return AxisRange.fit(
        panel.y, sharers.stream().flatMapToDouble(Panel::heights), panel.topMargin());
  }

  private List<Panel> sharers(int index, boolean shared, IntUnaryOperator group) {
    return IntStream.range(0, figure.panels.size())
        .filter(
            other -> shared ? group.applyAsInt(other) == group.applyAsInt(index) : other == index)
        .mapToObj(figure.panels::get)
        .toList();
  }

  private Rectangle2D barBox() {
    return barBeside
        ? new Rectangle2D.Double(
            panelArea.getMaxX() + COLUMN_GAP,
            panelArea.getY(),
            BAR_THICKNESS,
            panelArea.getHeight())
        : new Rectangle2D.Double(
            panelArea.getX(),
            panelArea.getMaxY() + Ruler.TEXT_HEIGHT + 10,
            panelArea.getWidth(),
            BAR_THICKNESS);
  }

  private static @Nullable AxisRange colourRange(Figure figure) {
    List<Surface> maps =
        figure.panels.stream().map(panel -> panel.map).filter(Objects::nonNull).toList();
    return maps.isEmpty()
        ? null
        : AxisRange.fit(figure.colourAxis, maps.stream().flatMapToDouble(Surface::unmasked), 0);
  }
}
