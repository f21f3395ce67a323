package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.SPAN_ABOVE;
import static horseshoe.hydro2d.layout.Rings.SPAN_BELOW;
import static horseshoe.hydro2d.layout.Rings.at;

/**
 * The numbers of the face between rings j and j + 1, for a centred value. Gas that crosses at the
 * speed w holds its ring's value plus (half + lag w) slopes.
 */
final class RadialFace {
  private final double[] rings;

  /** Turns the rise beyond ring j + 1 into the units of the rise into it. */
  double ratio;

  double innerHalf;
  double innerLag;
  double outerHalf;
  double outerLag;

  RadialFace(double[] rings) {
    this.rings = rings;
  }

  void describe(int j, double dt, double largestSpan) {
    double inner = Math.min(at(rings, j, SPAN_BELOW), largestSpan);
    double outer = Math.min(at(rings, j + 1, SPAN_BELOW), largestSpan);
    ratio = Math.min(at(rings, j + 1, SPAN_ABOVE), largestSpan) / outer;
    innerHalf = 0.5 * inner;
    outerHalf = -0.5 * outer;
    innerLag = -innerHalf * dt * at(rings, j, PER_WIDTH);
    outerLag = outerHalf * dt * at(rings, j + 1, PER_WIDTH);
  }
}
