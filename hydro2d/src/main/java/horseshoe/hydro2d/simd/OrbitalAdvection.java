package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.halfSign;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;

/**
 * Parabolic advection by the fraction of a cell that is left of a ring's mean motion. {@link
 * Recovery} moves the whole cells as it reads them.
 *
 * <p>The limiters are rewritten without a comparison. Where a cell is no extremum, its slope and
 * the departures δL and δR of its faces from its mean all have the sign of the rises on either
 * side, so only their sizes need be found. Colella and Woodward's conditions then say δL ≤ 2δR and
 * δR ≤ 2δL, and each minimum is an absolute value: 2 min(a, b) = a + b − |a − b|.
 */
final class OrbitalAdvection {
  /** The halo that it reads. */
  static final int REACH = 3;

  private final Lanes lanes;
  private final Conserved gas;
  private final double[] ones;
  private final double[] courants;

  OrbitalAdvection(Geometry geometry, Conserved gas) {
    lanes = geometry.lanes;
    this.gas = gas;
    ones = lanes.newRow();
    courants = lanes.newRow();
    Arrays.fill(ones, 1);
  }

  void sweep(double courant) {
    Arrays.fill(courants, courant);
    advectLoop(gas.mass, ones, courants, gas.flux, courant);
    for (double[] momentum : gas.momenta) {
      advectLoop(momentum, gas.inverseAfterAzimuthal, gas.flux, courants, courant);
    }
  }

  private void advectLoop(
      double[] row, double[] inverse, double[] carrier, double[] fluxes, double courant) {
    double c = Math.abs(courant);
    // The outflow's mean is q + right δR + left δL. These are those weights for 2δR and 2δL.
    double right = (courant > 0 ? (1 - c) * (1 - c) : -c * (1 - c)) / 2;
    double left = (courant > 0 ? c * (1 - c) : -(1 - c) * (1 - c)) / 2;
    DoubleVector perRight = splat(right / 2 + left);
    DoubleVector perLeft = splat(left / 2 + right);
    DoubleVector perRightExcess = splat(-right / 2);
    DoubleVector perLeftExcess = splat(-left / 2);
    int lag = (courant > 0 ? 2 : 3) * WIDE;
    DoubleVector here = splat(0);
    DoubleVector next = here;
    DoubleVector size = here;
    DoubleVector sign = here;
    DoubleVector trend = here;
    DoubleVector slope = here;
    DoubleVector toLeft = here;
    DoubleVector entering = here;
    for (int k = FIRST - REACH * WIDE, end = lanes.end + REACH * WIDE; k < end; k += WIDE) {
      DoubleVector ahead = load(row, k).mul(load(inverse, k));
      DoubleVector rise = ahead.sub(next);
      DoubleVector sizeAhead = rise.abs();
      DoubleVector signAhead = halfSign(rise);
      DoubleVector trendNext = sign.add(signAhead);
      DoubleVector sum = size.add(sizeAhead);
      DoubleVector skew = sum.fma(splat(-0.5), size.sub(sizeAhead).abs());
      DoubleVector slopeNext = sum.sub(skew).sub(skew.abs()).mul(trendNext.abs());
      DoubleVector bend = slopeNext.sub(slope).mul(splat(1.0 / 6));
      DoubleVector toRight = size.sub(bend);
      DoubleVector rightExcess = toLeft.fma(splat(-2), toRight).abs();
      DoubleVector leftExcess = toRight.fma(splat(-2), toLeft).abs();
      DoubleVector departure =
          rightExcess.fma(
              perRightExcess,
              leftExcess.fma(perLeftExcess, toRight.fma(perRight, toLeft.mul(perLeft))));
      DoubleVector leaving = trend.fma(departure, here).mul(load(carrier, k));
      store(fluxes, k, leaving);
      store(row, k - lag, load(row, k - lag).add(entering.sub(leaving)));
      toLeft = size.add(bend);
      here = next;
      next = ahead;
      size = sizeAhead;
      sign = signAhead;
      trend = trendNext;
      slope = slopeNext;
      entering = leaving;
    }
  }
}
