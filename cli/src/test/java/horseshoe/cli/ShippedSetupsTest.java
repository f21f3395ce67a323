package horseshoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Simulation;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.setup.SweepRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ShippedSetupsTest {
  private static final Path SETUPS = Cli.ROOT.resolve("setups");

  static List<Path> setups() throws IOException {
    try (Stream<Path> files = Files.walk(SETUPS)) {
      return files.filter(file -> file.toString().endsWith(".toml")).sorted().toList();
    }
  }

  /** A file's first run has its own grid. The others have all its rings, but few cells in each. */
  @ParameterizedTest
  @MethodSource("setups")
  void everyRunTakesAFewStepsAndKeepsItsMass(Path path) {
    List<SweepRun> runs = SetupFile.read(path, List.of()).sweepRuns();
    for (SweepRun run : runs) {
      Setup setup = run.file().setup();
      Grid grid = setup.grid();
      if (!run.equals(runs.getFirst())) {
        setup = setup.with(Grid.of(grid.rMin(), grid.rMax(), grid.nr(), 16, grid.spacing()));
      }
      try (Simulation simulation = Simulation.start(setup, BackendChoice.simd(1))) {
        double mass = simulation.discSample().mass();
        for (int step = 0; step < 3; step++) {
          simulation.step();
        }
        assertThat(simulation.orbits()).as(run.name()).isPositive();
        assertThat(simulation.discSample().mass() / mass).as(run.name()).isBetween(0.999, 1.001);
      }
    }
  }

  @Test
  void theQuickstartDrawsNoWarning() {
    assertThat(Cli.run("check", SETUPS.resolve("quickstart.toml"), "--seconds=0").err()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grid.nphi=1",
        "grid.nphi=7",
        "grid.nphi=13",
        "grid.nr=4",
        "planet.mass_ratio=0",
        "disc.alpha=0",
        "damping.inner=0.4",
        "grid.r_min=0.8"
      })
  void aLimitingCaseRunsToItsEnd(String override, @TempDir Path temp) throws IOException {
    Path setup =
        Files.writeString(temp.resolve("a.toml"), "grid = {nr = 16, nphi = 32}\nrun.orbits = 2");

    Cli result = Cli.run("run", setup, "-o", temp.resolve("run"), "--set", override);

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(Files.readAllLines(temp.resolve("run/planet0.csv")).getLast())
        .startsWith("2")
        .doesNotContain("NaN");
  }
}
