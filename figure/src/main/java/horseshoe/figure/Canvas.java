package horseshoe.figure;

import java.awt.Shape;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;

/** Something to draw on, in pixels from the top left corner. */
interface Canvas {

  /** Which part of a text lies at the point given. */
  enum Anchor {
    START,
    MIDDLE,
    END
  }

  void stroke(Shape shape, Pen pen);

  void fill(Shape shape, Colour colour);

  /** Draws text with its baseline through (x, y), reading upward if {@code upright}. */
  void text(Label label, double x, double y, Anchor anchor, boolean upright);

  /** Stretches an image over a box. */
  void image(BufferedImage image, Rectangle2D box);

  /** Shows only that part of {@code drawing} which is inside the box. */
  void clipped(Rectangle2D box, Runnable drawing);
}
