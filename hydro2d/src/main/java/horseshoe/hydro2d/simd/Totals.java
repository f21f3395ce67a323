package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.layout.FluidSlots;
import jdk.incubator.vector.DoubleVector;

/** The disc's mass and angular momentum. */
final class Totals {
  private Totals() {}

  /** The sums over one ring. {@code sums} is scratch. */
  static void ofRing(Geometry geometry, int j, Ring ring, double[] sums, Ledger ledger) {
    double mass = 0;
    double momentum = 0;
    for (FluidSlots fluid : geometry.fluids) {
      double[] v = ring.fields[fluid.v()];
      totalsLoop(ring.fields[fluid.sigma()], v, geometry.lanes.counted, geometry.lanes.end, sums);
      mass += Lanes.total(sums, 0);
      momentum += Lanes.total(sums, 1);
    }
    double[] rings = geometry.tables.ringsAfter;
    ledger.mass[j] = at(rings, j, AREA) * mass;
    ledger.angularMomentum[j] = at(rings, j, AREA) * at(rings, j, CENTRE) / 2 * momentum;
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
