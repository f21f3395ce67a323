package horseshoe.cli.run;

import static horseshoe.cli.TinyRuns.assertSameResults;
import static horseshoe.cli.TinyRuns.finished;
import static horseshoe.cli.TinyRuns.run;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.io.run.RunStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The faults that only a real process can meet. */
@Timeout(600)
class RunProcessTest {
  private static final String PYTHON = "/usr/bin/python3";

  @TempDir Path temp;

  @Test
  void aRunKilledAgainAndAgainEndsWithAnUnbrokenRunsBits() throws Exception {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON))
            && start(List.of(PYTHON, "-c", "import h5py")).waitFor() == 0,
        "skipped: " + PYTHON + " with h5py is not installed");
    List<String> script = List.of(PYTHON, Cli.ROOT + "/scripts/kill-check.py", "--kills=4", "--");

    Process check = start(script, TinyRuns.javaCommand());

    assertThat(outputOf(check)).contains("SIGKILL", "SIGTERM", "SIGINT", "PASS");
    assertThat(check.waitFor()).isZero();
  }

  @Test
  void theLockKeepsOutASecondWriterAndDiesWithTheFirst() throws Exception {
    Process first = start(TinyRuns.javaCommand(), runArguments("--set=run.orbits=1e6"));
    try {
      while (first.isAlive() && RunStatus.read(temp).isEmpty()) {
        Thread.sleep(10);
      }
      Cli second = Cli.run("resume", temp);
      assertThat(second.status()).isEqualTo(2);
      assertThat(second.err()).contains("locked");
      assertThat(RunStatus.read(temp).orElseThrow().state()).isEqualTo(RunStatus.State.RUNNING);
    } finally {
      first.destroyForcibly().waitFor();
    }
    assertThat(RunStatus.read(temp).orElseThrow().state()).isEqualTo(RunStatus.State.INTERRUPTED);
    assertThat(run(temp).status()).isZero();
  }

  @Test
  void aFullDiskStopsTheRunWithTheCauseAndLeavesItResumable(@TempDir Path unbroken)
      throws Exception {
    finished(temp, "--set=run.orbits=1");
    // A limit of 8 KiB a file makes writes fail as on a full disk, and needs no privileges.
    List<String> limited = List.of("bash", "-c", "ulimit -f 8; LC_ALL=C exec \"$@\"", "bash");

    Process process = start(limited, TinyRuns.javaCommand(), runArguments());

    assertThat(outputOf(process))
        .contains("cannot write", "00002.h5: File too large", "horseshoe resume")
        .doesNotContain("\tat ");
    assertThat(process.waitFor()).isOne();
    assertThat(temp.resolve("snapshots")).isDirectoryNotContaining("glob:**.part");
    assertThat(Cli.run("resume", temp).status()).isZero();
    assertSameResults(temp, finished(unbroken));
  }

  @Test
  void theMemoryThatCheckGivesIsWithinThirtyPercentOfThePeak() throws Exception {
    assumeTrue(
        Files.isExecutable(Path.of(PYTHON)) && Files.exists(Path.of("/proc/self")),
        "install " + PYTHON + ", on Linux");
    List<String> large =
        List.of(
            "--set=grid.nr=782",
            "--set=grid.nphi=2346",
            "--set=run.orbits=1e-3",
            "--backend=simd",
            "--threads=1");
    String peak =
        "import resource, subprocess, sys; subprocess.run(sys.argv[1:], check=True, capture_output=True);"
            + " print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)";

    Process run = start(List.of(PYTHON, "-c", peak), TinyRuns.javaCommand(), runArguments(), large);
    String told =
        Cli.run(
                Stream.concat(Stream.of("check", TinyRuns.SETUP, "--seconds=0"), large.stream())
                    .toArray())
            .out();

    assertThat(Double.parseDouble(told.replaceFirst("(?s).*Memory +about (\\S+) MB.*", "$1")))
        .isCloseTo(1.024e-3 * Double.parseDouble(outputOf(run)), withinPercentage(30));
  }

  private List<String> runArguments(String... options) {
    return Stream.concat(
            Stream.of("run", TinyRuns.SETUP.toString(), "-o", temp.toString()), Stream.of(options))
        .toList();
  }

  @SafeVarargs
  private static Process start(List<String>... parts) throws IOException {
    var builder = new ProcessBuilder().redirectErrorStream(true);
    for (List<String> part : parts) {
      builder.command().addAll(part);
    }
    return builder.start();
  }

  private static String outputOf(Process process) throws IOException {
    return new String(process.getInputStream().readAllBytes(), UTF_8);
  }
}
