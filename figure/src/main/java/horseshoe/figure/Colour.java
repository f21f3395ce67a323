package horseshoe.figure;

import java.util.List;

/**
 * An sRGB colour. The named ones are Okabe and Ito's, which colour-blind readers can tell apart.
 *
 * @param rgb 0xRRGGBB
 * @param opacity from 0 to 1
 */
public record Colour(int rgb, double opacity) {
  public static final Colour BLACK = new Colour(0x000000, 1);
  public static final Colour WHITE = new Colour(0xffffff, 1);
  public static final Colour GREY = new Colour(0x808080, 1);
  public static final Colour LIGHT_GREY = new Colour(0xdddddd, 1);
  public static final Colour BLUE = new Colour(0x0072b2, 1);
  public static final Colour VERMILION = new Colour(0xd55e00, 1);
  public static final Colour GREEN = new Colour(0x009e73, 1);
  public static final Colour ORANGE = new Colour(0xe69f00, 1);
  public static final Colour PINK = new Colour(0xcc79a7, 1);
  public static final Colour SKY = new Colour(0x56b4e9, 1);

  private static final List<Colour> CYCLE = List.of(BLUE, VERMILION, GREEN, ORANGE, PINK, SKY);

  /** How many colours {@link #series} gives before it repeats. */
  public static final int SERIES_COUNT = CYCLE.size();

  /** The colour of the n-th of several curves. */
  public static Colour series(int n) {
    return CYCLE.get(n % SERIES_COUNT);
  }

  /** This colour with another opacity. */
  public Colour faded(double newOpacity) {
    return new Colour(rgb, newOpacity);
  }
}
