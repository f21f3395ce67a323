package horseshoe.hydro2d.scheme;

import static horseshoe.hydro2d.layout.Rings.FACE_RATIO;
import static horseshoe.hydro2d.layout.Rings.SPAN_ABOVE;
import static horseshoe.hydro2d.layout.Rings.SPAN_BELOW;
import static horseshoe.hydro2d.layout.Rings.at;

/** The mean of a quantity over the part of a cell that crosses a face during a step. */
public final class Reconstruction {
  private static final double SIXTH = 1.0 / 6;

  /** Less of a tracer than this is none. Its tails would sink to numbers that a CPU is slow on. */
  public static final double LEAST_FRACTION = 1e-100;

  private Reconstruction() {}

  /**
   * Van Leer's rise across a cell: 2ab/(a + b), where the rises into and out of it agree in sign.
   */
  public static double vanLeer(double below, double above) {
    double product = below * above;
    return product > 0 ? 2 * product / (below + above) : 0;
  }

  /** The rise across ring j of a centred value. */
  public static double radialRise(double[] rings, int j, double below, double above) {
    return vanLeer(below * at(rings, j, SPAN_BELOW), above * at(rings, j, SPAN_ABOVE));
  }

  /** The same for a rider. Neither rise is stretched, so no face's value passes a neighbour's. */
  public static double boundedRise(double[] rings, int j, double below, double above) {
    return vanLeer(
        below * Math.min(at(rings, j, SPAN_BELOW), 1),
        above * Math.min(at(rings, j, SPAN_ABOVE), 1));
  }

  /** The rise of u at face j: that across ring j − 1, and times the face's span across ring j. */
  public static double faceRise(double[] rings, int j, double below, double above) {
    return vanLeer(below, above * at(rings, j, FACE_RATIO));
  }

  /**
   * From a linear profile.
   *
   * @param courant the signed fraction of the cell that crosses: the upper face if positive
   */
  public static double linear(double value, double rise, double courant) {
    return value + rise * ((courant > 0 ? 0.5 : -0.5) - 0.5 * courant);
  }

  /** The second difference of a centred value at ring j. */
  public static double bend(double[] rings, int j, double below, double above) {
    return above * at(rings, j, SPAN_ABOVE) - below * at(rings, j, SPAN_BELOW);
  }

  /**
   * What raises a linear profile's face value to the upwind one of fifth order, from the bends of
   * the ring that the gas leaves, the ring behind that, and the ring that it enters. It needs no
   * limiter for r v, which rises steadily outwards.
   */
  public static double fifthOrder(double behind, double left, double entered) {
    return (2 * behind + 6 * left - 3 * entered) * (1.0 / 60);
  }

  /** The least of the centred difference and twice each one-sided one; zero at an extremum. */
  public static double limitedSlope(double below, double above) {
    double size =
        Math.min(Math.abs(below + above) * 0.5, 2 * Math.min(Math.abs(below), Math.abs(above)));
    return below * above > 0 ? (above > 0 ? size : -size) : 0;
  }

  /** The value on the face between two cells, from their values and their limited slopes. */
  public static double face(double lower, double upper, double lowerSlope, double upperSlope) {
    return (lower + upper) * 0.5 - (upperSlope - lowerSlope) * SIXTH;
  }

  /**
   * From the monotonic parabola (Colella &amp; Woodward 1984) through a cell's two faces: neither
   * may depart from the mean by more than twice as much as the other.
   *
   * @param courant the signed fraction of the cell that crosses: the upper face if positive
   */
  public static double parabolic(double lowerFace, double value, double upperFace, double courant) {
    double left = value - lowerFace;
    double right = upperFace - value;
    double product = left * right;
    double limitedLeft = left * left > 2 * product ? 2 * right : left;
    double limitedRight = right * right > 2 * product ? 2 * left : right;
    double c = Math.abs(courant);
    double near = courant > 0 ? limitedRight : -limitedLeft;
    double far = courant > 0 ? limitedLeft : -limitedRight;
    return product > 0 ? value + (1 - c) * ((1 - c) * near + c * far) : value;
  }

  /**
   * A quantity per mass after a sweep. It rides on the mass fluxes F, so that Σ′q′ = Σ q + F_in
   * q_in − F_out q_out, with Σ′ = Σ + F_in − F_out.
   *
   * @param gained F_in/Σ′
   * @param lost F_out/Σ′
   */
  public static double mix(
      double value, double gained, double entering, double lost, double leaving) {
    return value + (gained * (entering - value) - lost * (leaving - value));
  }

  /** A face's velocity from the two cells that carry it: their momenta over their masses. */
  public static double shared(double one, double mass, double other, double otherMass) {
    return (one * mass + other * otherMass) / (mass + otherMass);
  }

  /** A share of the mass, without the round-off that would take it below 0 or above 1. */
  public static double fraction(double value) {
    return value < LEAST_FRACTION ? 0 : Math.min(value, 1);
  }
}
