package horseshoe.cli.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Backends;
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
    "1:0:0, 60, 300",
    "UNLIMITED, 0, 120",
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
    "--sbatch=--array=0-3, --array",
    "--sbatch=qos=long, with its dashes",
    "--max-wall=1h, --time",
    "'--partition=a\nreboot', one word"
  })
  void aBadOptionIsRefusedByName(String option, String message) {
    Cli result = preview(option);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(message);
  }

  @ParameterizedTest
  @CsvSource({
    "--gpus=1, tornado, 1",
    "--cores=128, simd, 128",
    "--sbatch=-c128, simd, 128",
    "--sbatch=--gres=gpu:a100:1, tornado, 1"
  })
  void theMemoryIsSizedForTheTaskAndNotForThisMachine(String option, String backend, int threads) {
    String script = preview(option, "--set=grid.nr=2346", "--set=grid.nphi=7038").out();

    Setup large = Setup.paper().with(Grid.DEFAULT.withNr(2346).withNphi(7038));
    long needed = Backends.memoryNeeded(large, new BackendChoice(backend, null, threads));
    long asked = Long.parseLong(script.replaceFirst("(?s).*#SBATCH --mem=(\\d+)M.*", "$1")) << 20;
    // The heap is 80 % of the job's memory, and its young generation holds no arrays.
    assertThat(0.8 * (double) asked - 64e6).isGreaterThan((double) needed);
  }

  @Test
  void memoryThatTheUserAsksForInAnyWayIsNotAskedForAgain() {
    assertThat(
            preview("--sbatch=--mem-per-cpu=4G", "--set=grid.nr=2346", "--set=grid.nphi=7038")
                .out())
        .contains("#SBATCH --mem-per-cpu=4G")
        .doesNotContain("--mem=");
  }

  @Test
  void moreThreadsThanCoresGetAWarning() {
    assertThat(preview("--cores=2", "--threads=8").err())
        .contains("--threads 8 is more than the 2 cores");
    assertThat(preview("--threads=8").err()).doesNotContain("--threads 8");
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
