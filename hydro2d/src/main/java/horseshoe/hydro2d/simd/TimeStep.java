package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.larger;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.scheme.Pressure;
import horseshoe.hydro2d.scheme.Rates;
import jdk.incubator.vector.DoubleVector;

/** The fastest of the {@link Rates} in a ring. Squares are compared, so that it needs one root. */
final class TimeStep {
  private final Lanes lanes;
  private final double[] rings;
  private final double[] sums = Lanes.newSums();
  private final double[] zeros;

  /** The squares of the rates of sound and viscosity, in a gas where they vary round a ring. */
  private final double[] resting;

  TimeStep(Geometry geometry) {
    lanes = geometry.lanes;
    rings = geometry.tables.ringsAfter;
    zeros = lanes.newRow();
    resting = lanes.newRow();
  }

  double rate(int j, FluidSlots fluid, Ring ring, Ring beyond, double meanV) {
    double[] sigma = ring.fields[fluid.sigma()];
    boolean adiabatic = fluid.thermal() != fluid.sigma();
    boolean liveViscosity = fluid.viscous() != fluid.sigma();
    if (adiabatic) {
      restingLoop(j, sigma, ring.fields[fluid.thermal()], liveViscosity ? 1 : 0);
    }
    rateLoop(
        j,
        sigma,
        ring.fields[fluid.u()],
        beyond.fields[fluid.u()],
        ring.fields[fluid.v()],
        meanV,
        adiabatic ? resting : zeros);
    double fastest = 0;
    for (int lane = 0; lane < WIDE; lane++) {
      fastest = Math.max(fastest, sums[lane]);
    }
    double uniform =
        Rates.restingSquared(
            rings, j, adiabatic ? 0 : fluid.gas(), liveViscosity ? 0 : fluid.viscousLimit());
    return Lanes.total(sums, 1) == 0 ? Math.sqrt(uniform + fastest) : Rates.BROKEN;
  }

  /** A negative energy gives an infinite rate. */
  private void restingLoop(int j, double[] sigmas, double[] energies, double viscous) {
    double[] squares = resting;
    DoubleVector sound = splat(Rates.restingSquared(rings, j, 1, 0));
    DoubleVector friction = splat(Rates.restingSquared(rings, j, 0, viscous));
    DoubleVector broken = splat(Double.POSITIVE_INFINITY);
    for (int k = FIRST, end = lanes.end; k < end; k += WIDE) {
      DoubleVector heat = load(energies, k).div(load(sigmas, k));
      store(squares, k, broken.blend(heat.fma(friction, sound).mul(heat), splat(0).lt(heat)));
    }
  }

  /** Leaves the largest square, and a sum that is zero if all is finite and no Σ is negative. */
  private void rateLoop(
      int j,
      double[] sigmas,
      double[] uIn,
      double[] uOut,
      double[] v,
      double meanV,
      double[] rest) {
    DoubleVector mean = splat(meanV);
    DoubleVector perArc = splat(at(rings, j, PER_ARC));
    DoubleVector perWidth = splat(at(rings, j, PER_WIDTH));
    DoubleVector shockSquared = splat(16 * Pressure.SHOCK_WIDTH * Pressure.SHOCK_WIDTH);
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
      DoubleVector squared =
          along.fma(along, across.fma(across, jump.mul(jump).fma(shockSquared, load(rest, k))));
      DoubleVector sigma = load(sigmas, k);
      fastest = larger(fastest, squared);
      faults = faults.add(squared.fma(splat(0), sigma.abs().sub(sigma)));
      lower = upper;
    }
    store(sums, 0, fastest);
    store(sums, WIDE, faults);
  }
}
