package horseshoe.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.io.table.CsvTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Gatherers;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureCommandTest {
  @TempDir Path folder;

  @Test
  void theTableAndTheJsonHoldTheMemoryOfTheModel() {
    Cli measure = Cli.run("measure", ModelFolders.write(folder, 0.4), "--json");

    assertThat(folder.resolve("memory.json")).hasContent(measure.out());
    JsonObject json = JsonParser.parseString(measure.out()).getAsJsonObject();
    assertThat(json.getAsJsonObject("tau_memory_over_tau_vis").get("value").getAsDouble())
        .isCloseTo(0.39, within(0.003));
    CsvTable table = CsvTable.read(folder.resolve("memory.csv"));
    assertThat(table.header())
        .containsExactly("orbits", "r_p", "rdot", "iv_ratio", "tau_memory", "tau_vis");
    assertThat(table.column("tau_vis")[250]).isCloseTo(1258, within(1.0));
    assertThat(table.column("tau_memory")[250]).isCloseTo(0.39 * 1258, within(4.0));
  }

  @Test
  void aRunInTheMiddleOfARowIsMeasuredAndLeftAsItIs() throws IOException {
    Path series = ModelFolders.write(folder, 0.4).resolve("vortensity.csv");
    Files.writeString(series, "3010.0,0.76,0.00", StandardOpenOption.APPEND);
    String before = Files.readString(series);

    Cli measure = Cli.run("measure", folder, "-o", folder.resolve("."));

    assertThat(measure.out()).contains("tau_memory/tau_vis = 0.39 ");
    assertThat(series).hasContent(before);
  }

  @Test
  void anotherRunsFolderIsRefusedAsOutput() {
    Path other = ModelFolders.write(folder.resolve("other"), 0.2);
    Cli measure = Cli.run("measure", ModelFolders.write(folder.resolve("run"), 0.4), "-o", other);
    assertThat(measure.status()).isEqualTo(2);
    assertThat(other.resolve("memory.csv")).doesNotExist();
  }

  @Test
  void snapshotsGiveTheVortensityThatTheRunMeasured() throws IOException {
    Path run = TinyRuns.finished(folder.resolve("run"), "--set", "run.snapshot_orbits=1");
    CsvTable during = CsvTable.read(run.resolve("vortensity.csv"));
    Files.delete(run.resolve("vortensity.csv"));

    assertThat(Cli.run("measure", run, "-o", folder.resolve("out")).status()).isZero();

    CsvTable after = CsvTable.read(folder.resolve("out/vortensity.csv"));
    assertThat(after.column("iv_lib")).containsExactly(during.column("iv_lib"), within(1e-15));
    assertThat(after.column("iv_cross")).containsExactly(during.column("iv_cross"), within(1e-15));
  }

  @Test
  void severalCommandsMayMeasureOneFolderAtOnce() {
    ModelFolders.write(folder, 0.4);
    List<Cli> all =
        IntStream.range(0, 8)
            .boxed()
            .gather(Gatherers.mapConcurrent(8, _ -> Cli.run("measure", folder, "--json")))
            .toList();
    assertThat(all).extracting(Cli::status).containsOnly(0);
    assertThat(folder.resolve("memory.json")).hasContent(all.getFirst().out());
  }

  @Test
  void aViscosityEditedAfterTheRunIsNotBelieved() throws IOException {
    Path run = TinyRuns.finished(folder, "--set", "disc.alpha=0.001");
    Cli.run("measure", run);
    String before = Files.readString(run.resolve("memory.csv"));
    Path setup = run.resolve("setup.toml");
    Files.writeString(
        setup, Files.readString(setup).replaceFirst("(?m)^alpha = \\S+", "alpha = 0.01"));

    assertThat(Cli.run("measure", run).err()).contains("disc.alpha");
    assertThat(run.resolve("memory.csv")).hasContent(before);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--smoothing=0",
        "--smoothing=NaN",
        "--smoothing=1e9",
        "--from=4000",
        "--to=4000",
        "--crossing=0.2",
        "--crossing=-0.1,-0.2",
        "--trapped=0.4,9",
        "--trapped=-1,1,both"
      })
  void aBadOptionIsNamed(String option) {
    Cli measure = Cli.run("measure", ModelFolders.write(folder, 0.4), option);
    assertThat(measure.status()).isEqualTo(2);
    assertThat(measure.err()).contains(option.substring(0, option.indexOf('=')));
    assertThat(folder.resolve("memory.csv")).doesNotExist();
  }
}
