package horseshoe.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horseshoe.cli.Cli;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunFailedException;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Snapshot;
import horseshoe.core.VortensitySample;
import horseshoe.io.fargo.FargoExport;
import horseshoe.io.setup.SetupFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ConvertCommandTest {
  private static final Comparator<Double> TO_ROUND_OFF =
      (one, other) -> Math.abs(one - other) <= 1e-13 * Math.max(1, Math.abs(one)) ? 0 : 1;

  private static Path ours;
  @TempDir private Path scratch;

  @BeforeAll
  static void runOurOwn(@TempDir Path folder) {
    ours = FargoPair.runHere(folder.resolve("ours"));
  }

  private Path convert(Path source, String target, Object... options) {
    Path path = scratch.resolve(target);
    Object[] arguments =
        Stream.concat(Stream.of("convert", source, "-o", path), Stream.of(options)).toArray();
    Cli convert = Cli.run(arguments);
    assertThat(convert.status()).as(convert.err()).isZero();
    return path;
  }

  @Test
  void aParameterFileAndItsOutputFolderGiveTheSameSetupFile() {
    Path file = convert(FargoPair.PARAMETERS, "pair.toml");
    assertThat(SetupFile.read(file, List.of()).setup()).isEqualTo(Runs.open(ours).setup());
    String printed = Cli.run("convert", FargoPair.OUTPUT).out();
    assertThat(SetupFile.parse(printed, "printed", List.of()).setup())
        .isEqualTo(Runs.open(ours).setup());
  }

  @Test
  void fromTheirSnapshotWeReachTheirLastOneAndKeepTheirHistory() throws IOException {
    Path run = convert(FargoPair.OUTPUT, "continued", "--snapshot", 1);
    assertThat(Cli.run("resume", run, "--backend", "reference").status()).isZero();

    Snapshot last = FargoPair.lastSnapshot(run);
    double[] expected = FargoPair.field(FargoPair.OUTPUT.resolve("gasdens3.dat"));
    assertThat(FargoPair.largestRelativeError(last.fields().sigma(), expected)).isLessThan(1e-8);
    // From orbit0.dat before the restart, which resets the angle. Our axes are half a turn away.
    assertThat(Math.IEEEremainder(last.frameAngle() - Math.PI, 2 * Math.PI))
        .isCloseTo(0.0336289208904, within(1e-9));
    RunRecord continued = Runs.open(run);
    assertThat(continued.planets().getLast()).hasSize(31);
    assertThat(continued.vortensity())
        .map(VortensitySample::orbits)
        .containsExactly(0.0, 1.0, 2.0, 3.0);
  }

  @Test
  void aFinishedRunGoesOnFromItsLastSnapshotWithNewKeys() {
    Path run = convert(FargoPair.OUTPUT, "longer", "--set", "planet.mass_ratio=4e-4");
    Cli resume = Cli.run("resume", run, "--set", "run.orbits=3.2", "--backend", "reference");
    assertThat(resume.err()).contains("from orbit 3 to 3.2");
    assertThat(FargoPair.lastSnapshot(run).planets().getFirst().mass()).isEqualTo(4e-4);
  }

  @Test
  void outAndBackInKeepsEveryFieldToRoundOff() throws IOException {
    Path exported = convert(ours, "exported");
    assertThat(Runs.open(exported).setup()).isEqualTo(Runs.open(ours).setup());
    // From here on FARGO3D's own files must carry everything.
    Files.delete(exported.resolve("horseshoe.toml"));
    RunRecord original = Runs.open(ours);
    RunRecord back = Runs.open(exported);
    assertThat(List.of(back.setup(), back.planets()))
        .usingRecursiveComparison()
        .withComparatorForType(TO_ROUND_OFF, Double.class)
        .isEqualTo(List.of(original.setup(), original.planets()));
    assertThat(back.snapshots()).hasSameSizeAs(original.snapshots());

    Snapshot expected = FargoPair.lastSnapshot(ours);
    Path run = convert(exported, "back");
    assertThat(Cli.run("resume", run, "--set", "run.orbits=3.1").status()).isZero();
    Snapshot snapshot = Runs.open(run).snapshots().getFirst().reader().get();
    assertThat(snapshot.orbits()).isEqualTo(expected.orbits());
    assertThat(snapshot.planets()).isEqualTo(expected.planets());
    assertThat(snapshot.fields().sigma()).isEqualTo(expected.fields().sigma());
    assertThat(snapshot.fields().vr()).isEqualTo(expected.fields().vr());
    assertThat(FargoPair.largestRelativeError(snapshot.fields().vphi(), expected.fields().vphi()))
        .isLessThan(1e-15);
  }

  @Test
  void whatWasLoggedKeepsItsMeaningThroughAnImportWithAnotherMass() throws IOException {
    Path first = convert(ours, "first");
    Path heavier = convert(first, "heavier", "--set", "planet.mass_ratio=6e-4");
    assertThat(Cli.run("resume", heavier, "--set", "run.orbits=3.2").status()).isZero();
    // The unit of torque grows as the square of the mass.
    PlanetSample logged = Runs.open(ours).planets().getFirst().get(20);
    PlanetSample carried = Runs.open(heavier).planets().getFirst().get(20);
    assertThat(carried.torque()).isCloseTo(logged.torque() / 4, within(1e-12));
    assertThat(carried.indirectTorque()).isCloseTo(logged.indirectTorque() / 4, within(1e-12));

    Path second = convert(heavier, "second");
    assertThat(number(second, "tqwk0.dat", 20, 1))
        .isCloseTo(number(first, "tqwk0.dat", 20, 1), within(1e-15));
    assertThat(number(second, "bigplanet0.dat", 20, 7)).isEqualTo(3e-4);
    assertThat(number(second, "bigplanet0.dat", 31, 7)).isEqualTo(6e-4);
    Files.delete(second.resolve("horseshoe.toml"));
    PlanetSample again = Runs.open(convert(second, "again")).planets().getFirst().get(20);
    assertThat(again.torque()).isCloseTo(carried.torque(), within(1e-12));
    assertThat(again.mass()).isEqualTo(3e-4);
  }

  private static double number(Path folder, String file, int row, int column) throws IOException {
    return Double.parseDouble(
        Files.readAllLines(folder.resolve(file)).get(row).split("\t", -1)[column]);
  }

  @Test
  void aConversionThatFailsHalfwayLeavesNothing() throws IOException {
    Path run = convert(FargoPair.OUTPUT, "run", "--snapshot", 2);
    assertThat(Cli.run("resume", run).status()).isZero();
    RunRecord whole = Runs.open(run);
    StoredSnapshot failing =
        new StoredSnapshot(
            1,
            3,
            () -> {
              throw new RunFailedException("No space left on device");
            });
    var broken =
        new RunRecord(
            whole.name(),
            whole.setup(),
            whole.setupText(),
            whole.provenance(),
            whole.planets(),
            whole.vortensity(),
            List.of(whole.snapshots().getFirst(), failing),
            List.of());
    assertThatThrownBy(() -> FargoExport.write(broken, null, scratch.resolve("half")))
        .hasMessageContaining("No space");
    assertThat(scratch.toFile().list()).containsExactly("run");
  }

  @Test
  void numpyReadsFromOurExportWhatItReadsFromTheirOwnFolder() throws Exception {
    String python = "/usr/bin/python3";
    assumeTrue(
        Files.exists(Path.of(python))
            && new ProcessBuilder(python, "-c", "import numpy").start().waitFor() == 0,
        "Python with numpy is not installed");
    // Their azimuth begins at 0 and ours at -pi, which is half of the 48 columns.
    String script =
        """
        import sys, numpy as np
        ours, theirs = (lambda name, f=f: f + '/' + name for f in sys.argv[1:])
        *_, ny, nx = np.loadtxt(ours('dims.dat')).astype(int)
        for name in 'gasdens3.dat', 'gasvx3.dat', 'gasvy3.dat', 'gasenergy0.dat':
            field = np.roll(np.fromfile(ours(name)).reshape(ny, nx), 24, axis=1)
            assert np.allclose(field.ravel(), np.fromfile(theirs(name)), 1e-8, 1e-10), name
        assert np.allclose(np.loadtxt(ours('domain_y.dat')), np.loadtxt(theirs('domain_y.dat')))
        assert np.allclose(np.loadtxt(ours('planet1.dat')), np.loadtxt(theirs('planet1.dat'))[:4])
        orbit = np.loadtxt(ours('orbit1.dat'))[1:, :3]
        assert np.allclose(orbit, np.loadtxt(theirs('orbit1.dat'))[:30, :3])
        """;
    Path exported = convert(ours, "exported");
    Process reader =
        new ProcessBuilder(python, "-c", script, exported.toString(), FargoPair.OUTPUT.toString())
            .redirectErrorStream(true)
            .start();
    String output = new String(reader.getInputStream().readAllBytes(), UTF_8);
    assertThat(reader.waitFor()).as(output).isZero();
  }

  @Test
  void nothingIsOverwritten() throws IOException {
    Path notes = Files.writeString(scratch.resolve("notes.toml"), "mine");
    assertThat(Cli.run("convert", FargoPair.PARAMETERS, "-o", notes).status()).isEqualTo(2);
    assertThat(Cli.run("convert", FargoPair.OUTPUT, "-o", scratch).status()).isEqualTo(2);
    assertThat(Cli.run("convert", ours, "-o", scratch).status()).isEqualTo(2);
    assertThat(FargoPair.contents(scratch)).containsOnlyKeys("notes.toml");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void aSnapshotThatIsNotThereOrAnotherGridIsBadInput() {
    Path run = scratch.resolve("run");
    Cli missing = Cli.run("convert", FargoPair.OUTPUT, "-o", run, "--snapshot", 7);
    assertThat(missing.status()).isEqualTo(2);
    assertThat(missing.err()).contains("no whole snapshot 7", "its last is 3");
    Cli regridded = Cli.run("convert", FargoPair.OUTPUT, "-o", run, "--set", "grid.nr=30");
    assertThat(regridded.status()).isEqualTo(2);
    assertThat(regridded.err()).contains("[grid]");
    assertThat(run).doesNotExist();
  }
}
