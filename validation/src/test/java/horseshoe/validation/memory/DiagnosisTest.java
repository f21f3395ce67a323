package horseshoe.validation.memory;

import static horseshoe.validation.ModelRun.paper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Grid;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.validation.ModelRun;
import horseshoe.validation.memory.Caveat.Cause;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class DiagnosisTest {

  static Stream<Arguments> flawedRuns() {
    Setup paper = Setup.paper();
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
        arguments(Cause.NEAR_DAMPING_ZONE, "doubtful", paper.with(Damping.of(0.95, 1.92, 0.3))),
        arguments(
            Cause.FEW_CELLS,
            "doubtful",
            paper.with(Grid.of(0.4, 2.5, 391, 1173, Grid.Spacing.LINEAR))));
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
            ModelRun.of(Setup.paper())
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
  void tooFewSamplesAreNamed() {
    assertThat(ModelRun.of(Setup.paper()).thinned(500).measure().caveats())
        .extracting(Caveat::cause)
        .contains(Cause.FEW_SAMPLES);
  }

  @Test
  void theTimeNearADampingZoneIsLeftOut() {
    Measurement run = ModelRun.of(Setup.paper().with(Damping.of(0.74, 1.92, 0.3))).measure();
    double r = run.seen().radius().at(run.method().lateTo());
    // x_s is 0.012 and two scale heights are 0.075 there.
    assertThat(r).isCloseTo(0.74 + 0.087, within(0.002));
    assertThat(run.caveats()).extracting(Caveat::cause).contains(Cause.NEAR_DAMPING_ZONE);
    assertThat(run.verdict()).isEqualTo("sound");
  }

  private static Planet planet(double massRatio, double eccentricity) {
    return Planet.DEFAULT.withMassRatio(massRatio).withEccentricity(eccentricity);
  }
}
