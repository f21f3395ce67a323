package horseshoe.validation.compare;

import static horseshoe.validation.ModelRun.paper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.ModelRun;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Estimate;
import horseshoe.validation.memory.MeasureOptions;
import horseshoe.validation.memory.Measurement;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalibrationTest {

  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.4, 0.6})
  void theFactorOfCleanTracksIsRecovered(double factor) {
    Calibration fit = fit(campaign(factor).stream().map(ModelRun::measure));
    assertThat(fit.used()).hasSize(4);
    assertThat(fit.factor()).isCloseTo(factor, withinPercentage(0.5));
  }

  /** 200 trials have a standard error of 3.3 %, and the limits are three of those from 68.3 %. */
  @ParameterizedTest
  @ValueSource(doubles = {0.2, 0.4, 0.6})
  void theFactorOfNoisyTracksIsRecoveredAsOftenAsItsErrorClaims(double factor) {
    List<ModelRun> clean = campaign(factor);
    Random random = new Random(Math.round(10 * factor));
    int trials = 200;
    int covered = 0;
    double sum = 0;
    for (int trial = 0; trial < trials; trial++) {
      Calibration fit = fit(clean.stream().map(run -> run.noisy(random, 10).thinned(5).measure()));
      covered += Math.abs(fit.factor() - factor) <= withoutResolution(fit) ? 1 : 0;
      sum += fit.factor();
    }
    assertThat(sum / trials).isCloseTo(factor, withinPercentage(1));
    assertThat(covered / (double) trials).isBetween(0.584, 0.782);
  }

  @Test
  void runsThatDisagreeWidenTheError() {
    Calibration fit =
        fit(
            Stream.of(0.3, 0.5)
                .map(f -> ModelRun.of(ModelRun.FINE, TrackModel.MEMORY, f).measure()));
    assertThat(fit.factor()).isBetween(0.3, 0.5);
    assertThat(fit.runScatter()).isCloseTo(0.1 * Math.sqrt(2), within(0.002));
    // Between 1/√2 of the scatter, for equal weights, and all of it.
    assertThat(withoutResolution(fit)).isBetween(0.099, 0.142);
  }

  @Test
  void aNullResultCountsByItsErrorWhateverItsSign() {
    Measurement signal = ModelRun.of(ModelRun.FINE).noisy(new Random(1), 10).measure();
    for (double memory : new double[] {-2, 2}) {
      Measurement none =
          ModelRun.drifting(-1e-4, 3000, _ -> memory)
              .as(paper(0.5, 1e-4, 3000))
              .noisy(new Random(2), 10)
              .measure();
      Calibration fit = fit(Stream.of(signal, none));
      double pull =
          Math.pow(
              signal.memoryFactor().errorOnItsGrid() / none.memoryFactor().errorOnItsGrid(), 2);
      assertThat(none.has(Cause.NO_MEMORY_SIGNAL)).isTrue();
      assertThat(fit.factor())
          .isCloseTo(
              (signal.memoryFactor().value() + pull * none.memoryFactor().value()) / (1 + pull),
              within(1e-12));
      assertThat(Calibration.of(List.of(none))).isEmpty();
    }
  }

  @Test
  void viscositiesThatNeedDifferentFactorsAreToldApart() {
    Measurement thin = ModelRun.of(paper(1, 1e-5, 3000)).noisy(new Random(1), 10).measure();
    Function<Double, Measurement> thick =
        factor ->
            ModelRun.of(paper(1, 2e-5, 3000), TrackModel.MEMORY, factor)
                .noisy(new Random(2), 10)
                .measure();
    assertThat(fit(Stream.of(thin, thick.apply(0.4))).byViscosity()).isEmpty();
    assertThat(fit(Stream.of(thick.apply(0.2), thin)).byViscosity())
        .satisfiesExactly(
            at -> assertThat(at.factor()).isCloseTo(0.4, within(0.05)),
            at -> assertThat(at.factor()).isCloseTo(0.2, within(0.05)));
  }

  @Test
  void aCaseOnSeveralGridsCountsOnceOnItsFinest() {
    Measurement fine = ModelRun.of(ModelRun.FINE).measure();
    Measurement coarser =
        ModelRun.of(
                ModelRun.FINE.with(Grid.FOLLOWING.withHorseshoeCells(15)), TrackModel.MEMORY, 0.3)
            .measure();
    Assessment both = Assessment.of(List.of(coarser, fine));
    assertThat(both.calibration().orElseThrow().factor()).isCloseTo(0.4, within(0.002));
    assertThat(both.fairest()).extracting(Assessment.Run::number).containsExactly(2);
  }

  @Test
  void theFlowFactorOfAKinematicTrackIsRecovered() {
    Setup setup = paper(1, 1e-5, 600);
    ModelRun weaker =
        ModelRun.of(setup.with(setup.model1d().withFlowFactor(0.8)), TrackModel.KINEMATIC, 0.4);
    FlowFit fit = FlowFit.of(Assessment.of(List.of(weaker.as(setup).measure()))).orElseThrow();
    assertThat(fit.factor()).isCloseTo(0.8, within(0.01));
  }

  @Test
  void aModelThatFindsNoRateIsWhollyWrongAndOneThatArrivesFarTooEarlyHasFailed() {
    Measurement unhurried = ModelRun.of(paper(2, 1e-5, 3000), TrackModel.NONE, 0.4).measure();
    Assessment.Run run = Assessment.of(List.of(unhurried)).runs().getFirst();
    assertThat(run.model(TrackModel.STEADY).orElseThrow().errors().rate())
        .isCloseTo(1, within(1e-12));
    Comparison hasty = run.model(TrackModel.MEMORY).orElseThrow();
    assertThat(hasty.runawayOrbits()).isCloseTo(717, within(1.0));
    assertThat(hasty.errors().rate()).isGreaterThan(1);
  }

  @Test
  void theTorqueLawIsExactOnATrackThatItMade() {
    Measurement run =
        ModelRun.of(paper(2, 1e-5, 500)).measure(new MeasureOptions(null, null, 2.0, null, null));
    TorqueLaw law = TorqueLaw.at(run, run.curve().get(300));
    assertThat(law.lessStatic()).isCloseTo(1, within(0.003));
    // At β = 2 the static corotation torque has the sign of the dynamical one.
    assertThat(law.lessLindblad()).isGreaterThan(law.lessStatic());
  }

  @Test
  void onlyTheBestKindOfRunIsFitted() {
    Setup coarse = Setup.paper().with(Grid.of(0.4, 2.5, 200, 600, Grid.Spacing.LINEAR));
    Measurement sound = ModelRun.of(ModelRun.FINE).measure();
    Measurement doubtful = ModelRun.of(coarse, TrackModel.MEMORY, 0.2).measure();
    Measurement young = ModelRun.of(paper(0.5, 1e-5, 400)).measure();
    assertThat(fit(Stream.of(young, doubtful, sound)).used()).containsExactly(sound);
    assertThat(fit(Stream.of(young, doubtful)).setupLine())
        .matches(".* = 0\\.(19|20).*provisional");
    Measurement brief = ModelRun.of(ModelRun.FINE, TrackModel.MEMORY, 0.1).measure();
    assertThat(fit(Stream.of(young, brief)).longer()).containsSame(young);
    assertThat(fit(Stream.of(young, sound)).longer()).isEmpty();
    assertThat(fit(Stream.of(young)).setupLine()).endsWith("# a lower bound");
    assertThat(Calibration.of(List.of(ModelRun.of(paper(1.5, 1e-5, 900)).measure()))).isEmpty();
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "MEMORY_SLOW", "MIXING", "STEADY"})
  void theModelThatMadeATrackRanksFirst(TrackModel model) {
    Measurement run = ModelRun.of(paper(0.5, 1e-5, 1500), model, 0.4).measure();
    Standing best = Assessment.of(List.of(run)).ranking().getFirst();
    assertThat(best.model()).isEqualTo(model);
    assertThat(best.errors().radius()).isLessThan(1e-12);
  }

  @Test
  void theCalibratedModelFollowsATrackOfAnotherFactor() {
    Measurement run = ModelRun.of(ModelRun.FINE, TrackModel.MEMORY, 0.2).measure();
    Standing calibrated = Assessment.of(List.of(run)).ranking().getLast();
    assertThat(calibrated.rank()).isZero();
    assertThat(calibrated.errors().radius()).isLessThan(1e-4);
  }

  @Test
  void aRunThatIsTooShortDoesNotSwayTheRanking() {
    Measurement fair = ModelRun.of(paper(0.5, 1e-5, 1000)).measure();
    Measurement brief = ModelRun.of(paper(0.5, 1e-5, 100), TrackModel.STEADY, 0.4).measure();
    assertThat(Assessment.of(List.of(fair, brief)).ranking())
        .isEqualTo(Assessment.of(List.of(fair)).ranking());
  }

  @Test
  void modelsThatRunAwayRankLast() {
    List<Standing> ranking =
        Assessment.of(List.of(ModelRun.of(paper(2, 1e-5, 1000)).measure())).ranking();
    assertThat(ranking.getFirst().model()).isEqualTo(TrackModel.MEMORY);
    assertThat(ranking)
        .filteredOn(model -> model.rank() > 0)
        .extracting(Standing::runaways)
        .isSorted();
    assertThat(ranking)
        .filteredOn(model -> model.runaways() > 0)
        .extracting(Standing::model)
        .contains(TrackModel.STEADY);
  }

  private static List<ModelRun> campaign(double factor) {
    return Stream.of(
            paper(0.5, 1e-5, 3000),
            paper(1, 1e-5, 3000),
            paper(0.5, 2e-5, 3000),
            paper(1, 2e-5, 3000))
        .map(setup -> ModelRun.of(setup, TrackModel.MEMORY, factor))
        .toList();
  }

  /** A 1D track has no grid, whatever its setup says. */
  private static double withoutResolution(Calibration fit) {
    List<Estimate> gridless =
        fit.used().stream()
            .map(Measurement::memoryFactor)
            .map(
                e ->
                    new Estimate(
                        e.value(), e.scatter(), e.windows(), e.smoothing(), e.discEvolution(), 0))
            .toList();
    return new WeightedMean(gridless).error();
  }

  private static Calibration fit(Stream<Measurement> runs) {
    return Calibration.of(runs.toList()).orElseThrow();
  }
}
