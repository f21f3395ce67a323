package horseshoe.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Disc;
import horseshoe.core.Units;
import horseshoe.core.Viscosity;
import horseshoe.core.Wind;
import horseshoe.model1d.LocalDisc;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;

class ViscousDiscTest {

  /** ν ∝ r^(2f + ½). There is no flux where ν Σ √r is uniform, and a uniform one where ν Σ is. */
  @Property(seed = "7", tries = 40)
  void steadyDiscsStaySteady(
      @ForAll @DoubleRange(min = 0, max = 0.6) double flaring,
      @ForAll boolean accreting,
      @ForAll @DoubleRange(min = -6, max = -2) double logAlpha,
      @ForAll @DoubleRange(min = 0.1, max = 2.6) double r) {
    double beta = 2 * flaring + (accreting ? 0.5 : 1);
    Disc initial = Setups.disc(0.05, flaring, beta, 8, Math.pow(10, logAlpha));

    LocalDisc late =
        new ViscousDisc(initial, Wind.DEFAULT, 1, Units.ORBIT).at(r, 3000 * Units.ORBIT);

    assertThat(late.surfaceDensity()).isCloseTo(initial.sigmaAt(r), withinPercentage(1e-6));
    assertThat(late.densitySlope()).isCloseTo(beta, within(1e-8));
  }

  @Example
  void shallowDiscFillsUpAsInTheReferenceCode() {
    Disc initial = Setups.disc(0.05, 0.5, 0.5, 8, 1e-3);

    LocalDisc late =
        new ViscousDisc(initial, Wind.DEFAULT, 1, Units.ORBIT).at(1, 3000 * Units.ORBIT);

    assertThat(late.surfaceDensity() / initial.sigma0()).isCloseTo(1.220, within(5e-4));
    assertThat(late.densitySlope()).isCloseTo(0.591, within(5e-4));
  }

  /** With a uniform ν, ∂ ln Σ/∂t = 3 ν β (β − ½)/r² at first. */
  @Example
  void uniformViscosityChangesAPowerLawAtTheAnalyticRateBetweenStepsToo() {
    Disc initial = new Disc(0.05, 0, 2, 1e-3, new Viscosity.Constant(1e-7));
    double time = 10.4 * Units.ORBIT;

    LocalDisc later = new ViscousDisc(initial, Wind.DEFAULT, 1, Units.ORBIT).at(0.8, time);

    assertThat(Math.log(later.surfaceDensity() / initial.sigmaAt(0.8)) / time)
        .isCloseTo(3 * 1e-7 * 2 * 1.5 / (0.8 * 0.8), withinPercentage(0.1));
  }
}
