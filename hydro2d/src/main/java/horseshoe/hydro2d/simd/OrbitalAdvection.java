package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.hydro2d.scheme.Travel;
import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Parabolic advection by the fraction of a cell that is left of a ring's mean motion. {@link
 * Recovery} moves the whole cells as it reads them.
 *
 * <p>Slopes and fluxes are two loops. As one, the chain of dependent instructions is longer than
 * the CPU can look ahead, and it takes a third more time.
 */
final class OrbitalAdvection implements Pass {
  /** The halo that it reads. */
  static final int REACH = 3;

  private final Lanes lanes;
  private final Conserved gas;
  private final double[] ones;
  private final double[] values;

  /** Half of each cell's limited slope. */
  private final double[] slopes;

  OrbitalAdvection(Geometry geometry, Conserved gas) {
    lanes = geometry.lanes;
    this.gas = gas;
    ones = lanes.newRow();
    values = lanes.newRow();
    slopes = lanes.newRow();
    Arrays.fill(ones, 1);
  }

  @Override
  public void run(int j) {
    double courant = gas.travel - Travel.whole(gas.travel);
    slopeLoop(gas.mass, ones);
    fluxLoop(gas.mass, ones, gas.flux, courant);
    for (double[] momentum : gas.carried) {
      slopeLoop(momentum, gas.inverseAfterAzimuthal);
      // Nothing rides on a momentum's outflow, so it goes to a row that is spent and in the cache.
      fluxLoop(momentum, gas.flux, values, courant);
    }
  }

  private void slopeLoop(double[] row, double[] inverse) {
    double[] specific = values;
    double[] halfSlopes = slopes;
    DoubleVector zero = splat(0);
    DoubleVector here = zero;
    DoubleVector below = zero;
    DoubleVector belowSize = zero;
    for (int k = FIRST - REACH * WIDE, end = lanes.end + REACH * WIDE; k < end; k += WIDE) {
      DoubleVector ahead = load(row, k).mul(load(inverse, k));
      DoubleVector above = ahead.sub(here);
      DoubleVector aboveSize = above.abs();
      DoubleVector centred = above.add(below).mul(splat(0.25));
      DoubleVector least = below.blend(above, aboveSize.lt(belowSize));
      least = least.blend(centred, centred.abs().lt(least.abs()));
      store(specific, k, ahead);
      store(halfSlopes, k - WIDE, zero.blend(least, zero.lt(above.mul(below))));
      here = ahead;
      below = above;
      belowSize = aboveSize;
    }
  }

  /**
   * With L and R twice the departures of a cell's two faces from its mean, Colella and Woodward's
   * limiter says that neither may exceed twice the other, and the mean of what flows out is linear
   * in them. Each turn finds one cell's outflow, and updates whichever of that cell and the one
   * behind it now has both of its fluxes.
   */
  private void fluxLoop(double[] row, double[] carrier, double[] outflows, double courant) {
    double[] specific = values;
    double[] halfSlopes = slopes;
    double c = Math.abs(courant);
    DoubleVector perRight = splat((courant > 0 ? (1 - c) * (1 - c) : -c * (1 - c)) / 2);
    DoubleVector perLeft = splat((courant > 0 ? c * (1 - c) : -(1 - c) * (1 - c)) / 2);
    DoubleVector fraction = splat(courant);
    int lag = courant > 0 ? 0 : WIDE;
    DoubleVector zero = splat(0);
    DoubleVector left = zero;
    DoubleVector behind = zero;
    for (int k = FIRST - 2 * WIDE, end = lanes.end + WIDE; k < end; k += WIDE) {
      DoubleVector here = load(specific, k);
      DoubleVector rise = load(specific, k + WIDE).sub(here);
      DoubleVector bend = load(halfSlopes, k + WIDE).sub(load(halfSlopes, k)).mul(splat(2.0 / 3));
      DoubleVector right = rise.sub(bend);
      DoubleVector twiceRight = right.add(right);
      DoubleVector product = twiceRight.mul(left);
      DoubleVector limitedLeft = left.blend(twiceRight, product.lt(left.mul(left)));
      DoubleVector limitedRight = right.blend(left.add(left), product.lt(right.mul(right)));
      DoubleVector mean = limitedLeft.fma(perLeft, limitedRight.fma(perRight, here));
      DoubleVector outflow = here.blend(mean, zero.lt(product)).mul(load(carrier, k));
      store(outflows, k, outflow);
      store(row, k - lag, behind.sub(outflow).fma(fraction, load(row, k - lag)));
      left = rise.add(bend);
      behind = outflow;
    }
  }
}
