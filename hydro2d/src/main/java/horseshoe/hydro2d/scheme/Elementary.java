package horseshoe.hydro2d.scheme;

/**
 * The elementary functions that a kernel may call, from series, to a few units in the last place.
 * {@link Math}'s will not do: TornadoVM's PTX driver takes them in single precision.
 */
public final class Elementary {
  /** π/2 in two parts, of which the first has so few bits that its multiples are exact. */
  private static final double QUARTER_TURN = 0x1.921fb544p0;

  private static final double QUARTER_TURN_REST = 0x1.0b4611a626331p-34;

  private Elementary() {}

  /** sin x, for |x| below a million. */
  public static double sin(double x) {
    return sinOfQuarters(x, 0);
  }

  /** cos x, for |x| below a million. */
  public static double cos(double x) {
    return sinOfQuarters(x, 1);
  }

  /** sin(x + quarters π/2), from the Taylor series about the nearest multiple of π/2. */
  private static double sinOfQuarters(double x, int quarters) {
    int whole = (int) (x * (2 / Math.PI) + (x < 0 ? -0.5 : 0.5));
    double rest = x - whole * QUARTER_TURN - whole * QUARTER_TURN_REST;
    double sin = 1;
    double cos = 1;
    for (int k = 18; k > 0; k -= 2) {
      sin = 1 - sin * rest * rest * (1.0 / (k * (k + 1)));
      cos = 1 - cos * rest * rest * (1.0 / (k * (k - 1)));
    }
    int quadrant = whole + quarters;
    return (1 - (quadrant & 2)) * ((quadrant & 1) == 0 ? sin * rest : cos);
  }

  /** The azimuth of (x, y), from −π to π, and 0 at the origin. */
  public static double atan2(double y, double x) {
    double along = Math.abs(x) + Math.sqrt(x * x + y * y);
    // The tangent of half the angle from the x axis, and then of an eighth.
    double tan = y / Math.max(along, Double.MIN_NORMAL);
    tan /= 1 + Math.sqrt(1 + tan * tan);
    tan /= 1 + Math.sqrt(1 + tan * tan);
    double angle = 8 * oddSeries(tan, -1);
    double halfTurn = y < 0 ? -Math.PI : Math.PI;
    return x < 0 ? halfTurn - angle : angle;
  }

  /** x to a power, for x from 10⁻³⁰ to 10³⁰. The error grows with the result's logarithm. */
  public static double pow(double x, double power) {
    return exp(power * log(x));
  }

  /** ln x = 2 artanh((x − 1)/(x + 1)), after roots have brought x, from 10⁻³⁰ to 10³⁰, near 1. */
  public static double log(double x) {
    double root = x;
    // root − 1 is carried apart, as the difference would lose its digits.
    double excess = x - 1;
    for (int halving = 0; halving < 8; halving++) {
      root = Math.sqrt(root);
      excess /= 1 + root;
    }
    return 512 * oddSeries(excess / (2 + excess), 1);
  }

  /** t + s t³/3 + t⁵/5 + s t⁷/7 + …, for |t| up to 0.2: artanh t if s = 1, and atan t if −1. */
  private static double oddSeries(double t, double sign) {
    double sum = 0;
    for (int k = 23; k > 0; k -= 2) {
      sum = 1.0 / k + sum * sign * t * t;
    }
    return sum * t;
  }

  /** eˣ for |x| up to 100, by doubling e^(|x|/256) − 1. */
  public static double exp(double x) {
    double small = Math.abs(x) / 256;
    double excess = 0;
    for (int k = 14; k > 0; k--) {
      excess = (1 + excess) * small * (1.0 / k);
    }
    for (int doubling = 0; doubling < 8; doubling++) {
      excess *= 2 + excess;
    }
    return x < 0 ? 1 / (1 + excess) : 1 + excess;
  }
}
