package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.PRESSURE;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.scheme.Compression;
import horseshoe.hydro2d.scheme.Stress;
import jdk.incubator.vector.DoubleVector;

/** The {@link Compression} of an adiabatic gas. */
final class Heating implements Pass {
  private final Geometry geometry;
  private final Rows oldU;
  private final Rows oldV;
  private final Rows sigma;
  private final Rows u;
  private final Rows v;
  private final Rows energy;
  private final Rows heated;

  Heating(Geometry geometry, State state, Flow flow) {
    this.geometry = geometry;
    FluidSlots gas = geometry.fluids.getFirst();
    oldU = state.rowsOf(gas.u());
    oldV = state.rowsOf(gas.v());
    sigma = flow.read(gas.sigma());
    u = flow.read(gas.u());
    v = flow.read(gas.v());
    energy = flow.read(gas.thermal());
    heated = flow.write(gas.thermal());
  }

  @Override
  public void run(int j) {
    if (geometry.isActive(j)) {
      shockLoop(j, sigma.at(j), oldU.at(j), oldU.at(j + 1), oldV.at(j), energy.at(j), heated.at(j));
      squeezeLoop(j, u.at(j), u.at(j + 1), v.at(j), heated.at(j));
      geometry.lanes.wrap(heated.at(j), 1);
    }
  }

  /** The cube of twice a compression is what heats. */
  private void shockLoop(
      int j,
      double[] sigmas,
      double[] inner,
      double[] outer,
      double[] speeds,
      double[] from,
      double[] to) {
    double[] rings = geometry.tables.ringsBefore;
    DoubleVector perAcross = splat(geometry.dt() * Compression.shockHeating(rings, j, 1, -0.5, 0));
    DoubleVector perAlong = splat(geometry.dt() * Compression.shockHeating(rings, j, 1, 0, -0.5));
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector rise = load(outer, k).sub(load(inner, k));
      DoubleVector jump = load(speeds, k + WIDE).sub(load(speeds, k));
      DoubleVector across = rise.abs().sub(rise);
      DoubleVector along = jump.abs().sub(jump);
      DoubleVector heat =
          across.mul(across).fma(across.mul(perAcross), along.mul(along).mul(along.mul(perAlong)));
      store(to, k, load(sigmas, k).fma(heat, load(from, k)));
    }
  }

  private void squeezeLoop(int j, double[] inner, double[] outer, double[] speeds, double[] row) {
    DoubleVector perInner = splat(halfSqueeze(j, 1, 0, 0));
    DoubleVector perOuter = splat(halfSqueeze(j, 0, 1, 0));
    DoubleVector perJump = splat(halfSqueeze(j, 0, 0, 1));
    DoubleVector one = splat(1);
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector jump = load(speeds, k + WIDE).sub(load(speeds, k));
      DoubleVector half =
          load(inner, k).fma(perInner, load(outer, k).fma(perOuter, jump.mul(perJump)));
      store(row, k, load(row, k).mul(one.sub(half)).div(one.add(half)));
    }
  }

  /** (γ − 1) dt ∇·v/2. */
  private double halfSqueeze(int j, double inner, double outer, double jump) {
    double[] rings = geometry.tables.ringsBefore;
    double divergence =
        Stress.radialStretch(rings, j, inner, outer)
            + Stress.azimuthalStretch(rings, j, inner, outer, jump);
    return 0.5 * geometry.dt() * at(rings, j, PRESSURE) * divergence;
  }
}
