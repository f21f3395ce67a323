package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;
import static horseshoe.hydro2d.simd.Vectors.vanLeer;

import horseshoe.core.Field;
import jdk.incubator.vector.DoubleVector;

/** The radial transport of one field that rides on a fluid's mass flux. */
final class RadialRider {
  private final Geometry geometry;
  private final Rows sigma;
  private final Rows field;
  private final boolean amount;
  private final double[] carried;
  private final RadialFace face;

  /** The field per mass, in the three rings that a call reads. */
  private final Rows specific;

  private final double[] slopes;
  private final double[] fluxes;
  private boolean started;

  RadialRider(Geometry geometry, Conserved out, int slot, Flow flow) {
    this.geometry = geometry;
    sigma = flow.read(out.fluid.sigma());
    field = flow.read(slot);
    amount = geometry.fields.get(slot).kind() == Field.Kind.AMOUNT;
    carried = out.rider(slot);
    face = new RadialFace(geometry.tables.ringsBefore);
    specific = amount ? Rows.window(geometry, 3) : field;
    slopes = geometry.lanes.newRow();
    fluxes = geometry.lanes.newRow();
  }

  void begin() {
    started = false;
  }

  void sweep(int j, double[] speeds, double[] massFlux) {
    for (int ring = started ? j + 2 : j; amount && ring <= j + 2; ring++) {
      specificLoop(field.at(ring), sigma.at(ring), specific.at(ring));
    }
    started = true;
    face.describe(j, geometry.dt(), 1);
    riderLoop(
        j, sigma.at(j), speeds, massFlux, specific.at(j), specific.at(j + 1), specific.at(j + 2));
  }

  private void specificLoop(double[] amounts, double[] sigmas, double[] perMass) {
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      store(perMass, k, load(amounts, k).div(load(sigmas, k)));
    }
  }

  private void riderLoop(
      int j,
      double[] sigmas,
      double[] speeds,
      double[] massFlux,
      double[] q0,
      double[] q1,
      double[] q2) {
    double[] slope0 = slopes;
    double[] flux = fluxes;
    double[] amounts = carried;
    DoubleVector ratio = splat(face.ratio);
    DoubleVector lagIn = splat(face.innerLag);
    DoubleVector lagOut = splat(face.outerLag);
    DoubleVector halfIn = splat(face.innerHalf);
    DoubleVector halfOut = splat(face.outerHalf);
    DoubleVector area = splat(at(geometry.tables.ringsBefore, j, AREA));
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector here = load(q0, k);
      DoubleVector next = load(q1, k);
      DoubleVector speed = load(speeds, k);
      DoubleVector slope = vanLeer(next.sub(here), load(q2, k).sub(next).mul(ratio));
      DoubleVector outwards = load(slope0, k).fma(speed.fma(lagIn, halfIn), here);
      DoubleVector inwards = slope.fma(speed.fma(lagOut, halfOut), next);
      DoubleVector leaving = inwards.blend(outwards, splat(0).lt(speed)).mul(load(massFlux, k));
      store(amounts, k, load(sigmas, k).mul(area).fma(here, load(flux, k).sub(leaving)));
      store(slope0, k, slope);
      store(flux, k, leaving);
    }
  }
}
