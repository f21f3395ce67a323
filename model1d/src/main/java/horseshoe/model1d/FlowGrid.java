package horseshoe.model1d;

import java.util.Arrays;

/**
 * Where the kinematic model keeps the gas. Rows lie in pairs at ±ξ, with ξ = x/x_s: evenly up to 1,
 * and ever wider out to 4. Along a row the gas is a sum of Legendre polynomials of a coordinate
 * that runs with the flow, from −1 where it leaves the planet to +1 where it meets it again.
 *
 * <p>A profile is an array of the polynomials' coefficients: by pair, then side, then degree.
 */
final class FlowGrid {
  /** The side of a pair at +ξ. Its gas meets the planet from ahead. */
  static final int OUTER = 0;

  /** The side at −ξ. */
  static final int INNER = 1;

  private static final int TRAPPED_PAIRS = 12;
  private static final int MODES = 10;
  private static final int MOST_REFINEMENT = 4;

  // (e^1.9 − 1)/1.9 is 3, so that as many rows again reach from 1 to 4.
  private static final double WIDENING = 1.9;

  private static final double ROUND_OFF = 1e-12;

  private final int refinement;
  private final double[] faces;
  private final double[] centres;

  FlowGrid(int refinement) {
    if (refinement < 1 || refinement > MOST_REFINEMENT) {
      throw new IllegalArgumentException(
          "refinement must be from 1 to " + MOST_REFINEMENT + ", not " + refinement);
    }
    this.refinement = refinement;
    // One more pair, which stays unperturbed, closes the grid.
    faces = new double[pairs() + 2];
    Arrays.setAll(faces, j -> faceAt((double) j / trappedPairs()));
    centres = new double[pairs()];
    Arrays.setAll(centres, j -> (faces[j] + faces[j + 1]) / 2);
  }

  private static double faceAt(double even) {
    return even <= 1 ? even : 1 + Math.expm1(WIDENING * (even - 1)) / WIDENING;
  }

  int refinement() {
    return refinement;
  }

  int trappedPairs() {
    return TRAPPED_PAIRS * refinement;
  }

  int pairs() {
    return 2 * trappedPairs();
  }

  int modes() {
    return MODES * refinement;
  }

  /** The length of a profile. */
  int size() {
    return 2 * pairs() * modes();
  }

  /** Where a row's coefficients start. The first is its mean. */
  int row(int pair, int side) {
    return (2 * pair + side) * modes();
  }

  /** |ξ| at the edge of a pair that is nearer to the orbit. */
  double face(int pair) {
    return faces[pair];
  }

  double centre(int pair) {
    return centres[pair];
  }

  double width(int pair) {
    return faces[pair + 1] - faces[pair];
  }

  /** The value of the gas that is about to meet the planet, where every polynomial is 1. */
  double arriving(double[] profile, int pair, int side) {
    double sum = 0;
    for (int m = 0; m < modes(); m++) {
      sum += profile[row(pair, side) + m];
    }
    return sum;
  }

  /** The mean around the ring at ξ. */
  double ringMean(double[] profile, double offset) {
    double innermost = centre(0);
    if (Math.abs(offset) < innermost) {
      double weight = (1 + offset / innermost) / 2;
      return weight * profile[row(0, OUTER)] + (1 - weight) * profile[row(0, INNER)];
    }
    return interpolate(profile, Math.abs(offset), offset > 0 ? OUTER : INNER, 0);
  }

  /** The value at ξ = 0 and an azimuth ahead of the planet, from 0 to 2π. */
  double onOrbit(double[] profile, double azimuth) {
    double along = 1 - azimuth / Math.PI;
    return (valueAt(profile, row(0, OUTER), along) + valueAt(profile, row(0, INNER), -along)) / 2;
  }

  private double valueAt(double[] profile, int row, double along) {
    double sum = 0;
    double lower = 0;
    double polynomial = 1;
    for (int m = 0; m < modes(); m++) {
      sum += profile[row + m] * polynomial;
      double higher = ((2 * m + 1) * along * polynomial - m * lower) / (m + 1);
      lower = polynomial;
      polynomial = higher;
    }
    return sum;
  }

  /** The same gas on the rows of a horseshoe region that is {@code ratio} times as wide. */
  double[] widened(double[] profile, double ratio) {
    if (Math.abs(ratio - 1) < ROUND_OFF) {
      return profile;
    }
    double[] result = new double[size()];
    for (int j = 0; j < pairs(); j++) {
      for (int side = OUTER; side <= INNER; side++) {
        for (int m = 0; m < modes(); m++) {
          result[row(j, side) + m] = interpolate(profile, ratio * centre(j), side, m);
        }
      }
    }
    return result;
  }

  /**
   * By a cubic. As a growing planet's gas is mapped again and again, a line would diffuse it, and a
   * parabola would leave ripples beside the separatrix.
   */
  private double interpolate(double[] profile, double distance, int side, int mode) {
    if (distance >= face(pairs())) {
      return 0;
    }
    int found = Arrays.binarySearch(centres, distance);
    int first = Math.clamp((found < 0 ? -found - 1 : found) - 2L, 0, pairs() - 4);
    double sum = 0;
    for (int j = first; j < first + 4; j++) {
      double term = profile[row(j, side) + mode];
      for (int other = first; other < first + 4; other++) {
        term *= other == j ? 1 : (distance - centres[other]) / (centres[j] - centres[other]);
      }
      sum += term;
    }
    return sum;
  }
}
