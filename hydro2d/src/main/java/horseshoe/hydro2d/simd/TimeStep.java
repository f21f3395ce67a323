package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.reference.Sources.SHOCK_WIDTH;
import static horseshoe.hydro2d.reference.TimeStep.BROKEN;
import static horseshoe.hydro2d.reference.TimeStep.restingRateSquared;
import static horseshoe.hydro2d.scheme.Rings.ARC;
import static horseshoe.hydro2d.scheme.Rings.WIDTH;
import static horseshoe.hydro2d.scheme.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.larger;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import jdk.incubator.vector.DoubleVector;

/** The fastest rate in a ring. Squares are compared, so that a ring needs one root. */
final class TimeStep {
  private final Lanes lanes;
  private final double[] rings;
  private final double[] sums = Lanes.newSums();

  TimeStep(Geometry geometry) {
    lanes = geometry.lanes;
    rings = geometry.rings;
  }

  double rate(int j, Ring ring, Ring beyond, double meanVphi) {
    rateLoop(j, ring.sigma, ring.u, beyond.u, ring.v, meanVphi);
    double fastest = 0;
    for (int lane = 0; lane < WIDE; lane++) {
      fastest = Math.max(fastest, sums[lane]);
    }
    return Lanes.total(sums, 1) == 0 ? Math.sqrt(restingRateSquared(rings, j) + fastest) : BROKEN;
  }

  /** Leaves the largest square, and a sum that is zero if all is finite and no Σ is negative. */
  private void rateLoop(
      int j, double[] sigmas, double[] uIn, double[] uOut, double[] v, double meanVphi) {
    double arc = at(rings, j, ARC);
    double width = at(rings, j, WIDTH);
    DoubleVector mean = splat(meanVphi);
    DoubleVector perArc = splat(1 / arc);
    DoubleVector perWidth = splat(1 / width);
    DoubleVector shockSquared = splat(16 * SHOCK_WIDTH * SHOCK_WIDTH);
    DoubleVector fastest = splat(0);
    DoubleVector faults = fastest;
    DoubleVector lower = load(v, FIRST).sub(mean).mul(perArc);
    for (int k = FIRST, end = lanes.end; k < end; k += WIDE) {
      DoubleVector upper = load(v, k + WIDE).sub(mean).mul(perArc);
      DoubleVector inner = load(uIn, k).mul(perWidth);
      DoubleVector outer = load(uOut, k).mul(perWidth);
      DoubleVector along = larger(lower.abs(), upper.abs());
      DoubleVector across = larger(inner.abs(), outer.abs());
      DoubleVector jump = larger(upper.sub(lower).abs(), outer.sub(inner).abs());
      DoubleVector squared = along.fma(along, across.fma(across, jump.mul(jump).mul(shockSquared)));
      DoubleVector sigma = load(sigmas, k);
      fastest = larger(fastest, squared);
      faults = faults.add(squared.fma(splat(0), sigma.abs().sub(sigma)));
      lower = upper;
    }
    store(sums, 0, fastest);
    store(sums, WIDE, faults);
  }
}
