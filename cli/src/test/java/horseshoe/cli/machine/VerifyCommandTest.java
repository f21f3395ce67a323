package horseshoe.cli.machine;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.cli.Cli;
import horseshoe.cli.console.ExitStatus;
import horseshoe.validation.verify.Problem;
import org.junit.jupiter.api.Test;

class VerifyCommandTest {
  @Test
  void chosenProblemsRunOnceEachAndShowTheirNumbers() {
    Cli result = Cli.run("verify", "waves", "orbit", "waves", "--backend", "reference");
    assertThat(result.status()).isZero();
    assertThat(result.out())
        .startsWith("Back end: reference")
        .containsPattern("expected +measured +tolerance +verdict")
        .containsPattern("frequency across an annulus +1\\.41421 +1\\.41\\d+ +0\\.00\\d+ +pass")
        .contains("tolerance from theory: ", "2 of 2 passed.")
        .doesNotContain("torque", "FAIL");
  }

  @Test
  void anUnknownProblemIsRefusedBeforeAnyRuns() {
    Cli result = Cli.run("verify", "waves", "wave");
    assertThat(result.status()).isEqualTo(ExitStatus.BAD_INPUT);
    assertThat(result.err()).contains("unknown problem 'wave'").contains(Problem.labels());
    assertThat(result.out()).isEmpty();
  }

  @Test
  void aRefinementOutOfRangeIsRefused() {
    for (int refinement : new int[] {0, 5}) {
      Cli result = Cli.run("verify", "--refine", refinement);
      assertThat(result.status()).isEqualTo(ExitStatus.BAD_INPUT);
      assertThat(result.err()).contains("--refine must be from 1 to 4");
    }
  }
}
