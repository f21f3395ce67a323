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
  private static final int MODES = 6;
  private static final int MOST_REFINEMENT = 4;

  // (e^1.9 − 1)/1.9 is 3, so that as many rows again reach from 1 to 4.
  private static final double WIDENING = 1.9;

  private final int refinement;
  private final double[] faces;

  FlowGrid(int refinement) {
    if (refinement < 1 || refinement > MOST_REFINEMENT) {
      throw new IllegalArgumentException(
          "refinement must be from 1 to " + MOST_REFINEMENT + ", not " + refinement);
    }
    this.refinement = refinement;
    // One more pair, which stays unperturbed, closes the grid.
    faces = new double[pairs() + 2];
    Arrays.setAll(faces, j -> faceAt((double) j / trappedPairs()));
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
    return (faces[pair] + faces[pair + 1]) / 2;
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

  /** The same gas on the rows of a horseshoe region that is {@code ratio} times as wide. */
  double[] widened(double[] profile, double ratio) {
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

  /** By a parabola: a line would diffuse the gas as a growing planet is mapped again and again. */
  private double interpolate(double[] profile, double distance, int side, int mode) {
    if (distance >= face(pairs())) {
      return 0;
    }
    int found = Arrays.binarySearch(faces, distance);
    int j = Math.clamp(found < 0 ? -found - 2 : found, 1, pairs() - 2);
    double here = profile[row(j, side) + mode];
    double before = (here - profile[row(j - 1, side) + mode]) / (centre(j) - centre(j - 1));
    double after = (profile[row(j + 1, side) + mode] - here) / (centre(j + 1) - centre(j));
    double curvature = (after - before) / (centre(j + 1) - centre(j - 1));
    return here + (distance - centre(j)) * (before + curvature * (distance - centre(j - 1)));
  }
}
