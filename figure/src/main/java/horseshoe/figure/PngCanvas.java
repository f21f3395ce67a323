package horseshoe.figure;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.ImageIO;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Draws into a bitmap. */
final class PngCanvas implements Canvas {
  private final BufferedImage bitmap;
  private final Graphics2D graphics;

  /** A canvas of {@code width} by {@code height} pixels, on a bitmap {@code dots} wide. */
  PngCanvas(int width, int height, int dots) {
    bitmap =
        new BufferedImage(dots, Math.ceilDiv(height * dots, width), BufferedImage.TYPE_3BYTE_BGR);
    graphics = bitmap.createGraphics();
    graphics.setColor(Color.WHITE);
    graphics.fillRect(0, 0, bitmap.getWidth(), bitmap.getHeight());
    graphics.scale((double) dots / width, (double) dots / width);
    graphics.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    graphics.setRenderingHint(RenderingHints.KEY_STROKE_CONTROL, RenderingHints.VALUE_STROKE_PURE);
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    float[] pattern = pen.pattern();
    graphics.setStroke(
        new BasicStroke(
            (float) pen.width(),
            BasicStroke.CAP_BUTT,
            BasicStroke.JOIN_ROUND,
            1,
            pattern.length == 0 ? null : pattern,
            0));
    use(pen.colour());
    graphics.draw(shape);
  }

  @Override
  public void fill(Shape shape, Colour colour) {
    use(colour);
    graphics.fill(shape);
  }

  @Override
  public void text(Label label, double x, double y, Anchor anchor, boolean upright) {
    AffineTransform place = AffineTransform.getTranslateInstance(x, y);
    place.quadrantRotate(upright ? -1 : 0);
    double before =
        switch (anchor) {
          case START -> 0;
          case MIDDLE -> 0.5;
          case END -> 1;
        };
    place.translate(-before * label.width(), 0);
    fill(place.createTransformedShape(label.outline()), Colour.BLACK);
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) {
    AffineTransform place = AffineTransform.getTranslateInstance(box.getX(), box.getY());
    place.scale(box.getWidth() / image.getWidth(), box.getHeight() / image.getHeight());
    graphics.drawImage(image, place, null);
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    graphics.setClip(box);
    drawing.run();
    graphics.setClip(null);
  }

  BufferedImage finish() {
    graphics.dispose();
    return bitmap;
  }

  static byte[] encode(BufferedImage image) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (var stream = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", stream);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }

  private void use(Colour colour) {
    graphics.setColor(new Color((int) (255 * colour.opacity()) << 24 | colour.rgb(), true));
  }
}
