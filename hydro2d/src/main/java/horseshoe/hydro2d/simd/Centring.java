package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Rotation;
import jdk.incubator.vector.DoubleVector;

/** {@link Rotation#centring}, added to the rows of u that the forces have just written. */
final class Centring implements Pass {
  private final Geometry geometry;
  private final Rows oldV;
  private final Rows u;
  private final Rows v;

  Centring(Geometry geometry, FluidSlots fluid, State state, Flow flow) {
    this.geometry = geometry;
    oldV = state.rowsOf(fluid.v());
    u = flow.read(fluid.u());
    v = flow.read(fluid.v());
  }

  @Override
  public void run(int j) {
    if (j > 0 && j < geometry.nr) {
      centringLoop(j, oldV.at(j - 1), oldV.at(j), v.at(j - 1), v.at(j), u.at(j));
      geometry.lanes.wrap(u.at(j), 1);
    }
  }

  private void centringLoop(
      int j, double[] oldIn, double[] oldOut, double[] newIn, double[] newOut, double[] radial) {
    double[] rings = geometry.tables.ringsBefore;
    DoubleVector offset =
        splat(Rotation.edgeSpeed(rings, j, 8 * geometry.step[Step.FRAME_RATE], 0));
    DoubleVector scale = splat(geometry.dt() * Rotation.centring(rings, j, 0, 0.25));
    DoubleVector oldLower = load(oldIn, FIRST).add(load(oldOut, FIRST));
    DoubleVector newLower = load(newIn, FIRST).add(load(newOut, FIRST));
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector oldUpper = load(oldIn, k + WIDE).add(load(oldOut, k + WIDE));
      DoubleVector newUpper = load(newIn, k + WIDE).add(load(newOut, k + WIDE));
      DoubleVector before = oldLower.add(oldUpper);
      DoubleVector after = newLower.add(newUpper);
      DoubleVector sum = after.add(before).add(offset);
      store(radial, k, after.sub(before).mul(scale).fma(sum, load(radial, k)));
      oldLower = oldUpper;
      newLower = newUpper;
    }
  }
}
