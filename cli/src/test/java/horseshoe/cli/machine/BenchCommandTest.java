package horseshoe.cli.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horseshoe.cli.Cli;
import org.junit.jupiter.api.Test;

class BenchCommandTest {
  @Test
  void theSpeedIsTheCellsTimesTheStepsOverTheSeconds() {
    Cli bench =
        Cli.run(
            "bench",
            "--json",
            "--seconds",
            0.1,
            "--backend",
            "reference",
            "--set",
            "grid.nr=16",
            "--set",
            "grid.nphi=24");
    assertThat(bench.status()).as(bench.err()).isZero();
    JsonObject result = JsonParser.parseString(bench.out()).getAsJsonObject();
    double updates = 16 * 24 * result.get("steps").getAsDouble();
    assertThat(result.get("cell_updates_per_second").getAsDouble())
        .isCloseTo(updates / result.get("seconds").getAsDouble(), withinPercentage(1e-9));
    assertThat(result.get("backend").getAsString()).isEqualTo("reference");
    assertThat(result.get("peak_memory_bytes").getAsLong()).isPositive();
  }

  @Test
  void aTimeOrAThreadCountThatIsNotPositiveIsRefusedByName() {
    for (String option : new String[] {"--seconds", "--threads"}) {
      Cli bench = Cli.run("bench", option, 0);
      assertThat(bench.status()).isEqualTo(2);
      assertThat(bench.err()).contains(option);
    }
  }
}
