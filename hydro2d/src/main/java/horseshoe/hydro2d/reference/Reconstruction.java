package horseshoe.hydro2d.reference;

/** The mean of a quantity over the part of a cell that crosses a face during a step. */
final class Reconstruction {
  private static final double SIXTH = 1.0 / 6;

  private Reconstruction() {}

  /**
   * From a linear profile with van Leer's slope, 2ab/(a + b) where a and b agree in sign.
   *
   * @param below the rise into the cell, per width of the cell
   * @param above the rise out of it, per width of the cell
   * @param courant the signed fraction of the cell that crosses: the upper face if positive
   */
  static double vanLeer(double value, double below, double above, double courant) {
    double product = below * above;
    double slope = product > 0 ? 2 * product / (below + above) : 0;
    return value + slope * ((courant > 0 ? 1 : -1) - courant) / 2;
  }

  /**
   * From the monotonic parabola (Colella &amp; Woodward 1984) of the middle one of five cells.
   *
   * @param courant the signed fraction of the cell that crosses: the upper face if positive
   */
  static double parabolic(double q0, double q1, double q, double q3, double q4, double courant) {
    double slope = limitedSlope(q1, q, q3);
    double left = (q1 + q) / 2 - (slope - limitedSlope(q0, q1, q)) * SIXTH;
    double right = (q + q3) / 2 - (limitedSlope(q, q3, q4) - slope) * SIXTH;
    if ((right - q) * (q - left) <= 0) {
      return q;
    }
    double rise = right - left;
    double bend = 6 * rise * (q - (left + right) / 2);
    if (bend > rise * rise) {
      left = 3 * q - 2 * right;
    } else if (bend < -rise * rise) {
      right = 3 * q - 2 * left;
    }
    double face = courant > 0 ? right : left;
    double c = Math.abs(courant);
    return face + c * (q - face) + c * (1 - c) * (2 * q - left - right);
  }

  /** The least of the centred difference and twice each one-sided one; zero at an extremum. */
  private static double limitedSlope(double lower, double q, double upper) {
    double below = q - lower;
    double above = upper - q;
    double size =
        Math.min(Math.abs(upper - lower) / 2, 2 * Math.min(Math.abs(below), Math.abs(above)));
    return below * above > 0 ? (above > 0 ? size : -size) : 0;
  }
}
