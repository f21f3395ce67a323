package horseshoe.cli.run;

import static horseshoe.cli.TinyRuns.assertSameResults;
import static horseshoe.cli.TinyRuns.contents;
import static horseshoe.cli.TinyRuns.finished;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.REPLACE_EXISTING;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.core.RunRecord;
import horseshoe.io.run.RunFolders;
import horseshoe.io.setup.SetupFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What users and file servers do to the folder of a finished run of two orbits. */
class KeptResultsTest {
  private static final String REFERENCE = "--backend=reference";
  private static final String LONGER = "--set=run.orbits=3";
  private static final List<String> LATER_STATES =
      List.of(
          "checkpoint.h5", "checkpoint.previous.h5", "snapshots/00001.h5", "snapshots/00002.h5");

  @TempDir static Path original;
  @TempDir static Path longer;
  @TempDir static Path otherPhysics;
  @TempDir Path folder;

  @BeforeAll
  static void run() {
    finished(original, REFERENCE);
    finished(longer, REFERENCE, LONGER);
    finished(otherPhysics, REFERENCE, "--set=planet.mass_ratio=3e-4");
  }

  @BeforeEach
  void copy() throws IOException {
    Files.createDirectory(folder.resolve("snapshots"));
    for (Path file : contents(original).keySet()) {
      Files.copy(original.resolve(file), folder.resolve(file));
    }
  }

  @Test
  void statesThatTheUserMayNotReadAreNotDamagedAndNothingChanges() throws Exception {
    Map<Path, String> before = contents(folder);
    var permissions = Files.getPosixFilePermissions(folder.resolve("checkpoint.h5"));
    for (String name : LATER_STATES) {
      Files.setPosixFilePermissions(folder.resolve(name), Set.of());
    }
    List<String> command = TinyRuns.javaCommand();
    command.addAll(List.of("resume", folder.toString(), LONGER));
    if (Files.isReadable(folder.resolve("checkpoint.h5"))) {
      // Root reads any file, unless it gives up that right.
      assumeTrue(
          Files.exists(Path.of("/usr/bin/setpriv")), "install util-linux, or test as a user");
      command.addAll(0, List.of("setpriv", "--bounding-set=-dac_override,-dac_read_search"));
    }

    Process resume = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(resume.getInputStream().readAllBytes(), UTF_8);

    assumeTrue(!output.startsWith("setpriv"), output);
    assertThat(output)
        .contains("checkpoint.h5: cannot be read: Permission denied")
        .doesNotContain("damaged");
    assertThat(resume.waitFor()).isEqualTo(2);
    for (String name : LATER_STATES) {
      Files.setPosixFilePermissions(folder.resolve(name), permissions);
    }
    assertThat(contents(folder)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"checkpoint.h5", "run.json", "setup.toml", "planet0.csv", "snapshots"})
  void aPartOnADiskThatIsNotMountedIsNotMissing(String name, @TempDir Path disk)
      throws IOException {
    Files.move(folder.resolve(name), disk.resolve("away"));
    Files.createSymbolicLink(folder.resolve(name), disk.resolve("here"));
    Map<Path, String> before = contents(folder);

    Cli refused = Cli.run("resume", folder, LONGER, REFERENCE);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(name).doesNotContain("damaged");
    assertThat(contents(folder)).isEqualTo(before);
  }

  @Test
  void whatARestartFromTheFirstSnapshotReplacesIsSetAsideAndNamed() throws IOException {
    delete(LATER_STATES);

    Cli resumed = Cli.run("resume", folder, LONGER, REFERENCE);

    assertThat(resumed.err())
        .contains(
            "00000.h5 instead", "set aside in " + folder.resolve("set-aside/001"), "planet0.csv");
    for (String series : List.of("planet0.csv", "disc.csv", "vortensity.csv")) {
      assertThat(folder.resolve("set-aside/001").resolve(series))
          .hasSameBinaryContentAs(original.resolve(series));
    }
    assertSameResults(folder, longer);
  }

  @Test
  void aFinishedRunWithoutAnyStateStaysFinishedAndIsReportedOn() throws IOException {
    delete(LATER_STATES);
    delete(List.of("snapshots/00000.h5"));
    Map<Path, String> before = contents(folder);

    Cli study = Cli.run("study", TinyRuns.SETUP, "-o", folder);

    assertThat(study.status()).as(study.err()).isZero();
    assertThat(study.out()).contains("already finished at orbit 2", "Report:");
    assertThat(contents(folder)).containsAllEntriesOf(before);
    assertThat(TinyRuns.run(folder, "--set=disc.alpha=0").err())
        .contains("other physics: disc.alpha");
  }

  @Test
  void anEditedSetupIsCheckedAgainstTheOneInTheSnapshots() throws IOException {
    delete(List.of("checkpoint.h5", "checkpoint.previous.h5"));
    Path setup = folder.resolve("setup.toml");
    String edited = SetupFile.read(setup, List.of("disc.alpha=1e-4")).resolvedText();
    Files.writeString(setup, edited);

    assertThat(RunFolders.read(folder).setup()).isEqualTo(RunFolders.read(original).setup());
    assertThat(Cli.run("measure", folder).err()).contains("setup.toml differs in disc.alpha");
    assertThat(TinyRuns.run(folder).err()).contains("set aside");
    assertThat(folder.resolve("set-aside/001/setup.toml")).hasContent(edited);
  }

  @Test
  void aSeriesThatHasLostRowsGoesOnWithANote() throws IOException {
    delete(List.of("vortensity.csv"));

    assertThat(Cli.run("resume", folder, LONGER, REFERENCE).err())
        .contains("vortensity.csv has lost rows")
        .containsOnlyOnce("gap");
  }

  @Test
  void partsOfAnotherRunAreNamed() throws IOException {
    for (String name : List.of("snapshots/00001.h5", "planet0.csv")) {
      Files.copy(otherPhysics.resolve(name), folder.resolve(name), REPLACE_EXISTING);
    }
    Files.copy(longer.resolve("run.json"), folder.resolve("run.json"), REPLACE_EXISTING);
    Files.copy(original.resolve("planet0.csv"), folder.resolve("planet1.csv"));

    RunRecord run = RunFolders.read(folder);

    assertThat(run.snapshots()).hasSize(2);
    assertThat(String.join("\n", run.notes()))
        .contains("00001.h5 is from a run with other physics (planet.mass_ratio)")
        .contains("checkpoint.h5 has", "vortensity.csv has", "from different runs")
        .contains("ends at orbit 2, but run.json says that the run finished at 3")
        .contains("planet1.csv is of a planet that the setup does not have");
  }

  private void delete(List<String> names) throws IOException {
    for (String name : names) {
      Files.delete(folder.resolve(name));
    }
  }
}
