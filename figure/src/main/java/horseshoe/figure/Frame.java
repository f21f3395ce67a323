package horseshoe.figure;

import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;

/** A panel's place on the canvas, and the way from its data to pixels. */
record Frame(Rectangle2D box, AxisRange x, AxisRange y) {
  /** Points that bend a line by fewer pixels than this are left out of the picture. */
  private static final double TOLERANCE = 0.1;

  /** How many panels away a point may lie. Dashing a line to a farther one takes too long. */
  private static final double REACH = 50;

  Point2D point(double dataX, double dataY) {
    return new Point2D.Double(
        box.getX() + box.getWidth() * Math.clamp(x.fraction(dataX), -REACH, REACH),
        box.getMaxY() - box.getHeight() * Math.clamp(y.fraction(dataY), -REACH, REACH));
  }

  /** The line through the points, broken wherever one cannot be placed. */
  Path2D line(double[] xs, double[] ys) {
    Path2D path = new Path2D.Double();
    List<Point2D> stretch = new ArrayList<>();
    for (int i = 0; i <= xs.length; i++) {
      if (i < xs.length && Double.isFinite(x.fraction(xs[i]) + y.fraction(ys[i]))) {
        stretch.add(point(xs[i], ys[i]));
      } else if (!stretch.isEmpty()) {
        append(stretch, path);
        stretch.clear();
      }
    }
    return path;
  }

  /** Douglas and Peucker's simplification, with a stack in place of recursion. */
  private static void append(List<Point2D> points, Path2D path) {
    path.moveTo(points.getFirst().getX(), points.getFirst().getY());
    List<Integer> ends = new ArrayList<>(List.of(points.size() - 1));
    int start = 0;
    while (!ends.isEmpty()) {
      int end = ends.getLast();
      Line2D chord = new Line2D.Double(points.get(start), points.get(end));
      int farthest = -1;
      double largest = TOLERANCE * TOLERANCE;
      for (int i = start + 1; i < end; i++) {
        double distance = chord.ptSegDistSq(points.get(i));
        if (distance > largest) {
          largest = distance;
          farthest = i;
        }
      }
      if (farthest < 0) {
        path.lineTo(chord.getX2(), chord.getY2());
        start = ends.removeLast();
      } else {
        ends.add(farthest);
      }
    }
  }
}
