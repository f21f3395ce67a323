package horseshoe.validation.verify;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.orbits.Course;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class VerificationTest {
  @ParameterizedTest
  @EnumSource(
      mode = EnumSource.Mode.EXCLUDE,
      names = {"TORQUE", "HORSESHOE_WIDTH"})
  void theReferenceBackEndSolvesEachCheapProblem(Problem problem) {
    assertThat(new Verification(BackendChoice.reference(), 1).solve(problem))
        .isNotEmpty()
        .allMatch(Check::passed);
  }

  @Test
  void theSimdBackEndSolvesEveryProblem() {
    Verification verification = new Verification(BackendChoice.simd(1), 1);
    for (Problem problem : Problem.values()) {
      assertThat(verification.solve(problem)).isNotEmpty().allMatch(Check::passed);
    }
  }

  /** Streamlines of x² + w² exp(−φ²/s²) = constant, with x = r − 1, turn if they start within w. */
  @Test
  void streamlinesGiveTheWidthOfAFlowWhoseSeparatrixIsKnown() {
    Setup setup = PlanetRun.setup(new Solver(BackendChoice.reference(), 1));
    double frameRate = Course.initialFrameRate(setup);
    double width = 2 * HorseshoeScales.of(setup, 1).halfWidth();
    double reach = 0.2;
    Flow flow =
        new Flow(
            (_, _) -> 1,
            (_, phi) -> -1.5 * width * width * phi / (reach * reach) * Flow.bump(phi, reach),
            (r, _) -> r * (frameRate - 1.5 * (r - 1)));
    Check check = HorseshoeWidth.checks(new PlanetRun(setup, 0, flow.on(setup))).getFirst();
    assertThat(check.measured()).isCloseTo(width, within(1e-3 * width));
    assertThat(check.passed()).isFalse();
  }

  @Test
  void aMeasurementFailsOnEitherSideOfItsToleranceAndWhenItIsNotANumber() {
    Tolerance tolerance = Tolerance.fromTheory(0.1, "a reason");
    assertThat(new Check("x", 2, 2.05, tolerance).passed()).isTrue();
    assertThat(new Check("x", 2, 2.2, tolerance).passed()).isFalse();
    assertThat(new Check("x", 2, 1.8, tolerance).passed()).isFalse();
    assertThat(new Check("x", 2, Double.NaN, tolerance).passed()).isFalse();
  }

  @Test
  void aLowerBoundMayBeExceeded() {
    Tolerance tolerance = Tolerance.fromTheory(0.1, "a reason").orAnyMore();
    assertThat(new Check("x", 2, 3, tolerance).passed()).isTrue();
    assertThat(new Check("x", 2, 1.8, tolerance).passed()).isFalse();
    assertThat(new Check("x", 2, Double.NaN, tolerance).passed()).isFalse();
  }
}
