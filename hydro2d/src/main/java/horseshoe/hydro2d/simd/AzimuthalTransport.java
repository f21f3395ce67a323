package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.halfSign;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;
import static horseshoe.hydro2d.simd.Vectors.vanLeer;

import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.scheme.Travel;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Van Leer advection by what is left of v beside its ring mean. Each turn of a loop loads a cell,
 * finds the flux two faces behind it, and updates the cell behind that face.
 */
final class AzimuthalTransport implements Pass {
  /**
   * The halo that it reads: two cells of its own, and three that it prepares for the next sweep.
   */
  static final int REACH = 2 + OrbitalAdvection.REACH;

  private final Geometry geometry;
  private final Lanes lanes;
  private final Conserved gas;
  private final Rows along;
  private final double[] sums = Lanes.newSums();

  /** (±1 − Courant number)/2 on each face: the upwind value is this many slopes from the mean. */
  private final double[] lags;

  AzimuthalTransport(Geometry geometry, Conserved gas, Flow flow) {
    this.geometry = geometry;
    this.gas = gas;
    lanes = geometry.lanes;
    along = flow.read(flow.crossingOf(gas.fluid) + 1);
    lags = lanes.newRow();
  }

  @Override
  public void run(int j) {
    double[] rings = geometry.tables.ringsBefore;
    double[] speeds = along.at(j);
    double meanV = lanes.mean(speeds, sums);
    gas.travel = Travel.cells(rings, geometry.step, meanV, j);
    lanes.wrap(speeds, REACH);
    lanes.wrap(gas.mass, REACH);
    lanes.wrap(gas.inverseAfterRadial, REACH);
    for (double[] row : gas.carried) {
      lanes.wrap(row, REACH);
    }
    massLoop(speeds, meanV, geometry.dt() * Rings.at(rings, j, Rings.PER_ARC));
    for (double[] row : gas.carried) {
      carriedLoop(row);
    }
  }

  private void massLoop(double[] speeds, double meanV, double courantPerSpeed) {
    double[] masses = gas.mass;
    double[] flux = gas.flux;
    double[] lag = lags;
    double[] inverse = gas.inverseAfterAzimuthal;
    DoubleVector mean = splat(meanV);
    DoubleVector scale = splat(courantPerSpeed);
    DoubleVector behind = splat(0);
    DoubleVector here = behind;
    DoubleVector slopeBehind = behind;
    DoubleVector entering = behind;
    for (int k = FIRST - REACH * WIDE, end = lanes.end + REACH * WIDE; k < end; k += WIDE) {
      DoubleVector ahead = load(masses, k);
      DoubleVector slope = vanLeer(here.sub(behind), ahead.sub(here));
      DoubleVector courant = load(speeds, k - WIDE).sub(mean).mul(scale);
      DoubleVector offset = courant.fma(splat(-0.5), halfSign(courant));
      VectorMask<Double> forwards = splat(0).lt(courant);
      DoubleVector leaving =
          slope.blend(slopeBehind, forwards).fma(offset, here.blend(behind, forwards)).mul(courant);
      DoubleVector mass = behind.add(entering.sub(leaving));
      store(lag, k, offset);
      store(flux, k, leaving);
      store(masses, k - 2 * WIDE, mass);
      store(inverse, k - 2 * WIDE, splat(1).div(mass));
      behind = here;
      here = ahead;
      slopeBehind = slope;
      entering = leaving;
    }
  }

  private void carriedLoop(double[] amounts) {
    double[] inverse = gas.inverseAfterRadial;
    double[] flux = gas.flux;
    double[] lag = lags;
    DoubleVector behind = splat(0);
    DoubleVector here = behind;
    DoubleVector below = behind;
    DoubleVector slopeBehind = behind;
    DoubleVector entering = behind;
    for (int k = FIRST - REACH * WIDE, end = lanes.end + REACH * WIDE; k < end; k += WIDE) {
      DoubleVector ahead = load(amounts, k).mul(load(inverse, k));
      DoubleVector above = ahead.sub(here);
      DoubleVector slope = vanLeer(below, above);
      DoubleVector carrier = load(flux, k);
      VectorMask<Double> forwards = splat(0).lt(carrier);
      DoubleVector leaving =
          slope
              .blend(slopeBehind, forwards)
              .fma(load(lag, k), here.blend(behind, forwards))
              .mul(carrier);
      store(amounts, k - 2 * WIDE, load(amounts, k - 2 * WIDE).add(entering.sub(leaving)));
      behind = here;
      here = ahead;
      below = above;
      slopeBehind = slope;
      entering = leaving;
    }
  }
}
