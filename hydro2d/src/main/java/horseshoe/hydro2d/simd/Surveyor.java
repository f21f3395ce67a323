package horseshoe.hydro2d.simd;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Survey;

/** Writes each of a block's rings into the ledger. */
final class Surveyor implements Pass {
  private final Geometry geometry;
  private final Outlet outlet;
  private final Ledger ledger;
  private final TimeStep timeStep;
  private final Pulls pulls;
  private final double[] sums = Lanes.newSums();

  Surveyor(Geometry geometry, Outlet outlet, Ledger ledger) {
    this.geometry = geometry;
    this.outlet = outlet;
    this.ledger = ledger;
    timeStep = new TimeStep(geometry);
    pulls = new Pulls(geometry);
  }

  @Override
  public void run(int j) {
    Ring ring = outlet.ring(j);
    double rate = 0;
    for (int index = 0; index < geometry.fluids.size(); index++) {
      FluidSlots fluid = geometry.fluids.get(index);
      double meanV = geometry.lanes.mean(ring.fields[fluid.v()], sums);
      ledger.meanV[index][j] = meanV;
      rate = Math.max(rate, timeStep.rate(j, fluid, ring, outlet.ring(j + 1), meanV));
    }
    ledger.surveys[j][Survey.RATE] = rate;
    pulls.survey(j, ring, ledger.surveys[j]);
  }
}
