package horseshoe.figure;

import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A set of points in a panel, and how it is drawn. */
final class Trace {
  /** What the points stand for, and what z means. */
  enum Kind {
    /** A curve; z is empty. */
    LINE,
    /** The area between y and z. */
    BAND,
    /** Dots, with an error bar of ± z. */
    DOTS,
    /** Open circles, which hide nothing of a map; z is not used. */
    CIRCLES,
    /** Triangles that point up, for lower bounds, with an error bar of ± z. */
    LOWER_BOUNDS
  }

  final Kind kind;
  final String name;
  final Pen pen;
  final double[] x;
  final double[] y;
  final double[] z;

  Trace(Kind kind, String name, Pen pen, double[] x, double[] y, double[] z) {
    if (y.length != x.length || (kind != Kind.LINE && z.length != x.length)) {
      throw new IllegalArgumentException("the columns of '" + name + "' differ in length");
    }
    this.kind = kind;
    this.name = name;
    this.pen = pen;
    this.x = x;
    this.y = y;
    this.z = z;
  }

  /** The heights that an axis must hold to show all of it. */
  DoubleStream heights() {
    return switch (kind) {
      case LINE, CIRCLES -> Arrays.stream(y);
      case BAND -> DoubleStream.concat(Arrays.stream(y), Arrays.stream(z));
      case DOTS, LOWER_BOUNDS ->
          IntStream.range(0, y.length)
              .boxed()
              .flatMapToDouble(i -> DoubleStream.of(y[i] - z[i], y[i], y[i] + z[i]));
    };
  }

  void draw(Canvas canvas, Frame frame) {
    switch (kind) {
      case LINE -> canvas.stroke(frame.line(x, y), pen);
      case BAND -> canvas.fill(frame.line(thereAndBack(x, x), thereAndBack(y, z)), pen.colour());
      case CIRCLES -> {
        // A dark rim shows a light circle on a light map.
        Shape circle = marker(frame.point(x[0], y[0]));
        canvas.stroke(circle, Pen.of(Colour.BLACK).width(1.8));
        canvas.stroke(circle, pen.width(1));
      }
      case DOTS, LOWER_BOUNDS -> {
        for (int i = 0; i < x.length; i++) {
          if (Double.isFinite(frame.x().fraction(x[i]) + frame.y().fraction(y[i]))) {
            double[] ends = {y[i] - z[i], y[i] + z[i]};
            canvas.stroke(frame.line(new double[] {x[i], x[i]}, ends), pen);
            canvas.fill(marker(frame.point(x[i], y[i])), pen.colour());
          }
        }
      }
    }
  }

  /** Draws its sample in a legend. */
  void drawKey(Canvas canvas, Rectangle2D box) {
    double middle = box.getCenterY();
    switch (kind) {
      case LINE -> {
        if (pen.colour().rgb() == Colour.WHITE.rgb()) {
          canvas.fill(box, Colour.GREY);
        }
        canvas.stroke(new Line2D.Double(box.getX(), middle, box.getMaxX(), middle), pen);
      }
      case BAND -> canvas.fill(box, pen.colour());
      case CIRCLES -> canvas.stroke(marker(new Point2D.Double(box.getCenterX(), middle)), pen);
      case DOTS, LOWER_BOUNDS ->
          canvas.fill(marker(new Point2D.Double(box.getCenterX(), middle)), pen.colour());
    }
  }

  private Shape marker(Point2D at) {
    if (kind != Kind.LOWER_BOUNDS) {
      return new Ellipse2D.Double(at.getX() - 3.5, at.getY() - 3.5, 7, 7);
    }
    Path2D triangle = new Path2D.Double();
    triangle.moveTo(at.getX(), at.getY() - 6);
    triangle.lineTo(at.getX() + 5, at.getY() + 3);
    triangle.lineTo(at.getX() - 5, at.getY() + 3);
    triangle.closePath();
    return triangle;
  }

  private static double[] thereAndBack(double[] there, double[] back) {
    return DoubleStream.concat(
            Arrays.stream(there),
            IntStream.range(0, back.length).mapToDouble(i -> back[back.length - 1 - i]))
        .toArray();
  }
}
