package horseshoe.figure;

import horseshoe.figure.AxisRange.Tick;
import horseshoe.figure.Canvas.Anchor;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/** The ticks of a scale that runs along one side of a box, and the text beside them. */
record Ruler(AxisRange scale, List<Tick> ticks, boolean upright) {
  /** The room that the text of a level ruler takes below its box. */
  static final double TEXT_HEIGHT = 38;

  static final Pen PEN = Pen.of(Colour.BLACK).width(0.8);

  static Ruler upright(AxisRange scale, double length) {
    return new Ruler(scale, scale.ticks(Math.max(length / 28, 5)), true);
  }

  static Ruler level(AxisRange scale, double length) {
    Ruler roomy = new Ruler(scale, scale.ticks(Math.max(length / 50, 5)), false);
    long labels = roomy.ticks.stream().filter(tick -> !tick.label().isEmpty()).count();
    double needed = roomy.widestLabel() + 10;
    return labels * needed <= length
        ? roomy
        : new Ruler(scale, scale.ticks(Math.max(length / needed - 1, 2)), false);
  }

  /** The room that the text of an upright ruler takes beside its box. */
  double textWidth() {
    return widestLabel() + 28;
  }

  /** Draws the ticks inward from both sides. */
  void drawTicks(Canvas canvas, Rectangle2D box) {
    Path2D path = new Path2D.Double();
    for (Tick tick : ticks) {
      double at = position(tick, box);
      double length = tick.label().isEmpty() ? 2 : 4.5;
      if (upright) {
        segment(path, box.getX(), at, length, 0);
        segment(path, box.getMaxX(), at, -length, 0);
      } else {
        segment(path, at, box.getY(), 0, length);
        segment(path, at, box.getMaxY(), 0, -length);
      }
    }
    canvas.stroke(path, PEN);
  }

  void drawTextBelow(Canvas canvas, Rectangle2D box) {
    for (Tick tick : labelled()) {
      canvas.text(
          Label.of(tick.label()), position(tick, box), box.getMaxY() + 15, Anchor.MIDDLE, false);
    }
    canvas.text(name(), box.getCenterX(), box.getMaxY() + 32, Anchor.MIDDLE, false);
  }

  /** Draws the text in a margin of the given width, which is negative on the left of the box. */
  void drawTextBeside(Canvas canvas, Rectangle2D box, double margin) {
    boolean left = margin < 0;
    for (Tick tick : labelled()) {
      canvas.text(
          Label.of(tick.label()),
          left ? box.getX() - 5 : box.getMaxX() + 5,
          position(tick, box) + 4,
          left ? Anchor.END : Anchor.START,
          false);
    }
    double baseline = left ? box.getX() + margin + 14 : box.getMaxX() + margin - 7;
    canvas.text(name(), baseline, box.getCenterY(), Anchor.MIDDLE, true);
  }

  private Label name() {
    return Label.of(scale.label());
  }

  private List<Tick> labelled() {
    return ticks.stream().filter(tick -> !tick.label().isEmpty()).toList();
  }

  private double widestLabel() {
    return ticks.stream().mapToDouble(tick -> Label.of(tick.label()).width()).max().orElse(0);
  }

  private double position(Tick tick, Rectangle2D box) {
    return upright
        ? box.getMaxY() - tick.fraction() * box.getHeight()
        : box.getX() + tick.fraction() * box.getWidth();
  }

  private static void segment(Path2D path, double x, double y, double dx, double dy) {
    path.moveTo(x, y);
    path.lineTo(x + dx, y + dy);
  }
}
