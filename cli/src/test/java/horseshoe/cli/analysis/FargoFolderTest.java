package horseshoe.cli.analysis;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.cli.Cli;
import horseshoe.core.Planet;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.io.table.CsvTable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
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
  void whatARestartAbandonedIsLeftOutAndAChangeOfParametersIsNamed() throws IOException {
    for (String name : List.of("planet0.dat", "planet1.dat", "bigplanet0.dat")) {
      List<String> rows = Files.readAllLines(folder.resolve(name));
      Files.write(
          folder.resolve(name),
          name.startsWith("big") ? rows.subList(10, 20) : rows.subList(1, 3),
          APPEND);
    }
    String summary = Files.readString(folder.resolve("summary3.dat"));
    Files.writeString(folder.resolve("summary0.dat"), summary + "   NU\t1e-06\n");
    Files.writeString(folder.resolve("summary2.dat"), summary + "   NU\t2e-05\n");
    assertThat(snapshotTimes()).containsExactly(0.0, 1.0, 2.0);
    RunRecord run = Runs.open(folder);
    assertThat(run.planets().getFirst().getLast().orbits()).isEqualTo(2);
    assertThat(String.join("\n", run.notes()))
        .contains("from number 3 on", "NU from 1e-06 to 2e-05");
  }

  @Test
  void whatWasLoggedHoldsOverAPlanetFileThatWasEditedSince() throws IOException {
    List<Planet> logged = Runs.open(folder).setup().planets();
    Files.delete(folder.resolve("summary3.dat"));
    Files.writeString(
        folder.resolve("pair.cfg"),
        "A 1.0 5e-3 0 YES YES\nB 2.1 1e-4 0 YES NO\nC 2.4 1e-4 0 NO NO");
    RunRecord run = Runs.open(folder);
    assertThat(run.setup().planets()).hasSize(2).startsWith(logged.getFirst());
    assertThat(run.setup().planets().getLast().radius()).isCloseTo(1.7, within(1e-12));
    assertThat(String.join("\n", run.notes()))
        .contains("in place of the planet file's 5e-3", "lists 3 planets");
    assertThat(Cli.run("convert", folder, "-o", scratch.resolve("continued")).status()).isZero();
  }

  @Test
  void logsThatAnEditorOrASpreadsheetSavedReadAsTheCleanOnes() throws IOException {
    RunRecord clean = Runs.open(folder);
    resave("bigplanet0.dat", text -> text.replace('\t', ';').replace('.', ','), UTF_8);
    resave(
        "tqwk0.dat",
        text -> "\ufeff" + text.replaceAll("\\S+", "\"$0\"").replace('\t', ','),
        UTF_8);
    resave("planet1.dat", text -> text.replace("\n", "\r\n"), UTF_16);
    resave("summary3.dat", text -> text.replace("\n", " \n"), UTF_8);
    assertThat(Runs.open(folder).planets()).isEqualTo(clean.planets());
  }

  private void resave(String name, UnaryOperator<String> change, Charset charset)
      throws IOException {
    Files.writeString(
        folder.resolve(name), change.apply(Files.readString(folder.resolve(name))), charset);
  }

  @Test
  void aRunThatEndedInNanGoesOnFromAnEarlierSnapshot() throws IOException {
    byte[] nans = new byte[24 * 48 * Double.BYTES];
    Arrays.fill(nans, (byte) -1);
    Files.write(folder.resolve("gasvy3.dat"), nans);
    assertThat(Cli.run("convert", folder, "-o", scratch.resolve("last")).err()).contains("is NaN");
    assertThat(
            Cli.run("convert", folder, "-o", scratch.resolve("earlier"), "--snapshot", 2).status())
        .isZero();
  }

  @Test
  void aMassThatKeepsChangingIsAccretion() throws IOException {
    List<String> rows = Files.readAllLines(folder.resolve("bigplanet0.dat"));
    for (int n = 0; n < 5; n++) {
      String[] columns = rows.get(n).split("\t", -1);
      columns[7] = "2." + n + "e-4";
      rows.set(n, String.join("\t", columns));
    }
    Files.write(folder.resolve("bigplanet0.dat"), rows);
    edit("planet0.dat", "0\\.000299\\d+", "1.9e-4");
    assertThat(Cli.run("convert", folder, "-o", scratch.resolve("continued")).err())
        .contains("accretion");
  }

  @Test
  void gasThatCrossesTheInnerEdgeShowsThatItIsNoWall() throws IOException {
    Files.copy(
        folder.resolve("gasvx3.dat"),
        folder.resolve("gasvy3.dat"),
        StandardCopyOption.REPLACE_EXISTING);
    Cli convert = Cli.run("convert", folder, "-o", scratch.resolve("continued"));
    assertThat(convert.status()).isEqualTo(2);
    assertThat(convert.err()).contains("gas crosses it", "--set boundary.inner=open");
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
    edit("variables.par", "INCLINATION\t0", "INCLINATION\t0.1");
    assertThat(String.join("\n", Runs.open(folder).notes())).contains("an inclined orbit");
    Cli convert = Cli.run("convert", folder, "-o", scratch.resolve("continued"));
    assertThat(convert.status()).isEqualTo(2);
    assertThat(convert.err()).contains("an inclined orbit");
  }

  @Test
  void aDiscThatIsNotThatOfTheParametersGoesOnAsItsFirstSnapshotHasIt() throws IOException {
    edit("variables.par", "ASPECTRATIO\t0.07", "ASPECTRATIO\t0.05");
    edit("variables.par", "SIGMA0\t0.002", "SIGMA0\t0.005");
    Path run = scratch.resolve("continued");
    assertThat(Cli.run("convert", folder, "-o", run, "--snapshot", 2).err())
        .contains("gasenergy0.dat is not the sound speed", "gasdens0.dat is not the power law");
    assertThat(Cli.run("resume", run, "--backend", "reference").status()).isZero();
    double[] sigma = FargoPair.lastSnapshot(run).fields().sigma();
    assertThat(
            FargoPair.largestRelativeError(sigma, FargoPair.field(folder.resolve("gasdens3.dat"))))
        .isLessThan(1e-8);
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
