package horseshoe.cli.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlurmTest {
  private static final int SKIPPED = 77;

  @TempDir Path temp;

  @Test
  void onARealSlurmTasksRequeueAtTheirTimeLimitAndEndWithAnUnbrokenRunsBits() throws Exception {
    List<String> command = TinyRuns.javaCommand();
    command.addFirst(Cli.ROOT.resolve("scripts/check-slurm").toString());

    Process check = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(check.getInputStream().readAllBytes(), UTF_8);

    assumeFalse(check.waitFor() == SKIPPED, output);
    assertThat(check.exitValue()).as(output).isZero();
    assertThat(output).contains("back into the queue", "PASS");
  }

  @Test
  void theOptionsReachTheScriptAndADryRunWritesNothing() {
    Cli result =
        preview(
            "--partition=gpu", "--account=a1", "--cores=4", "--gpus=1", "-j3", "--sbatch=--qos=x");

    assertThat(result.out().lines())
        .contains(
            "#SBATCH --array=0-11%3",
            "#SBATCH --partition=gpu",
            "#SBATCH --account=a1",
            "#SBATCH --cpus-per-task=4",
            "#SBATCH --gres=gpu:1",
            "#SBATCH --qos=x",
            "options=('--backend=tornado' '--checkpoint-every=300s')");
    assertThat(temp).isEmptyDirectory();
  }

  @ParameterizedTest
  @CsvSource({
    "12h, 720, 300",
    "90s, 2, 12",
    "10, 10, 60",
    "10:30, 11, 66",
    "02:00:00, 120, 300",
    "1-12, 2160, 300",
    "2-00:30:00, 2910, 300"
  })
  void aTimeLimitMayHaveAUnitOrSlurmsForm(String limit, int minutes, int warningSeconds) {
    assertThat(preview("--time", limit).out().lines())
        .contains("#SBATCH --time=" + minutes, "#SBATCH --signal=B:USR1@" + warningSeconds);
  }

  @ParameterizedTest
  @CsvSource({
    "--time=soon, --time",
    "--cores=0, --cores",
    "--max-wall=1h, --time",
    "'--partition=a\nreboot', one word"
  })
  void aBadOptionIsRefusedByName(String option, String message) {
    Cli result = preview(option);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  private Cli preview(Object... options) {
    Path setup = Cli.ROOT.resolve("setups/paper/set-a.toml");
    return Cli.run(
        Stream.concat(
                Stream.of("campaign", setup, "-o", temp.resolve("a"), "--slurm", "--dry-run"),
                Stream.of(options))
            .toArray());
  }
}
