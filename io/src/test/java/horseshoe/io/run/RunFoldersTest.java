package horseshoe.io.run;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.BadInputException;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunFoldersTest {
  private static final SampleRun SAMPLE = new SampleRun(6, 10);

  @TempDir Path folder;

  @Test
  void aRunReadsBackToTheSameBits() {
    // Wide enough to be written in several bands.
    var sample = new SampleRun(7, 10_001);
    RunRecord run = RunFolders.read(sample.write(folder));

    assertThat(run.notes()).isEmpty();
    assertThat(run.setup()).isEqualTo(sample.setup().setup());
    assertThat(run.planets().getFirst())
        .containsExactly(SampleRun.planet(0), SampleRun.planet(1), SampleRun.planet(2));
    assertThat(run.vortensity()).hasSize(3).endsWith(SampleRun.vortensity(2));
    assertThat(run.provenance())
        .contains(Map.entry("Program", "horseshoe 1.2.3"), Map.entry("Status", "finished"));
    assertThat(run.snapshots()).extracting(StoredSnapshot::orbits).containsExactly(0.0, 1.0, 2.0);
    assertThat(run.snapshots().get(1).reader().get())
        .usingRecursiveComparison()
        .withEqualsForType(Arrays::equals, double[].class)
        .isEqualTo(sample.at(1));
  }

  @Test
  void aSetupAndThinnedSeriesAreEnough() throws IOException {
    Files.writeString(folder.resolve("setup.toml"), "");
    Files.writeString(
        folder.resolve("planet0.csv"), "orbits,r,a,e,torque\n0,1,1,0,0\n50,0.9,0.8,0,-1\n");
    Files.writeString(folder.resolve("vortensity.csv"), "orbits,r_p,iv_lib,iv_cross\n50,0.9,2,1\n");

    RunRecord run = RunFolders.read(folder);

    assertThat(run.planets().getFirst()).endsWith(new PlanetSample(50, 0.9, 0.8, 0, -1, 0, 1e-5));
    assertThat(run.vortensity().getFirst().trapped()).isEqualTo(2);
    assertThat(run.vortensity().getFirst().profile()).isEmpty();
    assertThat(run.notes()).hasSize(2).anyMatch(note -> note.endsWith("run.json is missing"));
  }

  @Test
  void filesThatAFailedExportHasEmptiedAreNamed() throws IOException {
    Path thinned = Files.createDirectory(folder.resolve("thinned"));
    Files.copy(
        SAMPLE.write(folder.resolve("run")).resolve("run.json"), thinned.resolve("run.json"));
    Files.writeString(thinned.resolve("setup.toml"), "");
    Files.writeString(thinned.resolve("vortensity.csv"), "orbits,r_p,iv_lib,iv_cross\n");
    Files.writeString(
        thinned.resolve("planet0.csv"), "orbits,r,a,e,torque,torque_indirect\n2,1,1,0,0,\n");

    RunRecord run = RunFolders.read(thinned);

    assertThat(run.planets().getFirst()).hasSize(1);
    assertThat(String.join("\n", run.notes()))
        .contains("setup.toml is empty", "vortensity.csv has no rows");
  }

  @Test
  void profilesAreMatchedToSamplesByTime() throws IOException {
    Path profiles = SAMPLE.write(folder).resolve("vortensity_profile.csv");
    List<String> lines = Files.readAllLines(profiles);
    Files.write(profiles, List.of(lines.get(0), lines.get(2)));

    assertThat(RunFolders.read(folder).vortensity())
        .extracting(sample -> sample.profile().isEmpty())
        .containsExactly(true, false, true);
  }

  @Test
  void damageCostsOnlyWhatItTouchesAndIsNamed() throws IOException {
    SAMPLE.write(folder);
    Files.writeString(folder.resolve("planet0.csv"), "3,oops\n1,1,1,0,0,0\n4,1,1,0,0", APPEND);
    Files.write(folder.resolve("vortensity.csv"), new byte[100]);
    Files.writeString(folder.resolve("run.json"), "{\"format_ver");
    Files.writeString(folder.resolve("snapshots/00001.h5"), "");

    RunRecord run = RunFolders.read(folder);

    assertThat(run.planets().getFirst()).hasSize(3).contains(SampleRun.planet(1));
    assertThat(run.vortensity()).isEmpty();
    assertThat(run.snapshots()).hasSize(2);
    assertThat(String.join("\n", run.notes()))
        .contains("planet0.csv:5:", "cut short", "repeat a time", "vortensity.csv")
        .contains("run.json is damaged", "00001.h5 is damaged");
  }

  @Test
  void halfARowIsNoFaultWhileTheWriterLives() throws IOException {
    RunState start = RunState.of(SAMPLE.at(0));
    try (RunLock lock = RunLock.acquire(folder, _ -> {});
        RunWriter writer = RunWriter.create(lock, SAMPLE.setup(), start, SampleRun.ENGINE, "")) {
      writer.series().add(0, SampleRun.planet(0));
      writer.snapshot(start);
      Files.writeString(folder.resolve("planet0.csv"), "0.05,1,1,0,0,0.1", APPEND);

      RunRecord run = RunFolders.read(folder);

      assertThat(run.planets().getFirst()).hasSize(1);
      assertThat(run.notes()).isEmpty();
      assertThat(run.provenance()).contains(Map.entry("Status", "running"));
    }
    assertThat(RunStatus.read(folder).orElseThrow().state()).isEqualTo(RunStatus.State.INTERRUPTED);
  }

  @Test
  void aFolderWithoutASetupIsNamedWithWhatIsMissing() {
    assertThatThrownBy(() -> RunFolders.read(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessage(folder + " is empty: setup.toml is missing");
    assertThatThrownBy(() -> RunFolders.read(folder.resolve("typo")))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("typo: no such folder");
  }

  @Test
  void anyFlippedBitOrLostTailOfACheckpointIsFound() throws IOException {
    Path file = SAMPLE.write(folder).resolve("checkpoint.h5");
    byte[] sound = Files.readAllBytes(file);
    var random = new Random(1);
    for (int trial = 0; trial < 400; trial++) {
      int position = random.nextInt(sound.length);
      byte[] damaged = Arrays.copyOf(sound, trial % 10 == 0 ? position : sound.length);
      if (position < damaged.length) {
        damaged[position] ^= (byte) (1 << random.nextInt(8));
      }
      Files.write(file, damaged);
      assertThatThrownBy(() -> StateReader.summary(file), "damage at byte %d", position)
          .isInstanceOf(DamagedFileException.class);
    }
  }

  @Test
  void aSnapshotOfANewerFormatIsRefusedRatherThanSkipped() {
    Path file = folder.resolve("checkpoint.h5");
    try (WritableHdfFile root = HdfFile.write(file)) {
      root.putAttribute("format_version", 3);
    }
    assertThatThrownBy(() -> RunFolders.holdsRun(folder))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("format version 3 comes from a newer horseshoe");
  }
}
