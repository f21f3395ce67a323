package horseshoe.validation.memory;

import static horseshoe.validation.ModelRun.paper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.BadInputException;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.validation.AzimuthWindow;
import horseshoe.validation.ModelRun;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasurementTest {
  private static final ModelRun PAPER = ModelRun.of(ModelRun.FINE);

  private static double crossingBehind(double phi) {
    return phi > -0.3 && phi < 0 ? 0 : 1;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 10, 100})
  void aLateMemoryTrackGivesBackTheMemoryOfItsModel(int stride) {
    Measurement run = PAPER.thinned(stride).measure();
    HorseshoeScales scales = HorseshoeScales.of(PAPER.setup(), PAPER.points().get(2500).radius());
    double expected = 0.4 * (scales.viscousTime() - scales.librationTime() / 2);
    assertThat(run.memoryTime().value()).isCloseTo(expected / Units.ORBIT, withinPercentage(0.5));
    assertThat(run.memoryOverViscous().value()).isCloseTo(0.39, within(0.003));
    assertThat(run.verdict()).isEqualTo("sound");
  }

  @Test
  void theRateIsPerUnitOfCodeTime() {
    assertThat(PAPER.measure().curve().get(2000).rate())
        .isCloseTo(PAPER.points().get(2000).rate(), withinPercentage(0.1));
  }

  /** 400 trials have a standard error of 2.3 %, and the limits are three of those from 68.3 %. */
  @ParameterizedTest
  @ValueSource(doubles = {0, 10, 30})
  void theErrorBarCoversTheTruthAsOftenAsItClaims(double correlationOrbits) {
    Random random = new Random(1);
    int trials = 400;
    int covered = 0;
    for (int trial = 0; trial < trials; trial++) {
      Estimate factor = PAPER.noisy(random, correlationOrbits).thinned(2).measure().memoryFactor();
      covered += Math.abs(factor.value() - 0.4) <= factor.errorOnItsGrid() ? 1 : 0;
    }
    assertThat(covered / (double) trials).isBetween(0.613, 0.753);
  }

  @Test
  void theErrorBarAllowsForTheViscousChangeOfTheDensitySlope() {
    Estimate factor = ModelRun.of(paper(0.5, 1e-4, 3000)).measure().memoryFactor();
    assertThat(factor.discEvolution())
        .isCloseTo(Math.abs(factor.value() - 0.4), withinPercentage(25));
  }

  @Test
  void theErrorBarGrowsWhenTheValueDependsOnTheWindows() {
    Estimate flat = PAPER.withProfile(MeasurementTest::crossingBehind).measure().memoryTime();
    assertThat(flat.windows()).isCloseTo(0, within(1e-6));

    // Moved behind by 0.05, half of the crossing window is 20 % trapped gas, which takes 10 % off
    // R − 1. Moved ahead, nothing changes, so the rms is 1/√2 of that shift, and the error 1/√6.
    Measurement run =
        PAPER.withProfile(phi -> phi > -0.25 && phi < -0.2 ? 0.2 : crossingBehind(phi)).measure();
    MemorySample late = run.curve().get(2500);
    double shift =
        0.1 * late.ratio() * (late.ratio() - 1) * late.radius() / -late.rate() / Units.ORBIT;
    assertThat(run.memoryTime().windows()).isCloseTo(shift / Math.sqrt(6), withinPercentage(5));
    assertThat(run.memoryTime().error()).isGreaterThan(run.memoryTime().windows());
  }

  @Test
  void chosenWindowsAreMeasuredFromTheProfile() {
    var options = new MeasureOptions(new AzimuthWindow(0.1, 0.2, false), null, 50.0, 1500.0, null);
    Measurement run = PAPER.withProfile(phi -> phi > 0 && phi < 0.3 ? 0 : 1).measure(options);
    assertThat(run.memoryFactor().value()).isCloseTo(0.4, within(0.002));
    assertThat(run.method().lateFrom()).isEqualTo(1500);
    assertThatThrownBy(() -> PAPER.measure(options))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("profile");
  }

  @Test
  void outwardMigrationMirrorsTheWindows() {
    double memory = 300;
    ModelRun outward = ModelRun.drifting(1e-4, 3000, t -> Math.min(t, memory));
    Measurement run = outward.withProfile(phi -> crossingBehind(-phi)).measure();
    assertThat(run.method().crossing()).isEqualTo(new AzimuthWindow(0.1, 0.2, false));
    assertThat(run.memoryTime().value()).isCloseTo(memory, withinPercentage(0.1));
    assertThat(outward.measure().verdict()).isEqualTo("undefined");
  }

  /** A memory that grows by one orbit in ten has the mean 250 between 2000 and 3000. */
  @Test
  void meansAreWeightedByTimeAndNotByTheNumberOfRows() {
    ModelRun growing = ModelRun.drifting(-1e-4, 3000, t -> t / 10);
    Measurement run = growing.keeping(t -> t > 2900 || t % 25 == 0).measure();
    assertThat(run.memoryTime().value()).isCloseTo(250, withinPercentage(0.2));
  }

  @Test
  void aRunsErrorBarHoldsMoreResolutionTheCoarserItsGridAndTheLowerItsViscosity() {
    Estimate fine = PAPER.measure().memoryOverViscous();
    Estimate coarse = PAPER.as(Setup.following()).measure().memoryOverViscous();
    Estimate viscous = ModelRun.of(paper(0.5, 1e-4, 3000)).measure().memoryOverViscous();
    assertThat(coarse.value()).isEqualTo(fine.value());
    assertThat(coarse.error()).isGreaterThan(coarse.resolution()).isGreaterThan(2 * fine.error());
    assertThat(viscous.resolution() / viscous.value())
        .isLessThan(0.2 * fine.resolution() / fine.value());
  }

  /** Gas that forgets in τ remembers τ (1 − e^(−t/τ)). The grid halves τ if it equals ν. */
  @ParameterizedTest
  @ValueSource(doubles = {0.1, 1, 30})
  void theGridCostsLessMemoryWhileTheStartIsRemembered(double timeOverTau) {
    double measured = -Math.expm1(-2 * timeOverTau) / 2;
    assertThat(measured * (1 + GridDiffusion.shortfall(1, measured / timeOverTau)))
        .isCloseTo(-Math.expm1(-timeOverTau), withinPercentage(0.01));
  }

  @Test
  void theValueIsRoundedToTheSecondDigitOfItsError() {
    assertThat(Estimate.format(0.31234, 0.0243)).isEqualTo("0.312 +/- 0.024");
    assertThat(Estimate.format(1234.5, 156)).isEqualTo("1230 +/- 160");
    assertThat(Estimate.format(0.31234, Double.NaN)).isEqualTo("0.312");
  }
}
