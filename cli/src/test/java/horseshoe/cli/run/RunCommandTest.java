package horseshoe.cli.run;

import static horseshoe.cli.TinyRuns.contents;
import static horseshoe.cli.TinyRuns.finished;
import static horseshoe.cli.TinyRuns.run;
import static horseshoe.cli.TinyRuns.snapshotTimes;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.VortensitySample;
import horseshoe.io.run.RunFolders;
import horseshoe.io.run.RunStatus;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RunCommandTest {
  @TempDir Path temp;

  @Test
  void theFolderHasTheDocumentedFilesColumnsAndKeys() throws IOException {
    Path folder = finished(temp.resolve("new/é 1"));

    assertThat(folder.resolve("planet0.csv"))
        .content()
        .startsWith("orbits,r,a,e,torque,torque_indirect\n0.0,1.0,");
    assertThat(folder.resolve("disc.csv")).content().startsWith("orbits,mass,angular_momentum\n");
    assertThat(folder.resolve("vortensity.csv"))
        .content()
        .startsWith("orbits,r_p,iv_lib,iv_cross\n");
    assertThat(folder.resolve("checkpoint.h5")).exists();
    assertThat(folder.resolve("snapshots/index.xdmf")).content().contains("00002.h5:/sigma");
    JsonObject status =
        JsonParser.parseString(Files.readString(folder.resolve("run.json"))).getAsJsonObject();
    assertThat(status.get("format_version").getAsInt()).isEqualTo(2);
    assertThat(status.get("status").getAsString()).isEqualTo("finished");
    assertThat(status.keySet())
        .contains("program_version", "backend", "device")
        .contains("steps", "wall_seconds", "cell_updates_per_second");
  }

  @Test
  void eachKindOfOutputKeepsItsOwnCadence() {
    Path folder = finished(temp, "--set", "run.orbits=2.1", "--set", "run.snapshot_orbits=0.6");

    RunRecord run = RunFolders.read(folder);
    assertThat(run.planets().getFirst())
        .extracting(PlanetSample::orbits)
        .containsExactly(0.0, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5, 1.75, 2.0, 2.1);
    assertThat(run.vortensity())
        .extracting(VortensitySample::orbits)
        .containsExactly(0.0, 1.0, 2.0);
    assertThat(snapshotTimes(folder)).containsExactly(0.0, 0.75, 1.25, 2.0, 2.1);
  }

  @Test
  void repeatingAFinishedRunChangesNothing() throws IOException {
    var before = contents(finished(temp));

    Cli again = run(temp);

    assertThat(again.status()).isZero();
    assertThat(again.out()).contains("already finished");
    assertThat(contents(temp)).isEqualTo(before);
  }

  @Test
  void otherPhysicsIsRefusedByNameAndChangesNothing() throws IOException {
    var before = contents(finished(temp));

    Cli refused = run(temp, "--set", "disc.alpha=1e-3", "--set", "planet.mass_ratio=2e-4");

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("disc.alpha", "planet.mass_ratio");
    assertThat(contents(temp)).isEqualTo(before);
  }

  @ParameterizedTest
  @ValueSource(strings = {"thesis.tex", "planet0.csv", "run.json", "setup.toml", "checkpoint.h5"})
  void aFolderThatHoldsOtherWorkIsLeftAlone(String name) throws IOException {
    Files.writeString(temp.resolve(name), "{\"mine\": 1}");
    var before = contents(temp);

    Cli refused = run(temp);

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("other work", name);
    assertThat(contents(temp)).isEqualTo(before);
  }

  @Test
  void aLogAndTracksOfTheSameDiscAreNotOtherWork() throws IOException {
    assertThat(Cli.run("migrate", TinyRuns.SETUP, "-o", temp).status()).isZero();
    Files.writeString(temp.resolve("slurm-1.out"), "");

    assertThat(run(temp, "--set", "disc.alpha=1e-3").err()).contains("1D tracks", "disc.alpha");
    assertThat(run(temp).status()).isZero();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--set=disc.alpa=1",
        "--set=grid.nr=40000 --set=grid.nphi=50000",
        "--max-wall=90",
        "--threads=0"
      })
  void badInputWritesNothing(String options) {
    Path folder = temp.resolve("run");

    Cli refused = run(folder, (Object[]) options.split(" "));

    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("horseshoe: ").doesNotContain("\tat ");
    assertThat(folder).doesNotExist();
  }

  @Test
  void aRunEndsAtTheStopRadiusAndGoesOnOnceThatIsLowered() {
    // A heavy disc, whose pull changes the semi-major axis at once.
    Object[] options = {
      "--set=disc.toomre_q=1", "--set=run.orbits=9", "--set=run.stop_radius=0.9999"
    };

    assertThat(run(temp, options).out()).contains("reached run.stop_radius");
    assertThat(snapshotTimes(temp).getLast()).isLessThan(9);
    assertThat(run(temp, options).out()).contains("already finished");
    assertThat(Cli.run("resume", temp, "--set=run.stop_radius=0.5").status()).isZero();
    assertThat(snapshotTimes(temp)).endsWith(9.0);
  }

  @Test
  void aStateThatBreaksDownIsLocatedAndEarlierOutputIsKept() {
    Cli failed =
        run(
            temp,
            "--set=numerics.cfl=1",
            "--set=planet.mass_ratio=0.5",
            "--set=planet.smoothing=0.01",
            "--set=run.samples_per_orbit=1");

    assertThat(failed.status()).as(failed.err()).isOne();
    assertThat(failed.err()).contains("sigma is -", "cell", "orbits").doesNotContain("\tat ");
    assertThat(RunStatus.read(temp).orElseThrow().state()).isEqualTo(RunStatus.State.FAILED);
    assertThat(RunFolders.read(temp).planets().getFirst()).isNotEmpty();
    assertThat(snapshotTimes(temp)).startsWith(0.0);
  }
}
