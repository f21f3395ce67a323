package horseshoe.figure;

import java.awt.Shape;
import java.awt.geom.PathIterator;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.HexFormat;
import java.util.Locale;
import java.util.StringJoiner;

/** Writes SVG. Text stays text, so that an author can edit it. */
final class SvgCanvas implements Canvas {
  private final StringBuilder svg = new StringBuilder();
  private int clips;

  SvgCanvas(int width, int height) {
    svg.append(
        String.format(
            Locale.ROOT,
            """
            <svg xmlns="http://www.w3.org/2000/svg" xmlns:xlink="http://www.w3.org/1999/xlink" \
            width="%1$d" height="%2$d" viewBox="0 0 %1$d %2$d" stroke-linejoin="round" \
            font-family="DejaVu Sans, Verdana, sans-serif" font-size="%3$s" xml:space="preserve">
            <rect width="%1$d" height="%2$d" fill="#ffffff"/>
            """,
            width,
            height,
            Label.SIZE));
  }

  @Override
  public void stroke(Shape shape, Pen pen) {
    open(shape);
    attribute("fill", "none");
    paint("stroke", pen.colour());
    attribute("stroke-width", pen.width());
    if (pen.dash() != Pen.Dash.SOLID) {
      StringJoiner lengths = new StringJoiner(" ");
      for (float length : pen.pattern()) {
        lengths.add(number(length));
      }
      attribute("stroke-dasharray", lengths.toString());
    }
    svg.append("/>\n");
  }

  @Override
  public void fill(Shape shape, Colour colour) {
    open(shape);
    paint("fill", colour);
    svg.append("/>\n");
  }

  @Override
  public void text(Label label, double x, double y, Anchor anchor, boolean upright) {
    svg.append("<text");
    attribute("x", x);
    attribute("y", y);
    attribute("text-anchor", anchor.name().toLowerCase(Locale.ROOT));
    if (upright) {
      attribute("transform", "rotate(-90 " + number(x) + " " + number(y) + ")");
    }
    svg.append('>');
    double drop = 0;
    for (Label.Span span : label.spans()) {
      String text = span.text().replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;");
      if (span.drop() == 0 && drop == 0) {
        svg.append(text);
        continue;
      }
      svg.append("<tspan");
      attribute("dy", span.drop() - drop);
      attribute("font-size", span.size());
      svg.append('>').append(text).append("</tspan>");
      drop = span.drop();
    }
    svg.append("</text>\n");
  }

  @Override
  public void image(BufferedImage image, Rectangle2D box) {
    svg.append("<image");
    box(box);
    attribute("preserveAspectRatio", "none");
    attribute(
        "xlink:href",
        "data:image/png;base64," + Base64.getEncoder().encodeToString(PngCanvas.encode(image)));
    svg.append("/>\n");
  }

  @Override
  public void clipped(Rectangle2D box, Runnable drawing) {
    String id = "panel" + clips++;
    svg.append("<clipPath id=\"").append(id).append("\"><rect");
    box(box);
    svg.append("/></clipPath>\n<g clip-path=\"url(#").append(id).append(")\">\n");
    drawing.run();
    svg.append("</g>\n");
  }

  String finish() {
    return svg + "</svg>\n";
  }

  /** Starts a path, in relative steps of a tenth of a pixel, which take the least room. */
  private void open(Shape shape) {
    svg.append("<path d=\"");
    double[] point = new double[6];
    long x = 0;
    long y = 0;
    for (PathIterator path = shape.getPathIterator(null, 0.05); !path.isDone(); path.next()) {
      int kind = path.currentSegment(point);
      if (kind == PathIterator.SEG_CLOSE) {
        svg.append('z');
        continue;
      }
      if (kind == PathIterator.SEG_MOVETO) {
        x = 0;
        y = 0;
      }
      long right = Math.round(10 * point[0]) - x;
      long down = Math.round(10 * point[1]) - y;
      svg.append(kind == PathIterator.SEG_MOVETO ? 'M' : 'l');
      svg.append(number(right / 10.0)).append(' ').append(number(down / 10.0));
      x += right;
      y += down;
    }
    svg.append('"');
  }

  private void box(Rectangle2D box) {
    attribute("x", box.getX());
    attribute("y", box.getY());
    attribute("width", box.getWidth());
    attribute("height", box.getHeight());
  }

  private void paint(String property, Colour colour) {
    attribute(property, "#" + HexFormat.of().toHexDigits(colour.rgb(), 6));
    if (colour.opacity() < 1) {
      attribute(property + "-opacity", colour.opacity());
    }
  }

  private void attribute(String name, double value) {
    attribute(name, number(value));
  }

  private void attribute(String name, String value) {
    svg.append(' ').append(name).append("=\"").append(value).append('"');
  }

  private static String number(double value) {
    long hundredths = Math.round(100 * value);
    return hundredths % 100 == 0
        ? Long.toString(hundredths / 100)
        : Double.toString(hundredths / 100.0);
  }
}
