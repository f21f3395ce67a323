package horseshoe.cli.analysis;

import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.cli.Cli;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.io.table.CsvTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code measure} and {@code report} on a real output folder of FARGO3D's, whole and damaged. */
class FargoFolderTest {
  @TempDir private Path scratch;
  private Path folder;

  @BeforeEach
  void copyTheRun() throws IOException {
    folder = FargoPair.copyTo(scratch.resolve("their run"));
  }

  private List<Double> snapshotTimes() {
    return Runs.open(folder).snapshots().stream().map(StoredSnapshot::orbits).toList();
  }

  private void cut(String name, int bytes) throws IOException {
    byte[] whole = Files.readAllBytes(folder.resolve(name));
    Files.write(folder.resolve(name), Arrays.copyOf(whole, whole.length - bytes));
  }

  private void edit(String name, String pattern, String replacement) throws IOException {
    Path file = folder.resolve(name);
    Files.writeString(file, Files.readString(file).replaceFirst(pattern, replacement));
  }

  @Test
  void theirRunMeasuresAsOursOfTheSameParameterFile() {
    Path ours = FargoPair.runHere(scratch.resolve("ours"));
    Path measured = scratch.resolve("measured");
    assertThat(Cli.run("measure", folder, "-o", measured).status()).isZero();

    CsvTable theirs = CsvTable.read(measured.resolve("vortensity.csv"));
    CsvTable expected = CsvTable.read(ours.resolve("vortensity.csv"));
    assertThat(theirs.column("orbits")).containsExactly(0, 1, 2, 3);
    for (String column : List.of("r_p", "iv_lib", "iv_cross")) {
      assertThat(FargoPair.largestRelativeError(theirs.column(column), expected.column(column)))
          .isLessThan(1e-6);
    }
    for (int planet = 0; planet < 2; planet++) {
      PlanetSample last = Runs.open(folder).planets().get(planet).getLast();
      PlanetSample ourLast = Runs.open(ours).planets().get(planet).getLast();
      assertThat(last.a()).isCloseTo(ourLast.a(), within(1e-9));
      assertThat(last.e()).isCloseTo(ourLast.e(), within(1e-9));
    }
  }

  @Test
  void theTorqueIsInUnitsOfGammaZero() throws IOException {
    String[] row = Files.readAllLines(folder.resolve("tqwk0.dat")).getLast().split("\t", -1);
    double perUnitMass = Double.parseDouble(row[1]) + Double.parseDouble(row[2]);
    assertThat(Runs.open(folder).planets().getFirst().getLast().torque())
        .isCloseTo(3e-4 * perUnitMass / (Math.pow(3e-4 / 0.07, 2) * 2e-3), withinPercentage(1e-9));
  }

  @Test
  void measureAndReportLeaveTheFolderAsItWas() throws IOException {
    var before = FargoPair.contents(folder);
    assertThat(Cli.run("measure", folder).status()).isZero();
    assertThat(Cli.run("measure", folder, "-o", folder).status()).isEqualTo(2);
    assertThat(Cli.run("report", folder, "-o", scratch.resolve("page.html")).status()).isZero();
    assertThat(Files.readString(scratch.resolve("page.html"))).contains("FARGO3D Public version");
    assertThat(FargoPair.contents(folder)).isEqualTo(before);
  }

  @Test
  void timesRepeatedAfterARestartAppearOnceAndTheLastRowHolds() throws IOException {
    Files.writeString(
        folder.resolve("bigplanet0.dat"),
        "2\t1.25\t0\t0\t0\t0.9\t0\t3e-4\t15.70796326795\t1\n",
        APPEND);
    List<PlanetSample> samples = Runs.open(folder).planets().getFirst();
    assertThat(samples.stream().map(PlanetSample::orbits))
        .containsExactlyElementsOf(IntStream.rangeClosed(0, 30).mapToObj(n -> n / 10.0).toList());
    assertThat(samples.get(25).r()).isEqualTo(1.25);
  }

  @Test
  void whatAnOlderAndLongerRunLeftBehindIsIgnored() throws IOException {
    List<String> samples = Files.readAllLines(folder.resolve("bigplanet0.dat"));
    Files.write(folder.resolve("bigplanet0.dat"), samples.subList(0, 12), APPEND);
    Path planet = folder.resolve("planet0.dat");
    Files.write(planet, Files.readAllLines(planet).subList(0, 2));
    assertThat(Runs.open(folder).planets().getFirst().getLast().orbits()).isEqualTo(1.2);
    assertThat(snapshotTimes()).containsExactly(0.0, 1.0);
  }

  @Test
  void anOlderRunsSummaryDoesNotReplaceThisRunsPlanetsAndOptions() throws IOException {
    var before = Runs.open(folder).setup();
    String own = Files.readString(folder.resolve("summary3.dat"));
    Files.writeString(folder.resolve("summary9.dat"), own.replace("-DSTOCKHOLM", ""));
    assertThat(own).contains("-DSTOCKHOLM");
    assertThat(Runs.open(folder).setup()).isEqualTo(before);
  }

  @Test
  void missingSnapshotsAndFilesCutShortAreLeftOutWithANote() throws IOException {
    Files.delete(folder.resolve("gasdens1.dat"));
    cut("gasvy3.dat", 100);
    cut("bigplanet0.dat", 15);
    assertThat(snapshotTimes()).containsExactly(0.0, 2.0);
    Cli measure = Cli.run("measure", folder);
    assertThat(measure.status()).isZero();
    assertThat(measure.err()).contains("gasvy3.dat is cut short", "bigplanet0.dat: line 40");
  }

  @Test
  void theOrbitalElementsStandInForAMissingBigplanetFile() throws IOException {
    List<PlanetSample> expected = Runs.open(folder).planets().getLast();
    Files.delete(folder.resolve("bigplanet1.dat"));
    List<PlanetSample> samples = Runs.open(folder).planets().getLast();
    assertThat(samples).hasSameSizeAs(expected);
    assertThat(samples.get(17).r()).isCloseTo(expected.get(17).r(), within(1e-10));
  }

  @Test
  void aRunInSinglePrecisionIsRead() throws IOException {
    double[] expected = FargoPair.lastSnapshot(folder).fields().sigma();
    for (String name : FargoPair.contents(folder).keySet()) {
      if (name.startsWith("gas")) {
        double[] values = FargoPair.field(folder.resolve(name));
        var floats = ByteBuffer.wrap(new byte[4 * values.length]).order(ByteOrder.LITTLE_ENDIAN);
        Arrays.stream(values).forEach(value -> floats.putFloat((float) value));
        Files.write(folder.resolve(name), floats.array());
      }
    }
    edit("variables.par", "float64", "float32");
    double[] sigma = FargoPair.lastSnapshot(folder).fields().sigma();
    assertThat(FargoPair.largestRelativeError(sigma, expected)).isLessThan(1e-7);
  }

  @Test
  void aRunWithPhysicsThatWeLackCanBeMeasuredButNotContinued() throws IOException {
    edit("variables.par", "ASPECTRATIO\t0.07", "ASPECTRATIO\t0.05");
    edit("variables.par", "INCLINATION\t0", "INCLINATION\t0.1");
    RunRecord run = Runs.open(folder);
    assertThat(String.join("\n", run.notes())).contains("custom temperature", "inclined");
    Cli convert = Cli.run("convert", folder, "-o", scratch.resolve("continued"));
    assertThat(convert.status()).isEqualTo(2);
    assertThat(convert.err()).contains("custom temperature", "inclined");
  }

  @Test
  void aFieldFileOfTheWrongSizeIsBadInput() throws IOException {
    cut("gasvx1.dat", 8);
    assertRefused("gasvx1.dat: has the wrong size, 9208 bytes");
  }

  @ParameterizedTest
  @CsvSource({
    "domain_y.dat, domain_y.dat: no such file",
    "domain_x.dat, domain_x.dat: no such file",
    "variables.par, variables.par: no such file",
    "planet1.dat, planet1.dat: no such file",
    "summary3.dat, pair.cfg"
  })
  void aMissingFileThatIsNeededIsBadInput(String name, String message) throws IOException {
    Files.delete(folder.resolve(name));
    assertRefused(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          planet0.dat   | 0\\.0{17}       | x        | planet0.dat, line 1: "x" is no number
          domain_y.dat  | (?m)^0\\.50     | 0.51     | a custom mesh
          domain_x.dat  | .*\\n           | ''       | domain_x.dat: holds 48 edges
          variables.par | SIGMA0\\t       | SIGMA0 x | SIGMA0 must be a number
          summary3.dat  | ISOTHERMAL      | POLYTROPIC | a polytropic gas
          """)
  void aFileThatDoesNotFitIsBadInput(String name, String pattern, String text, String message)
      throws IOException {
    edit(name, pattern, text);
    assertRefused(message);
  }

  private void assertRefused(String message) {
    Cli measure = Cli.run("measure", folder, "-o", scratch.resolve("measured"));
    assertThat(measure.status()).isEqualTo(2);
    assertThat(measure.err()).contains(message);
    assertThat(scratch.resolve("measured")).doesNotExist();
  }
}
