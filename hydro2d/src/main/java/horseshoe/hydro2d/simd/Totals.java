package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.scheme.Rings.AREA;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import jdk.incubator.vector.DoubleVector;

/** The disc's mass and angular momentum. */
final class Totals {
  private Totals() {}

  /** The sums over one ring. {@code sums} is scratch. */
  static void ofRing(Geometry geometry, int j, Ring ring, double[] sums, Ledger ledger) {
    totalsLoop(ring.sigma, ring.v, geometry.lanes.counted, geometry.lanes.end, sums);
    double area = at(geometry.rings, j, AREA);
    ledger.mass[j] = area * Lanes.total(sums, 0);
    ledger.angularMomentum[j] = area * at(geometry.rings, j, CENTRE) / 2 * Lanes.total(sums, 1);
  }

  private static void totalsLoop(
      double[] sigmas, double[] v, double[] counted, int end, double[] sums) {
    DoubleVector mass = splat(0);
    DoubleVector momentum = mass;
    for (int k = FIRST; k < end; k += WIDE) {
      DoubleVector sigma = load(sigmas, k).mul(load(counted, k));
      mass = mass.add(sigma);
      momentum = sigma.fma(load(v, k).add(load(v, k + WIDE)), momentum);
    }
    store(sums, 0, mass);
    store(sums, WIDE, momentum);
  }
}
