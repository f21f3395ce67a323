package horseshoe.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import horseshoe.cli.Cli;
import horseshoe.io.setup.SetupFile;
import horseshoe.validation.compare.Assessment;
import horseshoe.validation.memory.MeasureOptions;
import horseshoe.validation.report.Report;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code report} and {@code calibrate}, which take the same folders. */
class ReportCommandTest {
  @TempDir Path folder;

  @Test
  void aCampaignsUnusableFoldersAreListedAndTheRestGoOn() throws IOException {
    ModelFolders.write(folder.resolve("run10"), 0.3);
    ModelFolders.write(folder.resolve("run2"), 0.3, "disc.sigma_slope=1");
    Files.createDirectory(folder.resolve("empty"));
    Files.createDirectory(folder.resolve("slurm"));
    Files.delete(ModelFolders.write(folder.resolve("partial"), 0.3).resolve("vortensity.csv"));
    Files.writeString(
        ModelFolders.write(folder.resolve("damaged"), 0.3).resolve("setup.toml"), "[[");

    Cli report = Cli.run("report", folder);

    assertThat(report.status()).isZero();
    assertThat(report.out()).contains("fitted to 2 runs", "3 folders could not be used");
    String page = Files.readString(folder.resolve("report.html"));
    for (String text : List.of(report.err(), page)) {
      assertThat(text.lines().filter(line -> line.matches("(left out: |<li>).*")))
          .satisfiesExactly(
              line -> assertThat(line).contains("damaged", "setup.toml"),
              line -> assertThat(line).contains("empty", "setup.toml is missing"),
              line -> assertThat(line).contains("partial", "vortensity.csv is missing"));
    }
    assertThat(page.contains("Run 1: run2")).isTrue();
    for (String kind : List.of("png", "svg", "csv")) {
      assertThat(folder.resolve("figures/late_memory." + kind)).isNotEmptyFile();
    }
  }

  @Test
  void aReportOf39RunsStaysUnder20Megabytes() throws IOException {
    for (int n = 0; n < 39; n++) {
      ModelFolders.write(
          folder.resolve("run" + n), 0.4, "run.orbits=300", "disc.toomre_q=" + (8 + n));
    }
    assertThat(Cli.run("report", folder).status()).isZero();
    assertThat(Files.size(folder.resolve("report.html"))).isLessThan(20_000_000);
  }

  @Test
  void aCampaignIsDrawnInThePapersFiguresWhateverTheOrderOfItsRuns() throws IOException {
    List<String> cases =
        List.of(
            "disc.alpha=1e-4 disc.sigma_slope=1",
            "disc.flaring=0",
            "disc.sigma_slope=2",
            "disc.aspect_ratio=0.07 planet.mass_ratio=2.7e-5",
            "disc.toomre_q=16",
            "disc.sigma_slope=0.5");
    for (int n = 0; n < cases.size(); n++) {
      ModelFolders.write(
          folder.resolve("run" + n), 0.4, (cases.get(n) + " run.orbits=700").split(" "));
    }
    Report report =
        new Report(
            Assessment.of(
                RunSet.measure(
                        List.of(folder),
                        MeasureOptions.STANDARD,
                        new PrintWriter(Writer.nullWriter()))
                    .runs()),
            List.of());

    // Without the pictures themselves, in which AssertJ would search for hours.
    assertThat(report.html("", "figures").replaceAll("\"data:[^\"]*+\"", ""))
        .containsSubsequence(
            "paper_figure_2",
            "paper_figure_4",
            "paper_figure_6",
            "paper_figure_7",
            "paper_figure_8",
            "paper_figure_a1",
            "paper_figure_b1",
            "model_errors",
            "model_tracks_4")
        .doesNotContain("model_tracks_5", "no runs here");
    assertThat(report.findings().subList(0, 3))
        .satisfiesExactly(
            first -> assertThat(first).contains("tau_memory/tau_vis"),
            second ->
                assertThat(second).startsWith("The closest 1D model over 6 cases is `memory`"),
            third -> assertThat(third).startsWith("It does worst at"));
  }

  @Test
  void aFileThatIsNotAReportIsNeverOverwritten() throws IOException {
    Path setup = ModelFolders.write(folder, 0.4).resolve("setup.toml");
    String before = Files.readString(setup);
    Cli report = Cli.run("report", folder, "-o", setup);
    assertThat(report.status()).isEqualTo(2);
    assertThat(report.err()).contains("is not a report");
    assertThat(setup).hasContent(before);
  }

  @Test
  void aUsersOwnFiguresAreNeverOverwritten(@TempDir Path paper) throws IOException {
    Path own = Files.createDirectory(paper.resolve("figures")).resolve("tracks.png");
    Files.writeString(own, "mine");
    Cli report = Cli.run("report", paper.resolve("run"), "-o", paper.resolve("report.html"));
    assertThat(report.status()).isEqualTo(2);
    assertThat(report.err()).contains("figures holds other work");
    assertThat(own).hasContent("mine");
  }

  @Test
  void withNoUsableRunNothingIsWritten() {
    Cli report = Cli.run("report", folder);
    assertThat(report.status()).isEqualTo(2);
    assertThat(report.err()).contains(folder + " is empty");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void calibratePrintsLinesThatASetupAccepts() {
    Cli calibrate = Cli.run("calibrate", ModelFolders.write(folder, 0.25));
    String lines = calibrate.out().substring(calibrate.out().indexOf("[model1d]"));
    assertThat(SetupFile.parse(lines, "pasted", List.of()).setup().model1d().memoryFactor())
        .isCloseTo(0.25, within(0.001));
  }

  @Test
  void calibrateFailsWithoutAFactorButStillRanksTheModels() {
    Cli calibrate =
        Cli.run("calibrate", "--json", ModelFolders.write(folder, 0.4, "disc.sigma_slope=1.5"));
    JsonObject json = JsonParser.parseString(calibrate.out()).getAsJsonObject();
    assertThat(calibrate.status()).isEqualTo(1);
    assertThat(json.get("memory_factor").isJsonNull()).isTrue();
    assertThat(json.getAsJsonArray("ranking")).hasSize(7);
  }
}
