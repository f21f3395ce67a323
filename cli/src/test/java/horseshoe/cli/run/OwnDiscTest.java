package horseshoe.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.cli.Cli;
import horseshoe.core.Fields;
import horseshoe.core.RunRecord;
import horseshoe.core.Snapshot;
import horseshoe.io.run.RunFolders;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.start.InitialState;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnDiscTest {
  private static final String SMALL = "grid = {nr = 16, nphi = 24}\nrun.orbits = 1\n";

  @TempDir Path temp;

  /** Without the bump's pressure in the rotation, Σ would swing by several per cent. */
  @Test
  void aPressureBumpStaysAtRestUpToTheWalls() throws IOException {
    var table = new StringBuilder("r,sigma\n");
    for (double r = 0.4; r < 2.51; r += 0.01) {
      double bump = 1 + Math.exp(-Math.pow((r - 1.2) / 0.2, 2));
      table.append(r).append(',').append(1e-3 * bump * Math.exp(-r)).append('\n');
    }
    Files.writeString(temp.resolve("disc.csv"), table);

    RunRecord run =
        run(
            "bump",
            "planet = []\ndisc = {table = \"disc.csv\", alpha = 0}\ngrid = {nr = 256, nphi = 1}\nrun.orbits = 3");

    double[] start = state(run, 0).fields().sigma();
    double[] end = state(run, 1).fields().sigma();
    assertThat(IntStream.range(0, end.length).mapToDouble(j -> Math.abs(end[j] / start[j] - 1)))
        .allMatch(change -> change < 1e-3);
  }

  @Test
  void aRunResumesWithTheSameBitsAfterItsTableAndSnapshotAreGone() throws IOException {
    Path table =
        Files.writeString(temp.resolve("disc.csv"), "r,sigma\n0.4,4e-3\n1,2e-3\n2.5,1e-3\n");
    run("source", SMALL);
    String setup =
        SMALL + "disc.table = \"disc.csv\"\ninitial.snapshot = \"source/snapshots/00001.h5\"";
    RunRecord unbroken = run("unbroken", setup, "--set=run.orbits=2");
    run("broken", setup);
    Files.delete(table);
    Files.delete(temp.resolve("source/snapshots/00001.h5"));

    Cli.run("resume", temp.resolve("broken"), "--set=run.orbits=2", "--backend=reference");

    assertThat(state(RunFolders.read(temp.resolve("broken")), 2))
        .usingRecursiveComparison()
        .isEqualTo(state(unbroken, 1));
  }

  @Test
  void aSnapshotGivesTheGasAndItsRingMeansTheProfile() throws IOException {
    Fields source = state(run("source", SMALL + "planet.mass_ratio = 1e-3"), 1).fields();

    RunRecord run = run("next", SMALL + "initial.snapshot = \"source/checkpoint.h5\"");

    Fields start = state(run, 0).fields();
    assertThat(state(run, 0).orbits()).isZero();
    assertThat(start.sigma()).isEqualTo(source.sigma());
    assertThat(start.vphi()).isEqualTo(source.vphi());
    SetupFile dusty = SetupFile.read(temp.resolve("next.toml"), List.of("dust.stokes=1"));
    assertThat(InitialState.of(dusty).orElseThrow().fields().get("dust1_sigma")[100])
        .as("a dust that the snapshot lacks lies on its gas")
        .isCloseTo(source.sigma()[100] / 100, withinPercentage(1e-12));
    assertThat(run.setup().disc().sigmaAt(source.mesh().centre(4)))
        .isCloseTo(
            Arrays.stream(source.sigma(), 4 * 24, 5 * 24).sum() / 24, withinPercentage(1e-11));
  }

  @Test
  void theGasIsTurnedSoThatItsWakeMeetsTheNewPlanet() throws IOException {
    String held = SMALL + "planet = {mass_ratio = 1e-3, migrates = false}\n";
    Snapshot quarter =
        state(run("source", held + "numerics.frame = \"inertial\"", "--set=run.orbits=0.25"), 1);

    Fields start =
        state(run("next", held + "initial.snapshot = \"source/checkpoint.h5\""), 0).fields();

    assertThat(start.sigma()[start.index(4, 0)])
        .isEqualTo(quarter.fields().sigma()[start.index(4, 6)]);
  }

  @Test
  void aSnapshotOfFargo3dIsRefusedOnAnotherGridWithTheKeysOfItsOwn() throws IOException {
    Path density = Cli.ROOT.resolve("cli/src/test/resources/fargo3d/pair/gasdens0.dat");
    String setup = "run.orbits = 0.1\ninitial.snapshot = '" + density + "'\n";

    Cli refused =
        Cli.run(
            "check",
            Files.writeString(
                temp.resolve("a.toml"), setup + "grid.r_min = 0.6\ngrid.r_max = 1.5"));
    assertThat(refused.status()).isEqualTo(2);
    String keys = refused.err().replaceAll("(?s).*under \\[grid] write (.*?): initial.*", "$1");

    RunRecord run = run("next", setup + "grid = {" + keys.replace(" and", ",") + "}");
    double[] stored = new double[(int) run.setup().grid().cells()];
    ByteBuffer.wrap(Files.readAllBytes(density))
        .order(ByteOrder.LITTLE_ENDIAN)
        .asDoubleBuffer()
        .get(stored);
    assertThat(state(run, 0).fields().sigma()).isEqualTo(stored);
  }

  private static Snapshot state(RunRecord run, int number) {
    return run.snapshots().get(number).reader().get();
  }

  private RunRecord run(String name, String setup, String... options) throws IOException {
    Path file = Files.writeString(temp.resolve(name + ".toml"), setup);
    Cli result =
        Cli.run(
            Stream.concat(
                    Stream.of("run", file, "-o", temp.resolve(name), "--backend=reference"),
                    Stream.of(options))
                .toArray());
    assertThat(result.status()).as(result.err()).isZero();
    return RunFolders.read(temp.resolve(name));
  }
}
