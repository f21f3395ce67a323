package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.INTERIOR;
import static horseshoe.hydro2d.layout.Rings.PER_ARC;
import static horseshoe.hydro2d.layout.Rings.PER_CENTRE;
import static horseshoe.hydro2d.layout.Rings.PER_GAP;
import static horseshoe.hydro2d.layout.Rings.PER_WIDTH;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Crossing;
import jdk.incubator.vector.DoubleVector;

/** The {@link Crossing} speeds of one fluid. */
final class CrossingSpeeds implements Pass {
  private final Geometry geometry;
  private final double[] rings;
  private final double leadPerStep;
  private final Rows u;
  private final Rows v;
  private final Rows across;
  private final Rows along;
  private final double[] sums = Lanes.newSums();

  CrossingSpeeds(Geometry geometry, FluidSlots fluid, Flow flow) {
    this.geometry = geometry;
    rings = geometry.tables.ringsBefore;
    leadPerStep = Crossing.leadPerStep(geometry.setup.numerics().timeOrder());
    u = flow.read(fluid.u());
    v = flow.read(fluid.v());
    across = flow.write(flow.crossingOf(fluid));
    along = flow.write(flow.crossingOf(fluid) + 1);
  }

  @Override
  public void run(int j) {
    double lead = leadPerStep * geometry.dt();
    if (j >= 0 && j <= geometry.nr) {
      acrossLoop(j, lead, u.at(j - 1), u.at(j), u.at(j + 1), across.at(j));
    }
    if (geometry.isActive(j)) {
      double mean = geometry.lanes.mean(v.at(j), sums);
      alongLoop(
          j, lead, mean, u.at(j), u.at(j + 1), v.at(j - 1), v.at(j), v.at(j + 1), along.at(j));
    }
  }

  private void acrossLoop(
      int j, double lead, double[] inner, double[] here, double[] outer, double[] speeds) {
    DoubleVector perRise = splat(-0.5 * lead * at(rings, j, PER_GAP) * at(rings, j, INTERIOR));
    DoubleVector mesh = splat(Crossing.radial(rings, j, 0, geometry.step[Step.EXPANSION], 0, 0));
    DoubleVector one = splat(1);
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector rise = load(outer, k).sub(load(inner, k));
      store(speeds, k, load(here, k).fma(rise.fma(perRise, one), mesh));
    }
  }

  private void alongLoop(
      int j,
      double lead,
      double meanV,
      double[] uIn,
      double[] uOut,
      double[] vIn,
      double[] here,
      double[] vOut,
      double[] speeds) {
    double perU = 0.5 * lead * at(rings, j, PER_CENTRE);
    double perSpin = 0.5 * perU * at(rings, j, PER_WIDTH);
    DoubleVector perHere = splat(perU);
    DoubleVector perIn = splat(perSpin * at(rings, j - 1, CENTRE));
    DoubleVector perOut = splat(-perSpin * at(rings, j + 1, CENTRE));
    DoubleVector perRise = splat(-0.5 * lead * at(rings, j, PER_ARC));
    DoubleVector mean = splat(meanV);
    DoubleVector behind = load(uIn, FIRST - WIDE).add(load(uOut, FIRST - WIDE));
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector radial = load(uIn, k).add(load(uOut, k));
      DoubleVector speed = load(here, k);
      DoubleVector lag = load(vIn, k).fma(perIn, load(vOut, k).fma(perOut, speed.mul(perHere)));
      DoubleVector rise = load(here, k + WIDE).sub(load(here, k - WIDE)).mul(perRise);
      store(speeds, k, speed.add(radial.add(behind).fma(lag, speed.sub(mean).mul(rise))));
      behind = radial;
    }
  }
}
