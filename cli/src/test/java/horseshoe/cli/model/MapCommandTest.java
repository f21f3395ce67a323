package horseshoe.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MapCommandTest {
  @TempDir private Path folder;

  private Cli map(String options) {
    return Cli.run(
        Stream.concat(Stream.of("map", "-o", folder), Stream.of(options.split(" "))).toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --alpha 1e-4 --beta 0.5 --at 10,10                       | 0.504
          --alpha 1e-5 --beta 0.5 --at 30,30 --decimals 6          | 0.046686
          --alpha 1e-9 --beta 0.5 --at 0.3,10 --memory-factor 0    | 0.667
          --alpha 1e-4 --beta 0.5 --at 10,10 --model memory --decimals 2  | 0.60
          --alpha 1e-4 --beta 0.5 --at 10,10 --smoothing 0.4 --decimals 2 | 0.42
          --alpha 1e-4 --beta 0.5 --at 20,10 --star-mass 2 --sigma 600 --temperature 1120 --mu 4.68 | 0.504
          --alpha 0 --beta 1 --at 10,10                            | 0.000
          --alpha 1e-5 --beta 2 --at 10,1                          | runaway
          """)
  void atPrintsTheOneNumberAndWritesNothing(String options, String expected) {
    Cli result = map(options);

    assertThat(result.status()).isZero();
    assertThat(result.out().lines()).containsExactly(expected);
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theKinematicModelSlowsAPlanetMoreAtALowerViscosityAndNeedsSome() {
    List<Double> factors =
        map("--model kinematic --beta 0.5 --at 10,10")
            .out()
            .lines()
            .map(line -> Double.valueOf(line.substring(line.indexOf(':') + 1)))
            .toList();

    assertThat(factors).hasSize(2).isSorted().allMatch(factor -> factor > 0 && factor < 1);
    assertThat(map("--model kinematic --alpha 0").err()).contains("--alpha", "viscosity");
  }

  @Test
  void atNamesEachPanelIfThereAreSeveral() {
    assertThat(map("--beta 1 --at 10,10").out().lines())
        .containsExactly("alpha = 1e-5, beta = 1: 0.417", "alpha = 1e-4, beta = 1: 0.736");
  }

  @Test
  void placesThatTheModelDoesNotCoverAreWarnedOf() {
    assertThat(map("--at 100,10").err()).contains("above the thermal mass, 70.3 Earth masses");
    assertThat(map("--at 10,100").err()).contains("Toomre");
  }

  @Test
  void fourPanelsAreDrawnAndTabulatedWithTheirMask() throws IOException {
    Cli result = map("--points 5 --masses 0.1,1000 --radii 0.1,1000");

    assertThat(result.status()).isZero();
    List<String> rows = Files.readAllLines(folder.resolve("map.csv"));
    assertThat(rows).hasSize(1 + 4 * 25);
    assertThat(rows).anyMatch(row -> row.matches("1.0E-4,0.5,100.0,10.0,,.*,masked"));
    String[] cells =
        rows.stream()
            .filter(row -> row.startsWith("1.0E-4,0.5,10.0,10.0,"))
            .findFirst()
            .orElseThrow()
            .split(",", -1);
    assertThat(Double.parseDouble(cells[4])).isCloseTo(0.50375796, withinPercentage(1e-3));
    assertThat(Double.parseDouble(cells[6])).isCloseTo(70.316786, withinPercentage(1e-3));
    assertThat(Double.parseDouble(cells[7])).isCloseTo(27.132045, withinPercentage(1e-3));
    assertThat(folder.resolve("map.png")).isNotEmptyFile();
    assertThat(folder.resolve("map.svg")).content().contains("(d)", "thermal", "feedback", "= 0.5");
  }

  @Test
  void onlyAnEarlierMapIsReplaced() throws IOException {
    Path theirs = Files.writeString(folder.resolve("map.svg"), "mine");
    assertThat(map("--points 2").status()).isEqualTo(2);
    assertThat(theirs).hasContent("mine");

    Path named = folder.resolve("steep.png");
    assertThat(Cli.run("map", "--alpha=0", "--beta=1", "--points=2", "-o", named).status())
        .isZero();
    assertThat(Cli.run("map", "--alpha=0", "--beta=2", "--points=2", "-o", named).status())
        .isZero();
    assertThat(folder.resolve("steep.svg")).content().contains("runaway");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --at -10,10      | --at        | the mass must be above zero
          --at 10,NaN      | --at        | the radius must be a finite number
          --at 10          | --at        | one comma
          --alpha -1e-4    | --alpha     | negative
          --beta 0,5       | --beta      | finite number
          --star-mass 0    | --star-mass | above zero
          --sigma 1e999    | --sigma     | finite number
          --masses 10,10   | --masses    | empty
          --radii 50,1     | --radii     | empty
          --points 1000000 | --points    | from 2 to 500
          --model mixing   | --model     | memory or kinematic
          --beta 1000      | 0.1 au      | surfaceDensity
          """)
  void badValuesAreRefusedByName(String options, String name, String cause) {
    Cli result = map(options);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(name, cause);
    assertThat(folder).isEmptyDirectory();
  }
}
