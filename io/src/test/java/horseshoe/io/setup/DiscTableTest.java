package horseshoe.io.setup;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.BadInputException;
import horseshoe.core.Disc;
import horseshoe.core.Field;
import horseshoe.core.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiscTableTest {
  private static final String PLAIN = "r,sigma|0.4,4e-3|1,2e-3|2.5,1e-3";

  @TempDir Path folder;

  @Test
  void aTableOfPowerLawsIsThePowerLawDiscInEveryFieldAndBeyondTheWalls() throws IOException {
    String[] physics = {"gas.equation_of_state=adiabatic", "dust.stokes=1", "wind.speed=-1e-4"};
    Setup analytic = Setups.parse("", physics).setup();
    Disc disc = analytic.disc();
    String rows = rows(7, r -> disc.sigmaAt(r) + "," + disc.soundSpeedAt(r));

    List<Field> tabulated = Field.of(read("r,sigma,cs|" + rows, physics).setup());

    for (int i = 0; i < tabulated.size(); i++) {
      for (double r : new double[] {0.35, 0.4, 0.777, 1.9, 2.7}) {
        assertThat(tabulated.get(i).start().applyAsDouble(r))
            .isCloseTo(Field.of(analytic).get(i).start().applyAsDouble(r), withinPercentage(1e-11));
      }
    }
  }

  /** For Σ = exp(−r²) and a uniform h: v² r = 1 + h² (−2r² − 1). */
  @Test
  void rotationBalancesTheTablesPressure() throws IOException {
    Disc disc = read("r,sigma,h/r|" + rows(200, r -> Math.exp(-r * r) + ",0.1")).setup().disc();

    for (double r = 0.45; r < 2.45; r += 0.0137) {
      double support = (Math.pow(disc.rotationSpeedAt(r), 2) * r - 1) / 0.01;
      assertThat(support).isCloseTo(-2 * r * r - 1, within(1e-3));
      assertThat(disc.sigmaAt(r)).isCloseTo(Math.exp(-r * r), withinPercentage(1e-3));
    }
  }

  @Test
  void aStepInTheTableIsNotOvershotAndDrawsAWarning() throws IOException {
    Setup setup = read("r,sigma|" + rows(100, r -> r < 1.5 ? "1e-5" : "1e-3")).setup();

    assertThat(DoubleStream.iterate(0.4, r -> r < 2.5, r -> r + 1e-3).map(setup.disc()::sigmaAt))
        .allMatch(sigma -> sigma > 1e-5 * (1 - 1e-12) && sigma < 1e-3 * (1 + 1e-12));
    assertThat(SetupWarnings.of(setup)).anyMatch(text -> text.contains("unstable"));
  }

  @Test
  void aDustStartsFromItsOwnColumn() throws IOException {
    Setup setup =
        read("r,dust2_sigma|0.4,3e-6|2.5,3e-6", "dust1.stokes=1", "dust2.stokes=1").setup();

    assertThat(Field.of(setup).get(3).start().applyAsDouble(1))
        .isEqualTo(setup.disc().sigma0() / 100);
    assertThat(Field.of(setup).get(6).start().applyAsDouble(1)).isCloseTo(3e-6, within(1e-18));
  }

  @Test
  void theResolvedSetupNeedsTheFileNoMoreAndNoticesAnotherTable() throws IOException {
    SetupFile file = read(PLAIN);
    SetupFile edited = read(PLAIN.replace("2e-3", "3e-3"));
    Files.delete(folder.resolve("disc.csv"));

    SetupFile resolved = SetupFile.parse(file.resolvedText(), "setup.toml", List.of());

    assertThat(resolved.setup()).isEqualTo(file.setup());
    assertThat(resolved.physicsDifferences(edited)).containsExactly("disc.table");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "Radius,Surface density|2.5,1e-3|1,2e-3|0.4,4e-3",
        "note,sigma,r|a,4e-3,0.4|b,2e-3,1|c,1e-3,2.5",
        "r [au],Sigma (code units)|2.08,4e-3|5.2,2e-3|13,1e-3",
        "r,sigma|[AU],-|2.08,4e-3|5.2,2e-3|13,1e-3",
        "r_au,sigma|2.08,4e-3|5.2,2e-3|13,1e-3"
      })
  void otherFormsGiveThePlainTable(String table) throws IOException {
    assertThat(read(table, "units.length=5.2").setup()).isEqualTo(read(PLAIN).setup());
  }

  @Test
  void aColumnInPhysicalUnitsIsConvertedAsAKeyIs() throws IOException {
    String units = "units.length=5.2";

    assertThat(read("r,sigma [g/cm^2]|0.4,300|2.5,300", units).setup().disc().sigma0())
        .isCloseTo(
            Setups.parse("", units, "disc.sigma0=300 g/cm2").setup().disc().sigma0(),
            withinPercentage(1e-12));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      textBlock =
          """
          r,sigma|0.4,1|1,x|2.5,1         # disc.csv, line 3: sigma is not a number
          r,sigma|0.4,1|1,0|2.5,1         # disc.csv, line 3: sigma must be above 0
          r,sigma|0.4,1|1,1|1,2|2.5,1     # disc.csv, line 4: r is repeated
          r,sigma|0.4,1                   # at least two rows
          x,sigma|0.4,1|2.5,1             # needs a column r
          r,sigma,T|0.4,1,9|2.5,1,9       # temperature
          r [au],sigma|0.4,1|2.5,1        # units.length
          r [pc],sigma|0.4,1|2.5,1        # au, cm
          r,sigma|0.4,1|2,1               # does not cover the grid
          r,aspect_ratio|0.4,5|2.5,5      # above 1
          r,sigma|0.4,1|1,1|1.01,1e-9|2.5,1e-9 # no rotation equilibrium
          """)
  void aBadTableIsRefusedWithItsCause(String table, String cause) {
    assertThatThrownBy(() -> read(table))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("a.toml, line 2", cause);
  }

  @Test
  void aFollowingMeshRefusesATable() {
    assertThatThrownBy(() -> read(PLAIN, "grid.spacing=follow"))
        .hasMessageContaining("cannot start from a disc of one's own");
  }

  /** Rows that are even in r, from wall to wall. */
  private static String rows(int count, DoubleFunction<String> cells) {
    return IntStream.range(0, count)
        .mapToDouble(row -> 0.4 + 2.1 * row / (count - 1))
        .mapToObj(r -> r + "," + cells.apply(r))
        .collect(joining("|"));
  }

  private SetupFile read(String table, String... overrides) throws IOException {
    Files.writeString(folder.resolve("disc.csv"), table.replace('|', '\n') + "\n");
    return SetupFile.read(
        Files.writeString(folder.resolve("a.toml"), "[disc]\ntable = \"disc.csv\"\n"),
        List.of(overrides));
  }
}
