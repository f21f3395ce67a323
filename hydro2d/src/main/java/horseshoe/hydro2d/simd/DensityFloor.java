package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.larger;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Floor;
import jdk.incubator.vector.DoubleVector;

/** The {@link Floor} of every fluid, and the mass that it adds. */
final class DensityFloor implements Pass {
  private final Geometry geometry;
  private final Outlet outlet;
  private final Ledger ledger;
  private final double[] floors;
  private final double[] sums = Lanes.newSums();

  DensityFloor(Geometry geometry, Outlet outlet, Ledger ledger) {
    this.geometry = geometry;
    this.outlet = outlet;
    this.ledger = ledger;
    floors = Floor.of(geometry.setup);
  }

  @Override
  public void run(int j) {
    if (!outlet.owns(j)) {
      return;
    }
    double added = 0;
    for (int fluid = 0; fluid < floors.length; fluid++) {
      double[] sigma = outlet.ring(j).fields[geometry.fluids.get(fluid).sigma()];
      floorLoop(sigma, floors[fluid]);
      geometry.lanes.wrap(sigma, 1);
      added += Lanes.total(sums, 0);
    }
    ledger.surveys[j][Survey.FLOOR_MASS] = added * at(geometry.tables.ringsAfter, j, AREA);
  }

  private void floorLoop(double[] sigmas, double floor) {
    double[] counted = geometry.lanes.counted;
    DoubleVector least = splat(floor);
    DoubleVector added = splat(0);
    for (int k = FIRST, end = geometry.lanes.end; k < end; k += WIDE) {
      DoubleVector sigma = load(sigmas, k);
      DoubleVector raised = larger(sigma, least);
      added = raised.sub(sigma).fma(load(counted, k), added);
      store(sigmas, k, raised);
    }
    store(sums, 0, added);
  }
}
