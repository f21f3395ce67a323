package horseshoe.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.core.HorseshoeScales;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvergeCommandTest {
  @TempDir Path folder;

  @Test
  void aStoppedLadderConcludesNothingAndIsFinishedByTheSameCommand() {
    Cli stopped = converge("--cells=1,1.5,2", "--max-wall=0.000000001s");
    assertThat(stopped.status()).isEqualTo(75);
    assertThat(folder.resolve("convergence.json")).doesNotExist();

    Cli done = converge("--cells=2,1,1.5", "--json");

    assertThat(done.status()).as(done.err()).isZero();
    assertThat(folder.resolve("convergence.json")).hasContent(done.out());
    JsonObject json = JsonParser.parseString(done.out()).getAsJsonObject();
    assertThat(json.getAsJsonArray("rungs"))
        .extracting(rung -> rung.getAsJsonObject().get("run").getAsString())
        .containsExactly("cells=1", "cells=1.5", "cells=2");
    assertThat(folder.resolve("figures/convergence.png")).isNotEmptyFile();
  }

  @ParameterizedTest
  @ValueSource(strings = {"linear", "log", "follow"})
  void eachRungHasTheCellsThatWereAskedFor(String spacing) {
    SetupFile setup = SetupFile.parse("", "setup.toml", List.of("grid.spacing=" + spacing));
    assertThat(Rungs.of(setup, List.of(7.0, 21.0)))
        .extracting(rung -> Math.round(HorseshoeScales.cellsAcross(rung.file().setup(), 1)))
        .containsExactly(21L, 7L);
  }

  @ParameterizedTest
  @CsvSource({
    "--cells=2, --cells",
    "'--cells=2,2.001', --cells",
    "'--cells=2,-1', --cells",
    "--jobs=0, --jobs",
    "--set=planet.migrates=false, migrates"
  })
  void aLadderThatCannotTellAnythingIsRefusedBeforeItRuns(String option, String named) {
    Cli refused = converge(option);
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains(named);
    assertThat(folder).isEmptyDirectory();
  }

  private Cli converge(String... options) {
    return Cli.run(
        Stream.concat(
                Stream.of("converge", TinyRuns.SETUP, "-o", folder, "--threads=1"),
                Stream.of(options))
            .toArray());
  }
}
