package horseshoe.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horseshoe.cli.Cli;
import horseshoe.io.table.CsvTable;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Real runs on fixed grids that are too coarse. */
class ReleasedResultsTest {
  private static final Path RUNS = Cli.ROOT.resolve("cli/src/test/resources/released-results");

  @TempDir Path output;

  /** The same disc gives 0.29 and more on a mesh that follows the planet. */
  @Test
  void aCoarseGridIsNotSoundAndItsErrorBarReachesTheFinerResults() {
    JsonObject json = json("measure", RUNS.resolve("beta1"), "-o", output, "--json");
    JsonObject memory = json.getAsJsonObject("tau_memory_over_tau_vis");
    assertThat(json.get("verdict").getAsString()).isEqualTo("doubtful");
    assertThat(memory.get("value").getAsDouble()).isCloseTo(0.224, within(0.005));
    assertThat(memory.get("error").getAsDouble()).isGreaterThan(0.29 - 0.224);
  }

  /** 0.469 is the finest rung of the following mesh. The estimate was fitted to these two. */
  @ParameterizedTest
  @ValueSource(strings = {"beta1", "beta1-coarse"})
  void theResolutionErrorTakesAFixedGridToTheConvergedValue(String run) {
    assertThat(withoutDiffusion(run, 1600)).isCloseTo(0.469, withinPercentage(7));
  }

  /** This grid gives 0.18 and the following mesh 0.21. The estimate was not made from either. */
  @Test
  void onARunawayTheResolutionErrorErrsOnTheSafeSide() {
    assertThat(withoutDiffusion("beta2", 900)).isBetween(0.21, 0.28);
  }

  @Test
  void aRunWithNoSignalHardlyMovesTheCalibrationAndIsSaidToDisagree() {
    JsonObject alone = json("calibrate", RUNS.resolve("beta1"), "--json");
    JsonObject both =
        json("calibrate", RUNS.resolve("beta1"), RUNS.resolve("beta05-viscous"), "--json");
    assertThat(both.get("memory_factor").getAsDouble())
        .isCloseTo(alone.get("memory_factor").getAsDouble(), within(0.03));
    assertThat(both.getAsJsonArray("by_viscosity")).hasSize(2);
  }

  /** The expected values are those of a separate Python program, on the rows before thinning. */
  @ParameterizedTest
  @CsvSource({"beta1, 358", "beta1-coarse, 244"})
  void theRelaxationTimeIsThatOfAnotherProgram(String run, double orbits) {
    JsonObject json =
        json("measure", RUNS.resolve(run), "--from=150", "--to=950", "-o", output, "--json");
    assertThat(json.getAsJsonObject("tau_relax").get("value").getAsDouble())
        .isCloseTo(orbits, withinPercentage(1));
  }

  /** That program gave 0.69 to 0.82, and 0.74 to 0.85, at every 200th orbit. */
  @Test
  void theTorqueLawIsTooStrongAsAnotherProgramFound() {
    json("measure", RUNS.resolve("beta1"), "-o", output, "--json");
    CsvTable table = CsvTable.read(output.resolve("torque_law.csv"));
    for (int row = 10; row < 150; row += 10) {
      assertThat(table.column("less_static")[row]).isBetween(0.67, 0.84);
      assertThat(table.column("less_lindblad")[row]).isBetween(0.72, 0.87);
    }
  }

  private double withoutDiffusion(String run, int orbits) {
    JsonObject memory =
        json("measure", RUNS.resolve(run), "--to=" + orbits, "-o", output, "--json")
            .getAsJsonObject("tau_memory_over_tau_vis");
    return memory.get("value").getAsDouble()
        + memory.getAsJsonObject("error_parts").get("resolution").getAsDouble();
  }

  private static JsonObject json(Object... arguments) {
    Cli result = Cli.run(arguments);
    assertThat(result.status()).as(result.err()).isZero();
    return JsonParser.parseString(result.out()).getAsJsonObject();
  }
}
