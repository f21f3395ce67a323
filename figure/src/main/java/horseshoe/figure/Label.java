package horseshoe.figure;

import java.awt.geom.AffineTransform;
import java.awt.geom.Path2D;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.fontbox.ttf.GlyphData;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;

/** A line of text with subscripts and superscripts, set in DejaVu Sans. */
record Label(List<Span> spans) {
  /** The height of an em, in pixels: 8.5 points when a figure spans a journal's page. */
  static final double SIZE = 12;

  private static final String FONT_FILE = "/net/sf/jasperreports/fonts/dejavu/DejaVuSans.ttf";
  private static final Pattern SCRIPT = Pattern.compile("([_^])\\{([^{}]*)}");
  private static final TrueTypeFont FONT = loadFont();
  private static final Map<Integer, Glyph> GLYPHS = new ConcurrentHashMap<>();

  /** Text of one size, whose baseline is {@code drop} pixels below the line's. */
  record Span(String text, double size, double drop) {}

  /** A character's shape and width, in ems with y downward. */
  private record Glyph(Path2D outline, double advance) {}

  static Label of(String markup) {
    String text = markup.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    List<Span> spans = new ArrayList<>();
    Matcher script = SCRIPT.matcher(text);
    int done = 0;
    while (script.find()) {
      spans.add(new Span(text.substring(done, script.start()), SIZE, 0));
      spans.add(new Span(script.group(2), 0.75 * SIZE, script.group(1).equals("_") ? 2.5 : -4.5));
      done = script.end();
    }
    spans.add(new Span(text.substring(done), SIZE, 0));
    spans.removeIf(span -> span.text().isEmpty());
    return new Label(spans);
  }

  /** The markup as running text, such as {@code τ_vis}. */
  static String plain(String markup) {
    return SCRIPT.matcher(markup).replaceAll("$1$2");
  }

  /** The text, cut short with an ellipsis if it is wider than {@code width}. */
  static Label fitted(String markup, double width) {
    Label label = of(markup);
    for (int end = Math.min(markup.length(), 200); end > 0 && label.width() > width; end--) {
      label = of(markup.substring(0, end) + "…");
    }
    return label;
  }

  double width() {
    return spans.stream()
        .mapToDouble(s -> s.size() * s.text().codePoints().mapToDouble(c -> glyph(c).advance).sum())
        .sum();
  }

  /** The shape of the text, which starts at the origin. */
  Path2D outline() {
    Path2D shape = new Path2D.Float();
    double x = 0;
    for (Span span : spans) {
      for (int codePoint : span.text().codePoints().toArray()) {
        Glyph glyph = glyph(codePoint);
        var place = new AffineTransform(span.size(), 0, 0, span.size(), x, span.drop());
        shape.append(glyph.outline().getPathIterator(place), false);
        x += span.size() * glyph.advance();
      }
    }
    return shape;
  }

  private static Glyph glyph(int codePoint) {
    return GLYPHS.computeIfAbsent(codePoint, Label::readGlyph);
  }

  /** Synchronized because the font reads its tables through one shared position. */
  private static synchronized Glyph readGlyph(int codePoint) {
    try {
      int id = FONT.getUnicodeCmapLookup().getGlyphId(codePoint);
      double em = 1.0 / FONT.getUnitsPerEm();
      GlyphData data = FONT.getGlyph().getGlyph(id);
      Path2D outline = data == null ? new Path2D.Float() : data.getPath();
      return new Glyph(
          new Path2D.Float(outline, AffineTransform.getScaleInstance(em, -em)),
          em * FONT.getAdvanceWidth(id));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static TrueTypeFont loadFont() {
    try (InputStream file = Label.class.getResourceAsStream(FONT_FILE)) {
      return new TTFParser()
          .parse(new RandomAccessReadBuffer(Objects.requireNonNull(file, FONT_FILE)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
