package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.EDGE_ARC;
import static horseshoe.hydro2d.layout.Rings.FACE_RATIO;
import static horseshoe.hydro2d.layout.Rings.FACE_SPAN;
import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;
import static horseshoe.hydro2d.simd.Vectors.vanLeer;

import java.util.List;
import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Van Leer advection across the rings. A call for ring j finds the slopes one ring further out and
 * the fluxes through the outer face, and keeps both for the next call.
 *
 * <p>Three slopes serve five quantities: the two angular momenta are the same row a column apart,
 * and the two radial momenta the same rows a ring apart. Each slope is kept in units of the rise
 * before it, and its span goes into the numbers of the face.
 *
 * <p>The third call of a step is the first to be right, but for its inner radial momentum. That
 * belongs to a wall or to another block.
 */
final class RadialTransport implements Pass {
  private final Geometry geometry;
  private final Lanes lanes;
  private final double[] rings;
  private final Conserved out;
  private final Rows sigma;
  private final Rows u;
  private final Rows v;
  private final Rows across;
  private final List<RadialRider> riders;
  private final FifthOrder fifthOrder;
  private final RadialFace face;
  private final double[] sigmaSlope;
  private final double[] spinSlope;
  private final double[][] uSlopes;
  private final double[] massFlux;
  private final double[][] fluxes;

  RadialTransport(Geometry geometry, Conserved out, Flow flow) {
    this.geometry = geometry;
    this.out = out;
    lanes = geometry.lanes;
    rings = geometry.tables.ringsBefore;
    sigma = flow.read(out.fluid.sigma());
    u = flow.read(out.fluid.u());
    v = flow.read(out.fluid.v());
    across = flow.read(flow.crossingOf(out.fluid));
    riders =
        IntStream.range(out.fluid.firstRider(), out.fluid.end())
            .mapToObj(slot -> new RadialRider(geometry, out, slot, flow))
            .toList();
    fifthOrder = new FifthOrder(geometry, out, v);
    face = new RadialFace(rings);
    sigmaSlope = lanes.newRow();
    spinSlope = lanes.newRow();
    uSlopes = lanes.newRows(2);
    massFlux = lanes.newRow();
    fluxes = lanes.newRows(4);
  }

  @Override
  public void begin() {
    fifthOrder.begin();
    riders.forEach(RadialRider::begin);
  }

  @Override
  public void run(int j) {
    double[] speeds = across.at(j + 1);
    double[] here = sigma.at(j);
    face.describe(j, geometry.dt(), Double.MAX_VALUE);
    massLoop(j, here, sigma.at(j + 1), sigma.at(j + 2), speeds);
    spinLoop(j, here, speeds, v.at(j), v.at(j + 1), v.at(j + 2));
    fifthOrder.correct(j, speeds, massFlux, fluxes);
    radialLoop(j, here, speeds, u.at(j), u.at(j + 1), u.at(j + 2), u.at(j + 3));
    for (int rider = 0; rider < riders.size(); rider++) {
      riders.get(rider).sweep(j, speeds, massFlux);
    }
  }

  private void massLoop(int j, double[] sigma0, double[] sigma1, double[] sigma2, double[] speeds) {
    double[] slopes = sigmaSlope;
    double[] flux = massFlux;
    double[] masses = out.mass;
    double[] inverse = out.inverseAfterRadial;
    DoubleVector ratio = splat(face.ratio);
    DoubleVector lagIn = splat(face.innerLag);
    DoubleVector lagOut = splat(face.outerLag);
    DoubleVector halfIn = splat(face.innerHalf);
    DoubleVector halfOut = splat(face.outerHalf);
    DoubleVector area = splat(at(rings, j, AREA));
    DoubleVector swept = splat(geometry.dt() * at(rings, j + 1, EDGE_ARC));
    for (int k = FIRST, end = lanes.end; k < end; k += WIDE) {
      DoubleVector here = load(sigma0, k);
      DoubleVector next = load(sigma1, k);
      DoubleVector speed = load(speeds, k);
      DoubleVector slope = vanLeer(next.sub(here), load(sigma2, k).sub(next).mul(ratio));
      DoubleVector outwards = load(slopes, k).fma(speed.fma(lagIn, halfIn), here);
      DoubleVector inwards = slope.fma(speed.fma(lagOut, halfOut), next);
      DoubleVector leaving = inwards.blend(outwards, splat(0).lt(speed)).mul(speed.mul(swept));
      DoubleVector mass = here.fma(area, load(flux, k).sub(leaving));
      store(slopes, k, slope);
      store(flux, k, leaving);
      store(masses, k, mass);
      store(inverse, k, splat(1).div(mass));
    }
  }

  /** The slopes at u0 are replaced by those at u2. */
  private void radialLoop(
      int j, double[] sigmas, double[] speeds, double[] u0, double[] u1, double[] u2, double[] u3) {
    double[] slopes0 = uSlopes[j & 1];
    double[] slopes1 = uSlopes[(j + 1) & 1];
    double[] flux = massFlux;
    double[] innerFlux = fluxes[Conserved.INNER];
    double[] outerFlux = fluxes[Conserved.OUTER];
    double[] inner = out.carried[Conserved.INNER];
    double[] outer = out.carried[Conserved.OUTER];
    DoubleVector ratio = splat(at(rings, j + 2, FACE_RATIO));
    DoubleVector span0 = splat(at(rings, j, FACE_SPAN));
    DoubleVector span1 = splat(at(rings, j + 1, FACE_SPAN));
    DoubleVector lagIn = splat(-0.5 * geometry.dt() * at(rings, j, PER_WIDTH));
    DoubleVector lagOut = splat(-0.5 * geometry.dt() * at(rings, j + 1, PER_WIDTH));
    DoubleVector area = splat(at(rings, j, AREA));
    for (int k = FIRST, end = lanes.end; k < end; k += WIDE) {
      DoubleVector before = load(u0, k);
      DoubleVector here = load(u1, k);
      DoubleVector after = load(u2, k);
      DoubleVector speed = load(speeds, k);
      DoubleVector slope = load(slopes1, k);
      DoubleVector slopeAfter = vanLeer(after.sub(here), load(u3, k).sub(after).mul(ratio));
      DoubleVector forth = speed.fma(lagIn, splat(0.5));
      DoubleVector back = speed.fma(lagOut, splat(-0.5));
      VectorMask<Double> outwards = splat(0).lt(speed);
      DoubleVector carrier = load(flux, k);
      DoubleVector innerLeaving =
          slope
              .mul(span1)
              .fma(back, here)
              .blend(load(slopes0, k).mul(span0).fma(forth, before), outwards)
              .mul(carrier);
      DoubleVector outerLeaving =
          slopeAfter.fma(back, after).blend(slope.fma(forth, here), outwards).mul(carrier);
      DoubleVector mass = load(sigmas, k).mul(area);
      DoubleVector innerGain = load(innerFlux, k).sub(innerLeaving);
      DoubleVector outerGain = load(outerFlux, k).sub(outerLeaving);
      store(slopes0, k, slopeAfter);
      store(innerFlux, k, innerLeaving);
      store(outerFlux, k, outerLeaving);
      store(inner, k, mass.fma(before, innerGain));
      store(outer, k, mass.fma(here, outerGain));
    }
  }

  /** Each turn finds the values of a cell's upper face, which are the next cell's lower ones. */
  private void spinLoop(
      int j, double[] sigmas, double[] speeds, double[] v0, double[] v1, double[] v2) {
    double[] slopes = spinSlope;
    double[] flux = massFlux;
    double[] lowerFlux = fluxes[Conserved.LOWER];
    double[] upperFlux = fluxes[Conserved.UPPER];
    double[] lower = out.carried[Conserved.LOWER];
    double[] upper = out.carried[Conserved.UPPER];
    DoubleVector ratio = splat(face.ratio);
    DoubleVector lagIn = splat(face.innerLag);
    DoubleVector lagOut = splat(face.outerLag);
    DoubleVector halfIn = splat(face.innerHalf);
    DoubleVector halfOut = splat(face.outerHalf);
    DoubleVector area = splat(at(rings, j, AREA));
    DoubleVector r0 = splat(at(rings, j, CENTRE));
    DoubleVector r1 = splat(at(rings, j + 1, CENTRE));
    DoubleVector r2 = splat(at(rings, j + 2, CENTRE));
    DoubleVector lowerHere = splat(0);
    DoubleVector lowerNext = lowerHere;
    DoubleVector lowerSlopeHere = lowerHere;
    DoubleVector lowerSlopeNext = lowerHere;
    for (int k = FIRST - WIDE, end = lanes.end; k < end; k += WIDE) {
      DoubleVector here = load(v0, k + WIDE).mul(r0);
      DoubleVector next = load(v1, k + WIDE).mul(r1);
      DoubleVector slopeHere = load(slopes, k + WIDE);
      DoubleVector slopeNext =
          vanLeer(next.sub(here), load(v2, k + WIDE).mul(r2).sub(next).mul(ratio));
      DoubleVector speed = load(speeds, k);
      DoubleVector forth = speed.fma(lagIn, halfIn);
      DoubleVector back = speed.fma(lagOut, halfOut);
      VectorMask<Double> outwards = splat(0).lt(speed);
      DoubleVector carrier = load(flux, k);
      DoubleVector lowerLeaving =
          lowerSlopeNext
              .fma(back, lowerNext)
              .blend(lowerSlopeHere.fma(forth, lowerHere), outwards)
              .mul(carrier);
      DoubleVector upperLeaving =
          slopeNext.fma(back, next).blend(slopeHere.fma(forth, here), outwards).mul(carrier);
      DoubleVector mass = load(sigmas, k).mul(area);
      DoubleVector lowerGain = load(lowerFlux, k).sub(lowerLeaving);
      DoubleVector upperGain = load(upperFlux, k).sub(upperLeaving);
      store(slopes, k + WIDE, slopeNext);
      store(lowerFlux, k, lowerLeaving);
      store(upperFlux, k, upperLeaving);
      store(lower, k, mass.fma(lowerHere, lowerGain));
      store(upper, k, mass.fma(here, upperGain));
      lowerHere = here;
      lowerNext = next;
      lowerSlopeHere = slopeHere;
      lowerSlopeNext = slopeNext;
    }
  }
}
