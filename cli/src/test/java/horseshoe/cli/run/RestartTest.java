package horseshoe.cli.run;

import static horseshoe.cli.TinyRuns.assertSameResults;
import static horseshoe.cli.TinyRuns.contents;
import static horseshoe.cli.TinyRuns.finished;
import static horseshoe.cli.TinyRuns.lastSnapshot;
import static horseshoe.cli.TinyRuns.run;
import static horseshoe.cli.TinyRuns.snapshotTimes;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.core.RunRecord;
import horseshoe.io.run.RunFolders;
import horseshoe.io.setup.SetupFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RestartTest {
  /** So short that a run stops after its first step. */
  private static final String ONE_STEP = "--max-wall=0.000000001s";

  @TempDir static Path unbroken;
  @TempDir Path folder;

  @BeforeAll
  static void runUnbroken() {
    finished(unbroken);
  }

  @Test
  void aRunStoppedAfterEveryStepEndsWithAnUnbrokenRunsBits() {
    int stops = 0;
    while (run(folder, ONE_STEP, "--threads", 1 + stops % 3).status() == 75) {
      stops++;
    }
    assertThat(stops + 1L).isEqualTo(lastSnapshot(unbroken).steps());
    assertSameResults(folder, unbroken);
  }

  @Test
  void anExtendedRunEqualsOneThatWasLongFromTheStart() throws IOException {
    finished(folder, "--set", "run.orbits=1");
    var earlier = contents(folder.resolve("snapshots"));
    earlier.remove(Path.of("index.xdmf"));

    assertThat(Cli.run("resume", folder, "--set", "run.orbits=2").status()).isZero();

    assertSameResults(folder, unbroken);
    assertThat(contents(folder.resolve("snapshots"))).containsAllEntriesOf(earlier);
    assertThat(folder.resolve("setup.toml")).hasSameBinaryContentAs(unbroken.resolve("setup.toml"));
  }

  @Test
  void aNewSnapshotIntervalGoesOnCountingWhereTheOldOneStopped() throws IOException {
    finished(folder, "--set", "run.orbits=1");
    Files.delete(folder.resolve("snapshots/00001.h5"));

    finished(folder, "--set", "run.snapshot_orbits=0.5");

    assertThat(snapshotTimes(folder)).containsExactly(0.0, 1.5, 2.0);
    assertThat(folder.resolve("snapshots/00003.h5")).exists();
  }

  @Test
  void aRunMovesToAnotherBackEnd() {
    finished(folder, "--set", "run.orbits=1", "--backend", "reference");
    finished(folder, "--backend", "simd");
    assertAgreesToRoundOff(folder);
  }

  @Test
  void askingForLessThanIsThereLosesNothing() {
    finished(folder);
    assertThat(run(folder, "--set", "run.orbits=1").err()).contains("already past");
    assertSameResults(folder, unbroken);
  }

  @Test
  void physicsEditedInTheFolderIsRefusedByName() throws IOException {
    run(folder, ONE_STEP);
    Path setup = folder.resolve("setup.toml");
    Files.writeString(setup, SetupFile.read(setup, List.of("disc.flaring=0")).resolvedText());

    Cli refused = Cli.run("resume", folder);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("disc.flaring");
  }

  @Test
  void aDamagedCheckpointGivesWayToTheOneBefore() throws IOException {
    run(folder, ONE_STEP);
    finished(folder);
    damage(folder.resolve("checkpoint.h5"));

    Cli resumed = Cli.run("resume", folder);

    assertThat(resumed.status()).isZero();
    assertThat(resumed.err()).contains("checkpoint.h5 is damaged", "checksum", "previous.h5");
    assertSameResults(folder, unbroken);
  }

  @Test
  void aSnapshotServesWhenBothCheckpointsAreLost() throws IOException {
    finished(folder, "--set", "run.orbits=1");
    damage(folder.resolve("checkpoint.h5"));
    Files.delete(folder.resolve("checkpoint.previous.h5"));

    assertThat(run(folder).err()).contains("00001.h5 instead");
    assertSameResults(folder, unbroken);
  }

  @Test
  void aFinishedRunIsNotRunAgainOnceItsCheckpointsAreDeleted(@TempDir Path folder)
      throws IOException {
    Path setup = Cli.ROOT.resolve("setups/quickstart.toml");
    Object[] command = {
      "run",
      setup,
      "-o",
      folder,
      "--backend",
      "reference",
      "--set",
      "grid.nr=12",
      "--set",
      "grid.nphi=12",
      "--set",
      "run.orbits=0.2"
    };
    assertThat(Cli.run(command).status()).isZero();
    for (String name :
        new String[] {"checkpoint.h5", "checkpoint.previous.h5", "snapshots/00001.h5"}) {
      Files.deleteIfExists(folder.resolve(name));
    }
    assertThat(Cli.run(command).out()).contains("already finished at orbit 0.2");
  }

  @Test
  void seriesWithoutAnySavedStateAreNotStartedOver() throws IOException {
    finished(folder);
    for (Path file : contents(folder).keySet()) {
      if (file.toString().endsWith(".h5")) {
        Files.delete(folder.resolve(file));
      }
    }
    var before = contents(folder);

    Cli refused = run(folder, "--set", "run.orbits=3");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("no sound checkpoint");
    assertThat(contents(folder)).isEqualTo(before);
  }

  @Test
  void aFolderOfANewerFormatIsRefused() throws IOException {
    Files.writeString(folder.resolve("run.json"), "{\"format_version\": 3}");

    for (Cli refused : List.of(run(folder), Cli.run("resume", folder))) {
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("format version 3", "newer");
    }
    assertThat(contents(folder)).hasSize(1);
  }

  @Test
  void aFolderOfFormatVersion1OpensAndResumes() throws IOException {
    Path kept = Cli.ROOT.resolve("cli/src/test/resources/run-format-1");
    Files.createDirectory(folder.resolve("snapshots"));
    for (Path file : contents(kept).keySet()) {
      Files.copy(kept.resolve(file), folder.resolve(file));
    }

    RunRecord run = RunFolders.read(folder);
    assertThat(run.notes()).isEmpty();
    assertThat(run.planets().getFirst()).hasSize(5);
    assertThat(lastSnapshot(folder).orbits()).isOne();

    Cli resumed = Cli.run("resume", folder, "--set", "run.orbits=2");
    assertThat(resumed.err()).contains("Resuming from orbit 1 ").doesNotContain("damaged");
    assertAgreesToRoundOff(folder);
  }

  @Test
  void aRunImportedAtALaterTimeCarriesItsHistoryOn() {
    RunRecord source = RunFolders.read(unbroken);
    RunFolders.importRun(
        folder,
        SetupFile.read(TinyRuns.SETUP, List.of()),
        source.snapshots().get(1).reader().get(),
        new RunFolders.History(source.planets(), source.vortensity()),
        "another run");

    assertThat(Cli.run("resume", folder).status()).isZero();

    RunRecord imported = RunFolders.read(folder);
    assertThat(imported.planets()).isEqualTo(source.planets());
    assertThat(imported.vortensity()).isEqualTo(source.vortensity());
    assertThat(snapshotTimes(folder)).containsExactly(1.0, 2.0);
  }

  /** The back ends, and so the machines, agree to 1e-11 of Σ, which is about 2e-3 here. */
  private static void assertAgreesToRoundOff(Path folder) {
    assertThat(lastSnapshot(folder).fields().sigma())
        .containsExactly(lastSnapshot(unbroken).fields().sigma(), within(2e-14));
  }

  /** Flips one bit inside a field, where HDF5 has no checksum of its own. */
  private static void damage(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    bytes[bytes.length / 2] ^= 1;
    Files.write(file, bytes);
  }
}
