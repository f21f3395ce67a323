package horseshoe.figure;

import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The colours of a GIF. They come from what a figure is drawn with, not from its pixels, so they
 * serve every frame and nothing flickers.
 */
final class Palette {
  /** The entry of a pixel that is as in the frame before. */
  static final int UNCHANGED = 255;

  private static final int TINTS = 12;

  private final int[] colours;
  private final Map<Integer, Byte> nearest = new HashMap<>();

  /** Every other shade of the maps, and each pen's colour as it fades to white at a line's edge. */
  Palette(Figure figure) {
    int[] shades = figure.colourScale.shades();
    Stream<Colour> pens =
        figure.panels.stream().flatMap(p -> p.traces.stream()).map(trace -> trace.pen.colour());
    colours =
        IntStream.concat(
                IntStream.iterate(0, n -> n < shades.length, n -> n + 2).map(n -> shades[n]),
                Stream.concat(Stream.of(Colour.BLACK), pens).flatMapToInt(Palette::tints))
            .distinct()
            .limit(UNCHANGED)
            .toArray();
  }

  IndexColorModel model() {
    int[] all = new int[UNCHANGED + 1];
    System.arraycopy(colours, 0, all, 0, colours.length);
    return new IndexColorModel(8, all.length, all, 0, false, UNCHANGED, DataBuffer.TYPE_BYTE);
  }

  /** The nearest entry to each pixel, row by row. */
  byte[] entries(BufferedImage image) {
    int width = image.getWidth();
    int[] pixels = image.getRGB(0, 0, width, image.getHeight(), null, 0, width);
    byte[] entries = new byte[pixels.length];
    for (int n = 0; n < pixels.length; n++) {
      boolean repeated = n > 0 && pixels[n] == pixels[n - 1];
      entries[n] = repeated ? entries[n - 1] : nearest.computeIfAbsent(pixels[n], this::search);
    }
    return entries;
  }

  private byte search(int rgb) {
    int best = 0;
    for (int n = 1; n < colours.length; n++) {
      if (distance(colours[n], rgb) < distance(colours[best], rgb)) {
        best = n;
      }
    }
    return (byte) best;
  }

  private static int distance(int one, int other) {
    int sum = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      int difference = (one >> shift & 255) - (other >> shift & 255);
      sum += difference * difference;
    }
    return sum;
  }

  private static IntStream tints(Colour colour) {
    return IntStream.rangeClosed(0, TINTS)
        .map(n -> ColourScale.mix(colour.rgb(), Colour.WHITE.rgb(), (double) n / TINTS));
  }
}
