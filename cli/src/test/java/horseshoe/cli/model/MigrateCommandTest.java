package horseshoe.cli.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.cli.Cli;
import horseshoe.io.setup.SetupFile;
import horseshoe.tracks.TrackModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MigrateCommandTest {
  private Path setup;
  private Path out;

  @BeforeEach
  void writeSetup(@TempDir Path folder) throws IOException {
    setup = Files.writeString(folder.resolve("case.toml"), "[run]\norbits = 100\n");
    out = folder.resolve("my tracks");
  }

  private Cli migrate(Object... more) {
    return Cli.run(
        Stream.concat(Stream.of("migrate", setup, "-o", out), Stream.of(more)).toArray());
  }

  private List<String> rows(String model) throws IOException {
    return Files.readAllLines(out.resolve("model1d/" + model + ".csv"));
  }

  @Test
  void allModelsAreWrittenWithOneFigureAndARunawayIsNoError() throws IOException {
    Cli result = migrate("--model", "all", "--set", "disc.sigma_slope=2");

    assertThat(result.status()).isZero();
    assertThat(result.err()).isEmpty();
    assertThat(result.out()).containsPattern("memory_slow +87\\.\\d+ .*runaway");
    assertThat(rows("steady")).containsExactly("orbits,r_p,rdot,iv_ratio", "0.0,1.0,,");
    assertThat(rows("none")).hasSize(102).last().asString().startsWith("100.0,").endsWith(",");
    assertThat(out.resolve("model1d/events.json"))
        .content()
        .contains("\"steady\":\"runaway\"", "\"memory\":\"finished\"");
    assertThat(out.resolve("model1d/tracks.png")).isNotEmptyFile();
    for (TrackModel model : TrackModel.values()) {
      assertThat(out.resolve("model1d/tracks.svg")).content().contains(model.label());
    }
  }

  @Test
  void setupChoosesTheModelAndTheTableHoldsTheReferenceValues() throws IOException {
    migrate("--set", "model1d.model=mixing", "--set", "disc.alpha=1e-3");

    String[] last = rows("mixing").getLast().split(",", -1);
    assertThat(Double.parseDouble(last[1])).isCloseTo(0.9926329, within(5e-4));
    assertThat(Double.parseDouble(last[2])).isCloseTo(-1.1780495e-5, within(3e-8));
    assertThat(Double.parseDouble(last[3])).isCloseTo(1.0142686, within(3e-4));
    assertThat(out.resolve("model1d/memory.csv")).doesNotExist();
  }

  @Test
  void setupFilesAcceptEveryModel() {
    for (TrackModel model : TrackModel.values()) {
      SetupFile file = SetupFile.read(setup, List.of("model1d.model=" + model.label()));
      assertThat(TrackModel.named(file.setup().model1d().model())).isEqualTo(model);
    }
  }

  @Test
  void unknownModelListsTheValidOnesAndWritesNothing() {
    Cli result = migrate("--model", "memroy");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("--model", "memroy", "memory_slow, mixing", "or all");
    assertThat(out).doesNotExist();
  }

  @Test
  void whatTheModelDoesNotCoverIsWarnedOf() throws IOException {
    Files.writeString(
        setup,
        """
        run.orbits = 2
        [[planet]]
        mass_ratio = 1e-3
        eccentricity = 0.1
        taper_orbits = 5
        [[planet]]
        radius = 1.5
        """);

    Cli result = migrate();

    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("several planets", "eccentric", "taper", "thermal mass");
  }

  @Test
  void earlierTracksAreMadeAgainSoThatAllShareOneSetup() throws IOException {
    migrate("--model", "none");

    Cli result = migrate("--set", "run.orbits=10");

    assertThat(result.err()).contains("made again");
    assertThat(rows("none")).hasSameSizeAs(rows("memory")).hasSize(12);
  }

  @Test
  void tracksOfOtherPhysicsAreKept() throws IOException {
    migrate();
    List<String> before = rows("memory");

    Cli result = migrate("--set", "disc.alpha=1e-3");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("disc.alpha");
    assertThat(rows("memory")).isEqualTo(before);
  }

  @Test
  void tracksJoinOnlyARunOfTheSamePhysicsAndLeaveItAlone() throws IOException {
    String resolved = SetupFile.read(setup, List.of("run.orbits=7")).resolvedText();
    Path copy = Files.writeString(Files.createDirectory(out).resolve("setup.toml"), resolved);
    Path series = Files.writeString(out.resolve("memory.csv"), "of the 2D run");

    assertThat(migrate("--set", "planet.mass_ratio=2e-5").err()).contains("planet.mass_ratio");
    assertThat(out.resolve("model1d")).doesNotExist();
    assertThat(migrate().status()).isZero();
    assertThat(copy).hasContent(resolved);
    assertThat(series).hasContent("of the 2D run");
  }

  @Test
  void otherPeoplesFilesAreNeverMixedWithOrReplaced() throws IOException {
    Path theirs = Files.createDirectories(out.resolve("model1d")).resolve("memory.csv");
    Files.writeString(theirs, "mine");
    assertThat(migrate().status()).isEqualTo(2);

    Path moved = Files.move(theirs, out.resolve("thesis.tex"));
    assertThat(migrate().err()).contains("other work", "thesis.tex");
    assertThat(moved).hasContent("mine");
    assertThat(out.resolve("model1d")).isEmptyDirectory();
  }
}
