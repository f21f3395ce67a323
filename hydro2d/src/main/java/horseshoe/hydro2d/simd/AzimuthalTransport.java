package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.scheme.Rings.ARC;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.at;
import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.halfSign;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;
import static horseshoe.hydro2d.simd.Vectors.vanLeer;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorMask;

/**
 * Van Leer advection by what is left of v beside its ring mean. Each turn of a loop loads a cell,
 * finds the flux two faces behind it, and updates the cell behind that face.
 */
final class AzimuthalTransport {
  /**
   * The halo that it reads: two cells of its own, and three that it prepares for the next sweep.
   */
  static final int REACH = 2 + OrbitalAdvection.REACH;

  private final Lanes lanes;
  private final double[] rings;
  private final Conserved gas;

  /** (±1 − Courant number)/2 on each face: the upwind value is this many slopes from the mean. */
  private final double[] lags;

  AzimuthalTransport(Geometry geometry, Conserved gas) {
    lanes = geometry.lanes;
    rings = geometry.rings;
    this.gas = gas;
    lags = lanes.newRow();
  }

  /**
   * Advects ring j, whose r v after the sources is {@code spin}, with the mean {@code meanSpin}.
   */
  void sweep(int j, double dt, double[] spin, double meanSpin) {
    lanes.wrap(gas.mass, REACH);
    lanes.wrap(gas.inverseAfterRadial, REACH);
    massLoop(spin, meanSpin, dt / (at(rings, j, ARC) * at(rings, j, CENTRE)));
    for (double[] momentum : gas.momenta) {
      lanes.wrap(momentum, REACH);
      momentumLoop(momentum);
    }
  }

  private void massLoop(double[] spin, double meanSpin, double courantPerSpin) {
    double[] masses = gas.mass;
    double[] flux = gas.flux;
    double[] lag = lags;
    double[] inverse = gas.inverseAfterAzimuthal;
    DoubleVector mean = splat(meanSpin);
    DoubleVector scale = splat(courantPerSpin);
    DoubleVector behind = splat(0);
    DoubleVector here = behind;
    DoubleVector slopeBehind = behind;
    DoubleVector entering = behind;
    for (int k = FIRST - REACH * WIDE, end = lanes.end + REACH * WIDE; k < end; k += WIDE) {
      DoubleVector ahead = load(masses, k);
      DoubleVector slope = vanLeer(here.sub(behind), ahead.sub(here));
      DoubleVector courant = load(spin, k - WIDE).sub(mean).mul(scale);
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

  private void momentumLoop(double[] momenta) {
    double[] inverse = gas.inverseAfterRadial;
    double[] flux = gas.flux;
    double[] lag = lags;
    DoubleVector behind = splat(0);
    DoubleVector here = behind;
    DoubleVector below = behind;
    DoubleVector slopeBehind = behind;
    DoubleVector entering = behind;
    for (int k = FIRST - REACH * WIDE, end = lanes.end + REACH * WIDE; k < end; k += WIDE) {
      DoubleVector ahead = load(momenta, k).mul(load(inverse, k));
      DoubleVector above = ahead.sub(here);
      DoubleVector slope = vanLeer(below, above);
      DoubleVector carrier = load(flux, k);
      VectorMask<Double> forwards = splat(0).lt(carrier);
      DoubleVector leaving =
          slope
              .blend(slopeBehind, forwards)
              .fma(load(lag, k), here.blend(behind, forwards))
              .mul(carrier);
      store(momenta, k - 2 * WIDE, load(momenta, k - 2 * WIDE).add(entering.sub(leaving)));
      behind = here;
      here = ahead;
      below = above;
      slopeBehind = slope;
      entering = leaving;
    }
  }
}
