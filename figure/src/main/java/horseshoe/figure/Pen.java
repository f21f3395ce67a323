package horseshoe.figure;

/**
 * How a line is drawn.
 *
 * @param width in pixels of a figure that is 720 wide
 */
public record Pen(Colour colour, double width, Dash dash) {

  /** The pattern of a line. */
  public enum Dash {
    SOLID,
    DASHED,
    DASH_DOTTED,
    DOTTED,
    LONG_DASHED;

    /** The pattern of the n-th of several curves. */
    public static Dash series(int n) {
      return values()[n % values().length];
    }
  }

  /** A solid line of the usual width. */
  public static Pen of(Colour colour) {
    return new Pen(colour, 1.5, Dash.SOLID);
  }

  /** This pen with another pattern. */
  public Pen dash(Dash other) {
    return new Pen(colour, width, other);
  }

  /** This pen with another width. */
  public Pen width(double other) {
    return new Pen(colour, other, dash);
  }

  /** The lengths of the dashes and the gaps in turn; empty for a solid line. */
  float[] pattern() {
    float[] pattern =
        switch (dash) {
          case SOLID -> new float[0];
          case DASHED -> new float[] {4, 2};
          case DASH_DOTTED -> new float[] {6, 1.7f, 1, 1.7f};
          case DOTTED -> new float[] {1, 1.6f};
          case LONG_DASHED -> new float[] {9, 2};
        };
    for (int i = 0; i < pattern.length; i++) {
      pattern[i] *= (float) Math.max(width, 1.2);
    }
    return pattern;
  }
}
