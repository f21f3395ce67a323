package horseshoe.figure;

import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.awt.image.DataBuffer;
import java.awt.image.IndexColorModel;
import java.util.Arrays;

/** A run of colours that keeps its order for colour-blind readers. */
public enum ColourScale {
  /** Dark violet to yellow (van der Walt and Smith's viridis). */
  VIRIDIS("440154 482475 414487 355f8d 2a788e 21918c 22a884 44bf70 7ad151 bddf26 fde725"),
  /** Dark blue through grey to yellow (Nuñez, Anderton and Renslow's cividis). */
  CIVIDIS("00224e 083370 35456c 4f576c 666970 7d7c78 948e77 aea371 c8b866 e5cf52 fee838"),
  /** Black through purple and orange to cream (van der Walt and Smith's magma). */
  MAGMA("000004 140e36 3b0f70 641a80 8c2981 b73779 de4968 f7705c fe9f6d fecf92 fcfdbf"),
  /** Blue through white to red, for a signed quantity (Brewer's RdBu). */
  BLUE_RED("053061 2065ab 4393c3 90c4dd d1e5f0 f7f6f6 fddbc7 f3a481 d6604d b1182b 67001f");

  /** With one more for the mask, a map fits a palette PNG, which is a third of the size. */
  private static final int SHADES = 255;

  /** The least. A surface with more points than that gets a dot for each. */
  private static final double DOTS_PER_PIXEL = 1.5;

  private final String stops;

  ColourScale(String stops) {
    this.stops = stops;
  }

  /** The picture of a surface as it lies in a panel, interpolated between its points. */
  BufferedImage paint(Surface surface, AxisRange colours, Frame frame, Colour mask) {
    Rectangle2D box = frame.box();
    double[] columns = positions(surface.x, frame.x(), box.getWidth());
    double[] rows = positions(surface.y, frame.y(), box.getHeight());
    BufferedImage image = blank(columns.length, rows.length, mask);
    int[] shades = new int[columns.length];
    for (int row = 0; row < rows.length; row++) {
      for (int column = 0; column < columns.length; column++) {
        shades[column] = shade(colours.fraction(valueAt(surface, columns[column], rows[row])));
      }
      image.getRaster().setPixels(0, rows.length - 1 - row, columns.length, 1, shades);
    }
    return image;
  }

  /** Every shade, from the lowest at the bottom or left. */
  BufferedImage bar(boolean upright) {
    BufferedImage image = blank(upright ? 1 : SHADES, upright ? SHADES : 1, Colour.WHITE);
    for (int n = 0; n < SHADES; n++) {
      image.getRaster().setSample(upright ? 0 : n, upright ? SHADES - 1 - n : 0, 0, n);
    }
    return image;
  }

  /** The fractional lattice index under each dot along an axis; NaN outside the lattice. */
  private static double[] positions(double[] points, AxisRange scale, double pixels) {
    double[] fractions = Arrays.stream(points).map(scale::fraction).toArray();
    double[] positions =
        new double[Math.max((int) Math.ceil(DOTS_PER_PIXEL * pixels), points.length)];
    int below = 0;
    for (int dot = 0; dot < positions.length; dot++) {
      double at = (dot + 0.5) / positions.length;
      while (below + 2 < points.length && fractions[below + 1] < at) {
        below++;
      }
      double weight = (at - fractions[below]) / (fractions[below + 1] - fractions[below]);
      positions[dot] = weight >= 0 && weight <= 1 ? below + weight : Double.NaN;
    }
    return positions;
  }

  private static double valueAt(Surface surface, double column, double row) {
    int i = Math.min((int) column, surface.x.length - 2);
    int j = Math.min((int) row, surface.y.length - 2);
    double[] left = surface.values[i];
    double[] right = surface.values[i + 1];
    return blend(
        blend(left[j], left[j + 1], row - j), blend(right[j], right[j + 1], row - j), column - i);
  }

  private static double blend(double from, double to, double weight) {
    return from + weight * (to - from);
  }

  private static int shade(double fraction) {
    return Double.isNaN(fraction) ? SHADES : (int) Math.clamp(fraction * SHADES, 0, SHADES - 1);
  }

  /** The colours from the lowest to the highest, as 0xRRGGBB. */
  int[] shades() {
    int[] rgb = Arrays.stream(stops.split(" ")).mapToInt(s -> Integer.parseInt(s, 16)).toArray();
    int[] palette = new int[SHADES];
    for (int n = 0; n < SHADES; n++) {
      double at = (n + 0.5) / SHADES * (rgb.length - 1);
      int stop = (int) at;
      palette[n] = mix(rgb[stop], rgb[stop + 1], at - stop);
    }
    return palette;
  }

  /** The colour that lies a fraction of the way from one 0xRRGGBB to another. */
  static int mix(int from, int to, double fraction) {
    int rgb = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      rgb |= (int) Math.round(blend(from >> shift & 255, to >> shift & 255, fraction)) << shift;
    }
    return rgb;
  }

  private BufferedImage blank(int width, int height, Colour mask) {
    int[] palette = Arrays.copyOf(shades(), SHADES + 1);
    palette[SHADES] = mask.rgb();
    var model = new IndexColorModel(8, palette.length, palette, 0, false, -1, DataBuffer.TYPE_BYTE);
    return new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, model);
  }
}
