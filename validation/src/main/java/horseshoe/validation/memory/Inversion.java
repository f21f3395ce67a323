package horseshoe.validation.memory;

import horseshoe.core.Disc;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Setup;
import horseshoe.core.Units;

/**
 * Turns a radius and a vortensity ratio into a memory time, by inverting the 1D model.
 *
 * <p>With k = 3/2 − β and s the sign of ṙ, the trapped gas stands at Y = R (1 + s k x_s/r) times
 * the disc's own inverse vortensity. That is the value of radius r Y^(1/k), where the planet was a
 * time τ_memory = (r/ṙ)(1 − Y^(1/k)) ago.
 *
 * @param direction s: −1 inward, +1 outward
 * @param smoothing the length of the moving average, in orbits
 * @param sigmaSlope β
 */
record Inversion(
    Setup setup,
    TimeFunction radius,
    TimeFunction ratio,
    double direction,
    double smoothing,
    double sigmaSlope) {

  /** Below this |k| the exponent 1/k turns any noise into nonsense. */
  static final double FLAT = 0.02;

  Inversion withRatio(TimeFunction other) {
    return new Inversion(setup, radius, other, direction, smoothing, sigmaSlope);
  }

  Inversion withSmoothing(double other) {
    return new Inversion(setup, radius, ratio, direction, other, sigmaSlope);
  }

  /**
   * The same with the slope that viscosity has left at the planet by a given time, to first order.
   * Where ν ∝ r^n, ∂lnΣ/∂t = 3 m (m − ½) ν/r² with m = n − β + ½, and β changes at (2 − n) times
   * that rate.
   */
  Inversion withEvolvedSlope(double orbits) {
    Disc disc = setup.disc();
    double r = radius.at(orbits);
    double nu = disc.viscosityAt(r);
    double n = nu > 0 ? Math.log(disc.viscosityAt(Math.E * r) / nu) : 0;
    double m = n - sigmaSlope + 0.5;
    double change = (2 - n) * 3 * m * (m - 0.5) * nu / (r * r) * orbits * Units.ORBIT;
    // Diffusion flattens the vortensity but cannot reverse its gradient, as the first order may.
    double limit = 0.5 * Math.abs(1.5 - sigmaSlope);
    return new Inversion(
        setup, radius, ratio, direction, smoothing, sigmaSlope + Math.clamp(change, -limit, limit));
  }

  /** The memory at a time, from the moving averages. */
  MemorySample at(double orbits) {
    double perOrbit = radius.smoothedSlope(orbits, smoothing);
    double meanRatio = ratio.smoothed(orbits, smoothing);
    double r = radius.at(orbits);
    HorseshoeScales scales = HorseshoeScales.of(setup, r);
    double k = 1.5 - sigmaSlope;
    double excess = meanRatio * (1 + direction * k * scales.halfWidth() / r);
    double memory = r / perOrbit * (1 - Math.pow(excess, 1 / k));
    boolean defined =
        setup.planet().migrates()
            && setup.planet().massRatio() > 0
            && Math.abs(1.5 - setup.disc().sigmaSlope()) >= FLAT
            && excess > 0
            && Double.isFinite(memory);
    return new MemorySample(
        orbits,
        r,
        perOrbit / Units.ORBIT,
        meanRatio,
        defined ? memory : Double.NaN,
        scales.viscousTime() / Units.ORBIT,
        scales.librationTime() / Units.ORBIT);
  }
}
