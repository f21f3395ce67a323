package horseshoe.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.cli.Cli;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Setup;
import horseshoe.io.fargo.FargoRun;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Real runs of FARGO3D's, in and out: "mixed" has energy, dust, an open edge, a frame that follows
 * a released planet and its Hill sphere, and "bare" has no planet.
 */
class FargoPhysicsTest {
  private static final Path RUNS = FargoPair.OUTPUT.getParent();

  @TempDir private Path scratch;

  private Path make(String command, Path source, String target, Object... options) {
    Path path = scratch.resolve(target);
    Cli done =
        Cli.run(
            Stream.concat(Stream.of(command, source, "-o", path), Stream.of(options)).toArray());
    assertThat(done.status()).as(done.err()).isZero();
    return path;
  }

  private Path runHere(String setup) throws IOException {
    return make(
        "run",
        Files.writeString(scratch.resolve("a.toml"), setup),
        "ours",
        "--backend",
        "reference");
  }

  /** Compares the bytes that FARGO3D wrote with those of our export, as a user's script would. */
  private static void assertSameFiles(Path exported, int number, Path theirs) throws IOException {
    var names =
        FargoPair.contents(theirs).keySet().stream()
            .filter(name -> name.matches("(gas|dust).*2.dat"))
            .toList();
    assertThat(names).hasSizeGreaterThanOrEqualTo(3);
    for (String name : names) {
      double[] ours = FargoPair.field(exported.resolve(name.replace("2.dat", number + ".dat")));
      double[] expected = FargoPair.field(theirs.resolve(name));
      if (name.contains("v")) {
        assertThat(ours).as(name).containsExactly(expected, within(1e-10));
      } else {
        assertThat(FargoPair.largestRelativeError(ours, expected)).as(name).isLessThan(1e-9);
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"mixed", "bare"})
  void theirParameterFileRunsToTheirFiles(String name) throws IOException {
    Path ours = make("run", RUNS.resolve(name + ".par"), "ours", "--backend", "reference");
    assertSameFiles(make("convert", ours, "exported"), 2, RUNS.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mixed", "bare"})
  void theirSnapshotGoesOnToTheirNextOne(String name) throws IOException {
    Path ours = make("convert", RUNS.resolve(name), "ours", "--snapshot", 1);
    assertThat(Cli.run("resume", ours, "--backend", "reference").status()).isZero();
    int last = Runs.open(ours).snapshots().getLast().number();
    assertSameFiles(make("convert", ours, "exported", "--snapshot", last), 0, RUNS.resolve(name));
  }

  @ParameterizedTest
  @ValueSource(strings = {"mixed", "bare"})
  void fargo3dsOwnFilesCarryTheWholeSetupOfAnExport(String name) throws IOException {
    Path exported = scratch.resolve("exported");
    Path ours = make("run", RUNS.resolve(name + ".par"), "ours", "--backend", "reference");
    Cli export = Cli.run("convert", ours, "-o", exported);
    assertThat(export.err()).doesNotContain("cannot express");
    Files.delete(exported.resolve("horseshoe.toml"));
    assertThat(Runs.open(exported).setup())
        .usingRecursiveComparison()
        .withEqualsForType((one, other) -> Math.abs(one - other) < 1e-13, Double.class)
        .isEqualTo(Runs.open(RUNS.resolve(name)).setup());
  }

  @Test
  void theTorqueOfAPlanetThatExcludesItsHillSphereIsTheOneThatItFeels() throws IOException {
    String[] row = Files.readAllLines(RUNS.resolve("mixed/tqwk0.dat")).getLast().split("\t", -1);
    double perUnitMass = Double.parseDouble(row[3]) + Double.parseDouble(row[4]);
    PlanetSample last = Runs.open(RUNS.resolve("mixed")).planets().getFirst().getLast();
    assertThat(last.torque())
        .isCloseTo(1e-3 * perUnitMass / (Math.pow(1e-3 / 0.07, 2) * 2e-3), within(1e-12));
  }

  @Test
  void withoutAPlanetTheScheduleGivesTheTimes() {
    assertThat(Runs.open(RUNS.resolve("bare")).snapshots())
        .map(StoredSnapshot::orbits)
        .containsExactly(0.0, 0.5, 1.0);
  }

  @Test
  void aDustThatIsAddedToTheirRunBeginsInProportionToTheGas() {
    FargoRun theirs = FargoRun.open(FargoPair.OUTPUT);
    Setup dusty = theirs.setup(List.of("dust1.dust_to_gas=0.02")).file().setup();
    Fields state = theirs.start(null, dusty).fields();
    assertThat(state.get("dust1_sigma")[500] / state.sigma()[500]).isCloseTo(0.02, within(1e-15));
  }

  @Test
  void listedRingsGoOutAndInAndWhatFargo3dLacksIsNamed() throws IOException {
    Path ours =
        runHere(
            """
            grid = {edges = [0.5, 0.6, 0.8, 0.95, 1.05, 1.3, 1.6, 2], nphi = 8}
            gas = {equation_of_state = "adiabatic", cooling_beta = 1}
            run.orbits = 0.1
            """);
    Path exported = scratch.resolve("exported");
    assertThat(Cli.run("convert", ours, "-o", exported).err())
        .contains("cannot express", "gas.cooling_beta");
    Files.delete(exported.resolve("horseshoe.toml"));
    assertThat(Runs.open(exported).setup().grid()).isEqualTo(Runs.open(ours).setup().grid());
    assertThat(FargoPair.lastSnapshot(exported).fields().get("energy"))
        .isEqualTo(FargoPair.lastSnapshot(ours).fields().get("energy"));
  }

  @Test
  void aMeshThatHasMovedGoesOutOneSnapshotAtATime() throws IOException {
    Path ours =
        runHere(
            """
            grid = {spacing = "follow", horseshoe_cells = 2, wake_cells = 2, nphi = 64}
            run.orbits = 0.5
            """);
    Cli whole = Cli.run("convert", ours, "-o", scratch.resolve("exported"));
    assertThat(whole.status()).isEqualTo(2);
    assertThat(whole.err()).contains("each snapshot has its own radii", "--snapshot N");
    assertThat(scratch.resolve("exported")).doesNotExist();

    RunRecord back = Runs.open(make("convert", ours, "exported", "--snapshot", 1));
    Fields expected = FargoPair.lastSnapshot(ours).fields();
    assertThat(back.setup().grid().spacing()).isEqualTo(Grid.Spacing.LISTED);
    assertThat(back.setup().mesh().edges()).isEqualTo(expected.mesh().edges());
    assertThat(back.snapshots().getFirst().reader().get().fields().sigma())
        .isEqualTo(expected.sigma());
  }
}
