package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Profiles;
import horseshoe.hydro2d.scheme.Relaxation;
import horseshoe.hydro2d.scheme.Term;
import java.util.function.IntFunction;
import jdk.incubator.vector.DoubleVector;

/** Any {@link Term}: a cell's new value is linear in its old one and in its Σ. */
final class TermPass implements Pass {
  private final Geometry geometry;
  private final double[] profiles;
  private final int own;
  private final IntFunction<double[]> sigma;
  private final IntFunction<double[]> before;
  private final IntFunction<double[]> after;

  private TermPass(
      Geometry geometry,
      Term term,
      double[] profiles,
      IntFunction<double[]> sigma,
      IntFunction<double[]> before,
      IntFunction<double[]> after) {
    this.geometry = geometry;
    this.profiles = profiles;
    own = geometry.tables.slotOf(term);
    this.sigma = sigma;
    this.before = before;
    this.after = after;
  }

  static Pass beforeTransport(Geometry geometry, Term term, Flow flow) {
    int slot = FluidSlots.slotOf(geometry.setup, term.field());
    IntFunction<double[]> sigma = flow.read(FluidSlots.holding(geometry.fluids, slot).sigma())::at;
    return new TermPass(
        geometry,
        term,
        geometry.tables.profilesBefore,
        sigma,
        flow.read(slot)::at,
        flow.write(slot)::at);
  }

  static Pass afterTransport(Geometry geometry, Term term, Outlet outlet) {
    int slot = FluidSlots.slotOf(geometry.setup, term.field());
    IntFunction<double[]> sigma = outlet.rowsOf(FluidSlots.holding(geometry.fluids, slot).sigma());
    IntFunction<double[]> field = outlet.rowsOf(slot);
    return new TermPass(geometry, term, geometry.tables.profilesAfter, sigma, field, field);
  }

  @Override
  public void run(int j) {
    int slots = geometry.tables.slots;
    double share = Relaxation.termShare(profiles, slots, own, j, geometry.dt());
    termLoop(
        before.apply(j),
        sigma.apply(j),
        after.apply(j),
        1 - share,
        share * Profiles.at(profiles, slots, own, j, Profiles.TARGET_PER_MASS),
        (1 - share) * geometry.dt() * Profiles.at(profiles, slots, own, j, Profiles.PUSH));
  }

  private void termLoop(
      double[] from, double[] sigmas, double[] to, double kept, double perMass, double added) {
    DoubleVector keep = splat(kept);
    DoubleVector gain = splat(perMass);
    DoubleVector push = splat(added);
    for (int k = FIRST - WIDE, end = geometry.lanes.end + WIDE; k < end; k += WIDE) {
      store(to, k, load(from, k).fma(keep, load(sigmas, k).fma(gain, push)));
    }
  }
}
