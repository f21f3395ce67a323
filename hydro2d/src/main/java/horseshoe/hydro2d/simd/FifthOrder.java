package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.SHARP;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.scheme.Reconstruction;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/** Adds {@link Reconstruction#fifthOrder} to the radial fluxes of the two angular momenta. */
final class FifthOrder {
  private final Geometry geometry;
  private final double[] rings;
  private final Conserved out;
  private final Rows v;

  /** The bends of r v in the four rings round a face. */
  private final Rows bends;

  /** The last ring whose bend has been found. */
  private int found;

  FifthOrder(Geometry geometry, Conserved out, Rows v) {
    this.geometry = geometry;
    this.out = out;
    this.v = v;
    rings = geometry.tables.ringsBefore;
    bends = Rows.window(geometry, 4);
  }

  void begin() {
    found = Integer.MIN_VALUE;
  }

  /** Corrects what has just left ring j through its outer face. */
  void correct(int j, double[] speeds, double[] massFlux, double[][] fluxes) {
    if (!isSharp(j + 1) && !isSharp(j + 2) && !isSharp(j + 3)) {
      return;
    }
    for (int ring = Math.max(found + 1, j + 1); ring <= j + 2; ring++) {
      bendLoop(ring, v.at(ring - 1), v.at(ring), v.at(ring + 1), bends.at(ring));
    }
    found = j + 2;
    if (isSharp(j + 1)) {
      correctLoop(
          speeds, massFlux, fluxes, bends.at(j - 1), bends.at(j), bends.at(j + 1), bends.at(j + 2));
    }
  }

  private boolean isSharp(int face) {
    return face < geometry.nr && at(rings, face, SHARP) > 0;
  }

  private void bendLoop(int j, double[] inner, double[] here, double[] outer, double[] bend) {
    DoubleVector perInner = splat(Reconstruction.bend(rings, j, -at(rings, j - 1, CENTRE), 0));
    DoubleVector perHere = splat(at(rings, j, CENTRE) * Reconstruction.bend(rings, j, 1, -1));
    DoubleVector perOuter = splat(Reconstruction.bend(rings, j, 0, at(rings, j + 1, CENTRE)));
    for (int k = FIRST, end = geometry.lanes.end + WIDE; k < end; k += WIDE) {
      DoubleVector sides = load(inner, k).fma(perInner, load(outer, k).mul(perOuter));
      store(bend, k, load(here, k).fma(perHere, sides));
    }
  }

  private void correctLoop(
      double[] speeds,
      double[] massFlux,
      double[][] fluxes,
      double[] bend0,
      double[] bend1,
      double[] bend2,
      double[] bend3) {
    double[] lowerFlux = fluxes[Conserved.LOWER];
    double[] upperFlux = fluxes[Conserved.UPPER];
    double[] lower = out.carried[Conserved.LOWER];
    double[] upper = out.carried[Conserved.UPPER];
    DoubleVector behind = splat(Reconstruction.fifthOrder(1, 0, 0));
    DoubleVector left = splat(Reconstruction.fifthOrder(0, 1, 0));
    DoubleVector entered = splat(Reconstruction.fifthOrder(0, 0, 1));
    DoubleVector lowerOutwards = splat(0);
    DoubleVector lowerInwards = lowerOutwards;
    for (int k = FIRST - WIDE, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector inner = load(bend1, k + WIDE);
      DoubleVector outer = load(bend2, k + WIDE);
      DoubleVector outwards =
          load(bend0, k + WIDE).fma(behind, inner.fma(left, outer.mul(entered)));
      DoubleVector inwards = load(bend3, k + WIDE).fma(behind, outer.fma(left, inner.mul(entered)));
      VectorMask<Double> leaves = splat(0).lt(load(speeds, k));
      DoubleVector carrier = load(massFlux, k);
      DoubleVector moreLower = lowerInwards.blend(lowerOutwards, leaves).mul(carrier);
      DoubleVector moreUpper = inwards.blend(outwards, leaves).mul(carrier);
      store(lowerFlux, k, load(lowerFlux, k).add(moreLower));
      store(upperFlux, k, load(upperFlux, k).add(moreUpper));
      store(lower, k, load(lower, k).sub(moreLower));
      store(upper, k, load(upper, k).sub(moreUpper));
      lowerOutwards = outwards;
      lowerInwards = inwards;
    }
  }
}
