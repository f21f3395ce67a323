package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.EDGE_KEPLER_RATE;
import static horseshoe.hydro2d.layout.Rings.KEPLER_RATE;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.core.Dust;
import horseshoe.hydro2d.scheme.Drag;
import java.util.Arrays;
import java.util.List;
import jdk.incubator.vector.DoubleVector;

/** The {@link Drag} on one of the two velocities of every fluid. */
final class DustDrag implements Pass {
  private final Geometry geometry;
  private final List<Dust> dusts;
  private final boolean radial;

  /** Of the gas, and then of each dust. */
  private final Rows[] sigmas;

  private final Rows[] before;
  private final Rows[] after;
  private final double[] mass;
  private final double[] momentum;

  DustDrag(Geometry geometry, boolean radial, Flow flow) {
    this.geometry = geometry;
    this.radial = radial;
    dusts = geometry.setup.dusts();
    List<Integer> slots = geometry.fluids.stream().map(f -> radial ? f.u() : f.v()).toList();
    sigmas = geometry.fluids.stream().map(f -> flow.read(f.sigma())).toArray(Rows[]::new);
    before = slots.stream().map(flow::read).toArray(Rows[]::new);
    after = slots.stream().map(flow::write).toArray(Rows[]::new);
    mass = geometry.lanes.newRow();
    momentum = geometry.lanes.newRow();
  }

  @Override
  public void run(int j) {
    Arrays.fill(mass, 0);
    Arrays.fill(momentum, 0);
    for (int fluid = 0; fluid < sigmas.length; fluid++) {
      if (fluid == 0 || dusts.get(fluid - 1).feedback()) {
        weighLoop(
            sigmas[fluid].at(j),
            sigmas[fluid].at(radial ? j - 1 : j),
            radial ? 0 : WIDE,
            before[fluid].at(j),
            fluid == 0 ? 1 : coupling(fluid, j));
      }
    }
    double[] gas = after[0].at(j);
    meanLoop(gas);
    geometry.lanes.wrap(gas, 1);
    for (int fluid = 1; fluid < sigmas.length; fluid++) {
      relaxLoop(before[fluid].at(j), gas, coupling(fluid, j), after[fluid].at(j));
    }
  }

  private double coupling(int fluid, int j) {
    double rate = at(geometry.tables.ringsBefore, j, radial ? EDGE_KEPLER_RATE : KEPLER_RATE);
    return Drag.coupling(geometry.dt(), rate, dusts.get(fluid - 1).stokes());
  }

  /** A face's other cell is in the row {@code other}, and {@code behind} places back. */
  private void weighLoop(
      double[] sigma, double[] other, int behind, double[] speeds, double coupling) {
    double[] masses = mass;
    double[] momenta = momentum;
    DoubleVector share = splat(coupling);
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector weight = load(sigma, k).add(load(other, k - behind)).mul(share);
      store(masses, k, load(masses, k).add(weight));
      store(momenta, k, weight.fma(load(speeds, k), load(momenta, k)));
    }
  }

  private void meanLoop(double[] gas) {
    double[] masses = mass;
    double[] momenta = momentum;
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      store(gas, k, load(momenta, k).div(load(masses, k)));
    }
  }

  private void relaxLoop(double[] from, double[] gas, double coupling, double[] to) {
    DoubleVector share = splat(coupling);
    for (int k = FIRST - WIDE, end = geometry.lanes.end + WIDE; k < end; k += WIDE) {
      DoubleVector speed = load(from, k);
      store(to, k, load(gas, k).sub(speed).fma(share, speed));
    }
  }
}
