package horseshoe.validation.compare;

import horseshoe.core.Disc;
import horseshoe.core.HorseshoeScales;
import horseshoe.model1d.LocalDisc;
import horseshoe.model1d.MigratingPlanet;
import horseshoe.model1d.MigrationSolver;
import horseshoe.model1d.Model;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.MemorySample;

/**
 * A test of the 1D model's full torque law, apart from any rule for the trapped gas. The run's
 * dynamical torque is set over what the law gives for the run's own radius, rate and I_lib/I_cross
 * in the initial disc, so a law that is exact gives 1.
 *
 * @param lessStatic where the dynamical torque is the total less the model's static torque
 * @param lessLindblad where it is the total less the Lindblad part of that alone
 */
public record TorqueLaw(double lessStatic, double lessLindblad) {

  /** The test at one sample; NaN for a planet to which the 1D model does not apply. */
  public static TorqueLaw at(Measurement run, MemorySample sample) {
    if (!Comparison.applies(run.setup())) {
      return new TorqueLaw(Double.NaN, Double.NaN);
    }
    double law = rateByLaw(run, sample);
    double viscosity = run.setup().disc().viscosityAt(sample.radius());
    // Without viscosity the static corotation torque is saturated.
    return new TorqueLaw(
        (sample.rate() - staticRate(run, sample, viscosity)) / law,
        (sample.rate() - staticRate(run, sample, 0)) / law);
  }

  /**
   * Γ_dyn = −s ¼ r Ω³ (I_lib − I_cross)(x_s³ − y_s³) over ½ q r Ω, with y_s = (x_s − v τ_lib/2)₊.
   */
  private static double rateByLaw(Measurement run, MemorySample sample) {
    Disc disc = run.setup().disc();
    HorseshoeScales scales = run.seen().scalesAt(sample.orbits());
    double r = sample.radius();
    double omega = Math.pow(r, -1.5);
    double s = Math.signum(sample.rate());
    double x = scales.halfWidth();
    double y = Math.max(x - Math.abs(sample.rate()) * scales.librationTime() / 2, 0);
    double crossing = 2 * disc.sigmaAt(r) / omega * (1 + s * (1.5 - disc.sigmaSlope()) * x / r);
    double mass = run.setup().planet().massRatioAt(sample.orbits());
    return -s
        * omega
        * omega
        * crossing
        * (sample.ratio() - 1)
        * (x * x * x - y * y * y)
        / (2 * mass);
  }

  private static double staticRate(Measurement run, MemorySample sample, double viscosity) {
    Disc disc = run.setup().disc();
    double r = sample.radius();
    double h = disc.aspectRatioAt(r);
    double alpha = viscosity / (h * h * Math.sqrt(r));
    return MigrationSolver.of(Model.NONE)
        .withSoftening(run.setup().planet().smoothingInHeights(h))
        .solve(
            new LocalDisc(disc.sigmaAt(r), h, disc.sigmaSlope(), 1 - 2 * disc.flaring(), alpha),
            new MigratingPlanet(run.setup().planet().massRatioAt(sample.orbits()), r, r))
        .rate();
  }
}
