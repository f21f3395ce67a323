package horseshoe.cli.run;

import static horseshoe.cli.TinyRuns.assertSameResults;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.Snapshot;
import horseshoe.core.VortensitySample;
import horseshoe.io.run.RunFolders;
import horseshoe.io.table.CsvTable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the run folder holds when the physics is not the paper's. */
class RecordedPhysicsTest {
  private static final String TINY = "grid = {nr = 12, nphi = 20}\n";

  @TempDir Path temp;

  @Test
  void aDiscWithNoPlanetIsRunResumedStudiedAndSwept() throws IOException {
    Path setup = setup(TINY + "planet = []\nrun = {orbits = 1}");
    Path folder = temp.resolve("campaign/run");

    assertThat(succeed("campaign", setup, "-o", temp.resolve("campaign")).out())
        .containsPattern("run +finished +1/1 +- +-");
    succeed("resume", folder, "--set=run.orbits=2");

    assertThat(succeed("study", setup, "-o", folder, "--set=run.orbits=2").err())
        .contains("no planet");
    assertThat(CsvTable.read(folder.resolve("disc.csv")).rows()).isEqualTo(41);
    assertThat(RunFolders.read(folder).notes()).isEmpty();
  }

  @Test
  void aGrowingPlanetLogsItsPresentMass() throws IOException {
    Path folder =
        run(
            TINY
                + "planet = {mass_ratio = 1e-5, final_mass_ratio = 3e-5, growth_orbits = 1}\nrun = {orbits = 1.5, samples_per_orbit = 2}");

    assertThat(CsvTable.read(folder.resolve("planet0.csv")).column("mass"))
        .containsExactly(new double[] {1e-5, 2e-5, 3e-5, 3e-5}, within(1e-18));
  }

  @Test
  void theMassThatAFloorAddsIsLoggedAcrossAResumeAndAccountsForTheDiscs() throws IOException {
    // Σ is 2e-3 at r = 1 and falls outwards. Without damping, nothing else changes the mass.
    Path folder =
        run(
            TINY
                + "gas = {density_floor = 1.5e-3}\ndamping = {inner = 0.4, outer = 2.5}\nrun = {orbits = 0.5}");
    succeed("resume", folder, "--set=run.orbits=1");

    CsvTable disc = CsvTable.read(folder.resolve("disc.csv"));
    double[] mass = disc.column("mass");
    double[] added = disc.column("floor_mass");
    assertThat(added[20])
        .isGreaterThan(added[0])
        .isEqualTo(TinyRuns.lastSnapshot(folder).floorMass());
    assertThat(mass[20] - mass[0]).isCloseTo(added[20] - added[0], within(1e-12 * mass[0]));
  }

  @Test
  void aPlanetThatLeavesTheGridIsReportedAndHasNoVortensityOutside() throws IOException {
    // It is led out through the wall at r = 2.5.
    Path setup =
        setup(
            TINY
                + "planet = {radius = 2.2, release_radius = 3, release_orbits = 4}\nrun = {orbits = 4, stop_radius = 0}");
    Path folder = temp.resolve("run");

    assertThat(succeed("run", setup, "-o", folder).err())
        .containsOnlyOnce("warning: planet 0 left the grid");

    RunRecord run = RunFolders.read(folder);
    assertThat(run.notes()).singleElement().asString().startsWith("planet 0 left the grid");
    assertThat(CsvTable.read(folder.resolve("vortensity.csv")).column("orbits"))
        .containsExactly(0, 1);
  }

  @Test
  void aCampaignOnTheFollowingMeshResumesToAnUnbrokenRunsBitsAndIsThinned() throws Exception {
    Path setup =
        setup(
            """
            grid = {spacing = "follow", horseshoe_cells = 3, wake_cells = 2, nphi = 16}
            disc = {aspect_ratio = 0.1}
            planet = {mass_ratio = 3e-4}
            run = {orbits = 2, snapshot_orbits = 1}
            """);
    Path folder = temp.resolve("campaign/run");
    succeed("campaign", setup, "-o", temp.resolve("campaign"), "--set=run.orbits=1");
    succeed("campaign", setup, "-o", temp.resolve("campaign"));
    succeed("run", setup, "-o", temp.resolve("unbroken"));
    assertSameResults(folder, temp.resolve("unbroken"));
    Snapshot last = TinyRuns.lastSnapshot(folder);
    assertThat(last.fields().mesh().scale())
        .isNotEqualTo(1.0)
        .isCloseTo(last.planets().getFirst().semiMajorAxis(), within(1e-12));

    Path thin = temp.resolve("thin");
    assertThat(
            new ProcessBuilder(Cli.ROOT + "/scripts/thin-run", folder.toString(), thin.toString())
                .start()
                .waitFor())
        .isZero();

    RunRecord thinned = RunFolders.read(thin);
    assertThat(thinned.notes()).singleElement().asString().endsWith("has no snapshots");
    assertThat(thinned.planets().getFirst())
        .map(PlanetSample::orbits)
        .containsExactly(0.0, 1.0, 2.0);
    VortensitySample first = thinned.vortensity().getFirst();
    assertThat(first.cuts())
        .hasSameSizeAs(RunFolders.read(folder).vortensity().getFirst().cuts())
        .isNotEmpty();
  }

  @Test
  void aRunFromASnapshotResumesAfterThatSnapshotHasGone() throws IOException {
    Path first = Files.move(run(TINY + "run = {orbits = 0.5}"), temp.resolve("first"));
    double[] sigma = TinyRuns.lastSnapshot(first).fields().sigma();

    Path folder =
        run(TINY + "initial = {snapshot = 'first/snapshots/00001.h5'}\nrun = {orbits = 0.5}");
    Files.move(first, temp.resolve("gone"));
    succeed("resume", folder, "--set=run.orbits=1");

    assertThat(RunFolders.read(folder).snapshots().getFirst().reader().get().fields().sigma())
        .isEqualTo(sigma);
  }

  private Path setup(String text) throws IOException {
    return Files.writeString(temp.resolve("setup.toml"), text + "\n");
  }

  private Path run(String text) throws IOException {
    succeed("run", setup(text), "-o", temp.resolve("run"));
    return temp.resolve("run");
  }

  private static Cli succeed(Object... arguments) {
    Cli result =
        Cli.run(Stream.concat(Stream.of(arguments), Stream.of("--backend=reference")).toArray());
    assertThat(result.status()).as(result.err()).isZero();
    return result;
  }
}
