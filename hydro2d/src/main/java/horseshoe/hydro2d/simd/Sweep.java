package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.reference.OrbitalAdvection.source;
import static horseshoe.hydro2d.reference.OrbitalAdvection.travel;
import static horseshoe.hydro2d.reference.OrbitalAdvection.whole;

import horseshoe.hydro2d.scheme.Rings;
import horseshoe.hydro2d.scheme.Step;
import horseshoe.hydro2d.scheme.Survey;

/**
 * One thread's share of a step: a single outward pass over a block of rings, with each stage
 * trailing the one before by a ring or two, so that each ring is read and written once.
 *
 * <p>The block's edges need the rings beyond them. Rather than wait for its neighbours, a sweep
 * repeats their work: transport for one ring on each side, and the sources for two or three more.
 */
final class Sweep {
  /** The rows of scratch that a sweep holds, roughly. */
  static final int ROWS = 40;

  private final Geometry geometry;
  private final Gas gas;
  private final Ledger ledger;
  private final int first;
  private final int end;
  private final Kicked kicked;
  private final Sources sources;
  private final RadialTransport radialTransport;
  private final AzimuthalTransport azimuthalTransport;
  private final OrbitalAdvection orbitalAdvection;
  private final Recovery recovery;
  private final TimeStep timeStep;
  private final Gravity gravity;
  private final double[] sums = Lanes.newSums();

  /** Where a neighbour's ring goes when it has been repeated here. */
  private final Ring borrowed;

  /** The sweep of rings {@code first} to {@code end} − 1. */
  Sweep(Geometry geometry, Gas gas, Ledger ledger, int first, int end) {
    this.geometry = geometry;
    this.gas = gas;
    this.ledger = ledger;
    this.first = first;
    this.end = end;
    Conserved conserved = new Conserved(geometry.lanes);
    kicked = new Kicked(geometry.lanes, gas);
    sources = new Sources(geometry);
    radialTransport = new RadialTransport(geometry, conserved);
    azimuthalTransport = new AzimuthalTransport(geometry, conserved);
    orbitalAdvection = new OrbitalAdvection(geometry, conserved);
    recovery = new Recovery(geometry, conserved);
    timeStep = new TimeStep(geometry);
    gravity = new Gravity(geometry);
    borrowed = new Ring(geometry.lanes);
  }

  void advance(double[] step) {
    int lowest = Math.max(first - 1, 0);
    int highest = Math.min(end, geometry.nr - 1);
    int firstEdge = Math.max(lowest - 2, 0);
    sources.begin(step);
    for (int j = firstEdge - 3; j <= highest; j++) {
      kickEdge(j + 3);
      if (j + 2 >= firstEdge) {
        kickRing(j + 2);
      }
      if (j >= Math.max(lowest - 3, -2)) {
        radialTransport.sweep(j, step[Step.DT], kicked);
      }
      if (j >= lowest) {
        Ring ring = j >= first && j < end ? gas.next(j) : borrowed;
        transportAlong(j, step, ring);
        if (j > first) {
          survey(j - 1, gas.next(j - 1), ring, step);
        }
      }
    }
    if (end == geometry.nr) {
      survey(end - 1, gas.next(end - 1), gas.next(end), step);
    }
  }

  private void kickEdge(int j) {
    if (j <= geometry.nr) {
      sources.kickRadially(j, gas.now(j - 1), gas.now(j), gas.now(j + 1), kicked.u(j));
    }
    Walls.reflect(geometry, j, kicked);
  }

  private void kickRing(int j) {
    if (j < geometry.nr) {
      sources.kickAzimuthally(j, gas.now(j), gas.now(j + 1), kicked.spin(j));
    }
    if (j == 0) {
      Walls.mirrorSpin(geometry, 0, -1, kicked);
    } else if (j == geometry.nr) {
      Walls.mirrorSpin(geometry, j - 1, j, kicked);
    }
  }

  private void transportAlong(int j, double[] step, Ring ring) {
    double meanSpin = geometry.lanes.mean(kicked.spin(j), sums);
    double travel =
        travel(geometry.rings, step, meanSpin / Rings.at(geometry.rings, j, Rings.CENTRE), j);
    double whole = whole(travel);
    azimuthalTransport.sweep(j, step[Step.DT], kicked.spin(j), meanSpin);
    orbitalAdvection.sweep(travel - whole);
    recovery.recover(j, step, source(whole, geometry.lanes.cells), ring);
    if (j >= first && j < end && (j == 0 || j == geometry.nr - 1)) {
      Walls.mirror(geometry, j, ring, gas.next(j == 0 ? -1 : j + 1));
    }
  }

  /** Surveys the block as it stands, with no step. */
  void survey(double[] step) {
    for (int j = first; j < end; j++) {
      survey(j, gas.now(j), gas.now(j + 1), step);
    }
  }

  private void survey(int j, Ring ring, Ring beyond, double[] step) {
    double[] survey = ledger.surveys[j];
    ledger.meanVphi[j] = geometry.lanes.mean(ring.v, sums);
    survey[Survey.RATE] = timeStep.rate(j, ring, beyond, ledger.meanVphi[j]);
    gravity.survey(j, ring, geometry.lanes.mean(ring.sigma, sums), step, survey);
  }

  void total() {
    for (int j = first; j < end; j++) {
      Totals.ofRing(geometry, j, gas.now(j), sums, ledger);
    }
  }
}
