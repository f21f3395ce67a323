package horseshoe.validation.memory;

import static horseshoe.validation.ModelRun.paper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import horseshoe.core.BadInputException;
import horseshoe.core.Boundary;
import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Dust;
import horseshoe.core.Gas;
import horseshoe.core.Grid;
import horseshoe.core.Planet;
import horseshoe.core.RunRecord;
import horseshoe.core.Setup;
import horseshoe.core.Wind;
import horseshoe.validation.AzimuthWindow;
import horseshoe.validation.ModelRun;
import horseshoe.validation.memory.Caveat.Cause;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class DiagnosisTest {

  static Stream<Arguments> flawedRuns() {
    Setup paper = ModelRun.FINE;
    Setup fixed = Setup.paper();
    return Stream.of(
        arguments(Cause.FLAT_VORTENSITY, "undefined", paper(1.5, 1e-5, 1500)),
        arguments(Cause.FLAT_VORTENSITY, "doubtful", paper(1.4, 1e-5, 1800)),
        arguments(Cause.START_REMEMBERED, "lower bound", paper(0.5, 1e-5, 450)),
        arguments(Cause.SHORT_RUN, "doubtful", paper(0.5, 1e-4, 200)),
        arguments(Cause.INVISCID, "lower bound", paper(1, 0, 1000)),
        arguments(Cause.TOO_VISCOUS, "doubtful", paper(1, 1e-3, 1000)),
        arguments(Cause.HELD, "undefined", paper.with(Planet.DEFAULT.withMigrates(false))),
        arguments(
            Cause.HARDLY_MOVES,
            "doubtful",
            paper.with(new Disc(0.05, 0.5, 0.5, 1e-5, paper.disc().viscosity()))),
        arguments(Cause.MASSIVE_PLANET, "lower bound", paper(1, 1e-5, 200).with(planet(3e-4, 0))),
        arguments(Cause.ECCENTRIC_ORBIT, "doubtful", paper.with(planet(1e-5, 0.03))),
        arguments(
            Cause.SEVERAL_PLANETS,
            "doubtful",
            paper.with(paper.planet(), Planet.DEFAULT.withMassRatio(1e-3).withRadius(1.8))),
        arguments(Cause.NEAR_DAMPING_ZONE, "doubtful", fixed.with(Damping.of(0.95, 1.92, 0.3))),
        arguments(Cause.FEW_CELLS, "doubtful", fixed),
        arguments(Cause.FEW_CELLS, "doubtful", paper.with(Grid.FOLLOWING.withHorseshoeCells(9))),
        arguments(Cause.DUST_FEEDBACK, "doubtful", paper.withDusts(List.of(Dust.DEFAULT))),
        arguments(
            Cause.ENERGY_EQUATION,
            "doubtful",
            paper.withGas(Gas.DEFAULT.withEquationOfState(Gas.EquationOfState.ADIABATIC))),
        arguments(Cause.WIND, "doubtful", paper.withWind(new Wind(-1e-9))),
        arguments(
            Cause.GROWING_PLANET,
            "doubtful",
            paper.with(
                Planet.DEFAULT
                    .withFinalMassRatio(OptionalDouble.of(1.1e-5))
                    .withGrowthOrbits(500))),
        arguments(Cause.LED_PLANET, "doubtful", paper.with(Planet.DEFAULT.withReleaseOrbits(10))),
        arguments(
            Cause.OPEN_EDGE,
            "doubtful",
            paper.withBoundary(Boundary.DEFAULT.withInner(Boundary.Edge.OPEN))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("flawedRuns")
  void eachFlawIsNamed(Cause cause, String verdict, Setup setup) {
    Measurement run = ModelRun.of(setup).measure();
    assertThat(run.caveats()).extracting(Caveat::cause).contains(cause);
    assertThat(run.verdict()).isEqualTo(verdict);
    assertThat(run.memoryTime().isDefined()).isEqualTo(!verdict.equals("undefined"));
  }

  @Test
  void thePapersCaseHasNoFlaw() {
    assertThat(
            ModelRun.of(ModelRun.FINE)
                .withProfile(phi -> phi < 0 && phi > -0.3 ? 0 : 1)
                .measure()
                .caveats())
        .isEmpty();
  }

  /**
   * Gas that forgets exponentially has a memory of τ (1 − e^(−t/τ)): 13 % more from 1.6τ to 2.4τ.
   */
  @Test
  void aMemoryThatStillGrowsIsALowerBound() {
    Measurement run = ModelRun.drifting(-1e-4, 1200, t -> -500 * Math.expm1(-t / 500)).measure();
    assertThat(run.caveats()).extracting(Caveat::cause).contains(Cause.STILL_CHANGING);
    assertThat(run.verdict()).isEqualTo("lower bound");
  }

  @Test
  void aWobbleDoesNotHideTheGrowthOfAYoungMemory() {
    DoubleUnaryOperator memory =
        t -> -500 * Math.expm1(-t / 500) + 20 * Math.cos(t * Math.PI / 200);
    assertThat(ModelRun.drifting(-1e-4, 1200, memory).measure().verdict()).isEqualTo("lower bound");
  }

  @Test
  void tooFewSamplesAreNamed() {
    assertThat(ModelRun.of(ModelRun.FINE).thinned(500).measure().caveats())
        .extracting(Caveat::cause)
        .contains(Cause.FEW_SAMPLES);
  }

  @Test
  void theTimeNearADampingZoneIsLeftOut() {
    Measurement run =
        ModelRun.of(Setup.paper().with(Grid.DEFAULT.withNr(2000)).with(Damping.of(0.74, 1.92, 0.3)))
            .measure();
    double r = run.seen().radius().at(run.method().lateTo());
    // x_s is 0.012 and two scale heights are 0.075 there.
    assertThat(r).isCloseTo(0.74 + 0.087, within(0.002));
    assertThat(run.caveats()).extracting(Caveat::cause).contains(Cause.NEAR_DAMPING_ZONE);
    assertThat(run.verdict()).isEqualTo("sound");
  }

  @ParameterizedTest
  @CsvSource({"1500, 2900, doubtful", "500, 1500, sound"})
  void aGapIsNamedAndCastsDoubtIfItIsLate(double from, double to, String verdict) {
    Measurement run = ModelRun.of(ModelRun.FINE).keeping(t -> t <= from || t >= to).measure();
    assertThat(run.caveats())
        .anyMatch(caveat -> caveat.message().contains("between %.0f and %.0f".formatted(from, to)));
    assertThat(run.verdict()).isEqualTo(verdict);
  }

  static Stream<MeasureOptions> oddOptions() {
    return Stream.of(
        new MeasureOptions(null, null, 2000.0, null, null),
        new MeasureOptions(null, null, 1e-6, null, null),
        new MeasureOptions(null, null, null, 2990.0, null),
        new MeasureOptions(null, null, null, 0.0, null),
        new MeasureOptions(new AzimuthWindow(-0.6, -0.1, false), null, null, null, null));
  }

  @ParameterizedTest
  @MethodSource("oddOptions")
  void anOptionThatDoesNotSuitTheRunIsNeverSound(MeasureOptions options) {
    Measurement run =
        ModelRun.of(ModelRun.FINE).withProfile(phi -> Math.abs(phi) < 0.3 ? 0 : 1).measure(options);
    assertThat(run.has(Cause.ODD_OPTION)).isTrue();
    assertThat(run.verdict()).isNotEqualTo("sound");
  }

  @Test
  void aRunIsFinishedAtItsLastOrbitOrItsStopRadiusOnly() {
    assertThat(ModelRun.of(ModelRun.FINE).keeping(t -> t < 2500).measure().has(Cause.UNFINISHED))
        .isTrue();
    assertThat(ModelRun.of(paper(2, 1e-5, 3000)).measure().has(Cause.UNFINISHED)).isFalse();
  }

  @Test
  void aGridThatDiffusesMoreThanTheDiscIsNamedHoweverManyItsCells() {
    assertThat(ModelRun.of(paper(1, 1e-8, 1000)).measure().has(Cause.GRID_DIFFUSION)).isTrue();
  }

  @Test
  void aRunWithNoPlanetIsRefusedInWords() {
    var run =
        new RunRecord(
            "bare",
            Setup.paper().withPlanets(List.of()),
            "",
            List.of(),
            List.of(),
            List.of(),
            List.of(),
            List.of());
    assertThatThrownBy(() -> Measurement.of(run, MeasureOptions.STANDARD))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no planet");
  }

  private static Planet planet(double massRatio, double eccentricity) {
    return Planet.DEFAULT.withMassRatio(massRatio).withEccentricity(eccentricity);
  }
}
