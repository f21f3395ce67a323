package horseshoe.validation.memory;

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
    Observations seen, TimeFunction ratio, double direction, double smoothing, double sigmaSlope) {

  /** Below this |k| the exponent 1/k turns any noise into nonsense. */
  static final double FLAT = 0.02;

  Inversion withRatio(TimeFunction other) {
    return new Inversion(seen, other, direction, smoothing, sigmaSlope);
  }

  Inversion withSmoothing(double other) {
    return new Inversion(seen, ratio, direction, other, sigmaSlope);
  }

  /** The same with the slope that viscosity has left at the planet by a given time. */
  Inversion withEvolvedSlope(double orbits) {
    double change =
        new UndisturbedDisc(seen.setup().disc()).slopeChange(seen.radius().at(orbits), orbits);
    // Diffusion flattens the vortensity but cannot reverse its gradient, as the first order may.
    double limit = 0.5 * Math.abs(1.5 - sigmaSlope);
    return new Inversion(
        seen, ratio, direction, smoothing, sigmaSlope + Math.clamp(change, -limit, limit));
  }

  /** The memory at a time, from the moving averages. */
  MemorySample at(double orbits) {
    Setup setup = seen.setup();
    TimeFunction radius = seen.radius();
    double perOrbit = radius.smoothedSlope(orbits, smoothing);
    double meanRatio = ratio.smoothed(orbits, smoothing);
    double r = radius.at(orbits);
    HorseshoeScales scales = seen.scalesAt(orbits);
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
