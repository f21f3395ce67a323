package horseshoe.cli.run;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.io.run.RunStatus;
import horseshoe.io.setup.SetupFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  @TempDir Path temp;

  /** Weder, Baruteau & Mordasini give about 130 and 100 orbits, and about 10 cells. */
  @Test
  void thePapersCaseHasThePapersScalesAndNoWarning() throws IOException {
    Cli result = check("--set=disc.alpha=1e-4");

    assertThat(result.status()).isZero();
    assertThat(result.out())
        .containsPattern("x_s +0.01406")
        .containsPattern("tau_lib +94.8")
        .containsPattern("tau_vis +125.8")
        .contains("10.5 cells", "Steps", "Memory", "Disk");
    assertThat(result.err()).isEmpty();
  }

  @Test
  void theTimeComesFromAMeasuredSpeed() {
    assertThat(Cli.run("check", TinyRuns.SETUP, "--seconds=0.05", "--backend=reference").out())
        .containsPattern("Time +about .* million cell updates a second \\(reference");
  }

  @Test
  void aPoorChoiceIsAllowedWithAWarning() throws IOException {
    Cli result = check("--set", "grid.nr=200");

    assertThat(result.status()).isZero();
    assertThat(result.err()).startsWith("warning: too few cells");
  }

  /** With the stop radius at half the start, an orbit there lasts 2^(-3/2) of the first. */
  @Test
  void aFollowingMeshIsShownWithItsCost() throws IOException {
    Cli result = check("--set", "grid.spacing=follow");

    assertThat(result.out())
        .contains("which follow the planet", "10.5 cells", "cell updates an orbit", "2.8 times");
    assertThat(result.err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"planet.mass_ratio=0", "disc.alpha=0", "planet=[]"})
  void aLimitingCaseIsDescribedInWords(String override) throws IOException {
    assertThat(check("--set", override).out()).contains("Disk").doesNotContainPattern("nan|inf\\b");
  }

  @Test
  void theStepsAndTheDiskAreThoseOfARealRun() throws IOException {
    List<String> overrides = List.of("grid.nr=48", "grid.nphi=128", "run.orbits=3");
    SetupFile file = SetupFile.parse("", "", overrides);
    Path folder = temp.resolve("run");
    Cli.run("run", Files.writeString(temp.resolve("a.toml"), file.resolvedText()), "-o", folder);

    Cost cost = Cost.of(file.setup(), BackendChoice.simd(1));

    assertThat(cost.steps()).isEqualTo(RunStatus.read(folder).orElseThrow().steps());
    try (Stream<Path> files = Files.walk(folder)) {
      assertThat(
              (double) files.filter(Files::isRegularFile).mapToLong(f -> f.toFile().length()).sum())
          .isCloseTo(cost.diskBytes(), withinPercentage(10));
    }
  }

  @Test
  void aGridTooLargeForTheMemoryIsRefusedAtItsLineAndNothingIsWritten() throws Exception {
    Path setup = Files.writeString(temp.resolve("big.toml"), "[grid]\nnr = 4000\nnphi = 4000\n");
    List<String> command = TinyRuns.javaCommand();
    command.add(2, "-Xmx200m");
    command.addAll(List.of("study", setup.toString(), "-o", temp.resolve("out").toString()));

    Process study = new ProcessBuilder(command).start();

    assertThat(new String(study.getErrorStream().readAllBytes(), UTF_8))
        .contains("big.toml, line 2", "too large for the memory", "grid.nphi = 4000 (line 3)");
    assertThat(study.waitFor()).isEqualTo(2);
    assertThat(temp.resolve("out")).doesNotExist();
  }

  private Cli check(Object... options) throws IOException {
    Path empty = Files.writeString(temp.resolve("empty.toml"), "");
    return Cli.run(
        Stream.concat(Stream.of("check", empty, "--seconds=0"), Stream.of(options)).toArray());
  }
}
