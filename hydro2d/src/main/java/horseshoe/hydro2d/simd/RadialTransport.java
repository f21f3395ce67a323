package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.scheme.Rings.AREA;
import static horseshoe.hydro2d.scheme.Rings.EDGE_ARC;
import static horseshoe.hydro2d.scheme.Rings.WIDTH;
import static horseshoe.hydro2d.scheme.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;
import static horseshoe.hydro2d.simd.Vectors.vanLeer;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Van Leer advection across the rings. A call for ring j finds the slopes one ring further out and
 * the fluxes through the outer face, and keeps both for the next call.
 *
 * <p>Three slopes serve five quantities. The two angular momenta are the same row, a column apart.
 * The two radial momenta are the same rows, a ring apart, and their limiters agree because the
 * ratio of neighbouring widths is the same everywhere on a linear or a logarithmic grid.
 */
final class RadialTransport {
  private final Lanes lanes;
  private final double[] rings;
  private final Conserved out;
  private final double widthRatio;
  private final double[] sigmaSlope;
  private final double[] spinSlope;
  private final double[][] uSlopes;
  private final double[] massFlux;
  private final double[][] fluxes;

  /** The numbers of the face in hand: (±1 − u dt / width) / 2 is ±½ + u times these. */
  private double innerLag;

  private double outerLag;
  private double area;

  RadialTransport(Geometry geometry, Conserved out) {
    lanes = geometry.lanes;
    rings = geometry.rings;
    this.out = out;
    widthRatio = at(rings, 0, WIDTH) / at(rings, 1, WIDTH);
    sigmaSlope = lanes.newRow();
    spinSlope = lanes.newRow();
    uSlopes = lanes.newRows(2);
    massFlux = lanes.newRow();
    fluxes = lanes.newRows(4);
  }

  /**
   * Writes the conserved quantities of ring j. They are right from the fourth call of a sweep on,
   * or from ring 0 if the calls began at ring −2.
   */
  void sweep(int j, double dt, Kicked gas) {
    int ring = Math.max(j, -1);
    innerLag = -dt / (2 * at(rings, ring, WIDTH));
    outerLag = -dt / (2 * at(rings, ring + 1, WIDTH));
    area = at(rings, ring, AREA);
    double[] u = gas.u(j + 1);
    massLoop(
        gas.sigma(j), gas.sigma(j + 1), gas.sigma(j + 2), u, dt * at(rings, ring + 1, EDGE_ARC));
    radialLoop(
        gas.sigma(j),
        gas.u(j),
        u,
        gas.u(j + 2),
        gas.u(j + 3),
        uSlopes[j & 1],
        uSlopes[(j + 1) & 1]);
    spinLoop(gas.sigma(j), u, gas.spin(j), gas.spin(j + 1), gas.spin(j + 2));
  }

  private void massLoop(
      double[] sigma0, double[] sigma1, double[] sigma2, double[] speeds, double faceTimesStep) {
    double[] slopes = sigmaSlope;
    double[] flux = massFlux;
    double[] masses = out.mass;
    double[] inverse = out.inverseAfterRadial;
    DoubleVector ratio = splat(widthRatio);
    DoubleVector lagIn = splat(innerLag);
    DoubleVector lagOut = splat(outerLag);
    DoubleVector cellArea = splat(area);
    DoubleVector face = splat(faceTimesStep);
    for (int k = FIRST, end = lanes.end; k < end; k += WIDE) {
      DoubleVector here = load(sigma0, k);
      DoubleVector next = load(sigma1, k);
      DoubleVector u = load(speeds, k);
      DoubleVector slope = vanLeer(next.sub(here), load(sigma2, k).sub(next).mul(ratio));
      DoubleVector outwards = load(slopes, k).fma(u.fma(lagIn, splat(0.5)), here);
      DoubleVector inwards = slope.fma(u.fma(lagOut, splat(-0.5)), next);
      DoubleVector leaving = inwards.blend(outwards, splat(0).lt(u)).mul(u.mul(face));
      DoubleVector mass = here.fma(cellArea, load(flux, k).sub(leaving));
      store(slopes, k, slope);
      store(flux, k, leaving);
      store(masses, k, mass);
      store(inverse, k, splat(1).div(mass));
    }
  }

  /** {@code slopes0} holds the slope at u0, and receives that at u2. */
  private void radialLoop(
      double[] sigma,
      double[] u0,
      double[] u1,
      double[] u2,
      double[] u3,
      double[] slopes0,
      double[] slopes1) {
    double[] flux = massFlux;
    double[] innerFlux = fluxes[Conserved.INNER];
    double[] outerFlux = fluxes[Conserved.OUTER];
    double[] inner = out.momenta[Conserved.INNER];
    double[] outer = out.momenta[Conserved.OUTER];
    DoubleVector ratio = splat(widthRatio);
    DoubleVector lagIn = splat(innerLag);
    DoubleVector lagOut = splat(outerLag);
    DoubleVector cellArea = splat(area);
    for (int k = FIRST, end = lanes.end; k < end; k += WIDE) {
      DoubleVector before = load(u0, k);
      DoubleVector u = load(u1, k);
      DoubleVector after = load(u2, k);
      DoubleVector slope = load(slopes1, k);
      DoubleVector slopeAfter = vanLeer(after.sub(u), load(u3, k).sub(after).mul(ratio));
      DoubleVector forth = u.fma(lagIn, splat(0.5));
      DoubleVector back = u.fma(lagOut, splat(-0.5));
      VectorMask<Double> outwards = splat(0).lt(u);
      DoubleVector carrier = load(flux, k);
      DoubleVector innerLeaving =
          slope.fma(back, u).blend(load(slopes0, k).fma(forth, before), outwards).mul(carrier);
      DoubleVector outerLeaving =
          slopeAfter.fma(back, after).blend(slope.fma(forth, u), outwards).mul(carrier);
      DoubleVector mass = load(sigma, k).mul(cellArea);
      DoubleVector innerGain = load(innerFlux, k).sub(innerLeaving);
      DoubleVector outerGain = load(outerFlux, k).sub(outerLeaving);
      store(slopes0, k, slopeAfter);
      store(innerFlux, k, innerLeaving);
      store(outerFlux, k, outerLeaving);
      store(inner, k, mass.fma(before, innerGain));
      store(outer, k, mass.fma(u, outerGain));
    }
  }

  /** Each turn finds the values of a cell's upper face, which are the next cell's lower ones. */
  private void spinLoop(
      double[] sigma, double[] speeds, double[] spin0, double[] spin1, double[] spin2) {
    double[] slopes = spinSlope;
    double[] flux = massFlux;
    double[] lowerFlux = fluxes[Conserved.LOWER];
    double[] upperFlux = fluxes[Conserved.UPPER];
    double[] lower = out.momenta[Conserved.LOWER];
    double[] upper = out.momenta[Conserved.UPPER];
    DoubleVector ratio = splat(widthRatio);
    DoubleVector lagIn = splat(innerLag);
    DoubleVector lagOut = splat(outerLag);
    DoubleVector cellArea = splat(area);
    DoubleVector lowerSlopeHere = splat(0);
    DoubleVector lowerSlopeNext = lowerSlopeHere;
    for (int k = FIRST - WIDE, end = lanes.end; k < end; k += WIDE) {
      DoubleVector here = load(spin0, k + WIDE);
      DoubleVector next = load(spin1, k + WIDE);
      DoubleVector slopeHere = load(slopes, k + WIDE);
      DoubleVector slopeNext = vanLeer(next.sub(here), load(spin2, k + WIDE).sub(next).mul(ratio));
      DoubleVector u = load(speeds, k);
      DoubleVector forth = u.fma(lagIn, splat(0.5));
      DoubleVector back = u.fma(lagOut, splat(-0.5));
      VectorMask<Double> outwards = splat(0).lt(u);
      DoubleVector carrier = load(flux, k);
      DoubleVector lowerHere = load(spin0, k);
      DoubleVector lowerLeaving =
          lowerSlopeNext
              .fma(back, load(spin1, k))
              .blend(lowerSlopeHere.fma(forth, lowerHere), outwards)
              .mul(carrier);
      DoubleVector upperLeaving =
          slopeNext.fma(back, next).blend(slopeHere.fma(forth, here), outwards).mul(carrier);
      DoubleVector mass = load(sigma, k).mul(cellArea);
      DoubleVector lowerGain = load(lowerFlux, k).sub(lowerLeaving);
      DoubleVector upperGain = load(upperFlux, k).sub(upperLeaving);
      store(slopes, k + WIDE, slopeNext);
      store(lowerFlux, k, lowerLeaving);
      store(upperFlux, k, upperLeaving);
      store(lower, k, mass.fma(lowerHere, lowerGain));
      store(upper, k, mass.fma(here, upperGain));
      lowerSlopeHere = slopeHere;
      lowerSlopeNext = slopeNext;
    }
  }
}
