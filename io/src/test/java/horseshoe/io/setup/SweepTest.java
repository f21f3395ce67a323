package horseshoe.io.setup;

import static horseshoe.io.setup.Setups.parse;
import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Setup;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepTest {
  private static final String TWO_BLOCKS =
      """
      [disc];nu = 1e-6;flaring = 0
      [[sweep]];"disc.alpha" = [0.001, "1E-4"];disc.sigma_slope = [0.5, 1.0]
      [[sweep]];"planet.mass_ratio" = ["3 Earth"];grid.spacing = "LOG"
      """;

  @Test
  void eachBlockIsTheProductOfItsLists() {
    List<SweepRun> runs = parse(TWO_BLOCKS).sweepRuns();

    assertThat(runs)
        .extracting(SweepRun::name)
        .containsExactly(
            "alpha=1e-3_sigma_slope=0.5",
            "alpha=1e-3_sigma_slope=1",
            "alpha=1e-4_sigma_slope=0.5",
            "alpha=1e-4_sigma_slope=1",
            "mass_ratio=3earth_spacing=log");
    assertThat(runs.get(3).file().setup())
        .isEqualTo(parse("[disc];alpha = 1e-4;flaring = 0;sigma_slope = 1").setup());
  }

  @Test
  void anOverrideTakesThePlaceOfAList() {
    assertThat(parse(TWO_BLOCKS, "disc.nu=0", "grid.nr=50").sweepRuns())
        .allMatch(run -> run.file().setup().grid().nr() == 50)
        .extracting(SweepRun::name)
        .startsWith("nu=0_sigma_slope=0.5", "nu=0_sigma_slope=1")
        .hasSize(3);
  }

  @Test
  void aRunThatComesTwiceIsMadeOnce() {
    assertThat(parse("[[sweep]];grid.nr = [10, 1e1, 20];[[sweep]];grid.nr = 20").sweepRuns())
        .extracting(SweepRun::name)
        .containsExactly("nr=10", "nr=20");
  }

  @Test
  void aKeyCountsOnlyInTheRunsToWhichItApplies() {
    String lists = "[[sweep]];grid.nr = [10, 20];grid.spacing = ";

    assertThat(parse(lists + "['log', 'follow']").sweepRuns())
        .extracting(SweepRun::name)
        .containsExactly("nr=10_spacing=log", "spacing=follow", "nr=20_spacing=log");
    Setups.assertRefused(lists + "'follow'").withMessageContainingAll("line 2", "changes nothing");
  }

  @Test
  void anyTitlesGiveSafeAndDistinctFolderNames() {
    String titles = "'../a b', '../a/b', 'x', 'X', '$(x)', '" + "é".repeat(900) + "'";

    assertThat(parse("[[sweep]];title = [" + titles + "]").sweepRuns())
        .extracting(SweepRun::name)
        .hasSize(6)
        .doesNotHaveDuplicates()
        .allMatch(name -> name.matches("title=[a-z0-9_.-]{1,130}"));
  }

  @ParameterizedTest
  @CsvSource({"a, 12, 6", "b, 16, 0", "c, 6, 6", "d, 2, 0", "e, 3, 0"})
  void thePapersSetsHaveItsRunsOnItsGrid(String set, int runs, int onLogGrids) {
    Path file = Path.of(System.getProperty("horseshoe.root"), "setups/paper/set-" + set + ".toml");

    List<Setup> setups =
        SetupFile.read(file, List.of()).sweepRuns().stream().map(r -> r.file().setup()).toList();

    assertThat(setups).hasSize(runs).allMatch(setup -> setup.grid().cells() == 782 * 2346);
    assertThat(setups).filteredOn(s -> !s.grid().equals(Setup.paper().grid())).hasSize(onLogGrids);
  }
}
