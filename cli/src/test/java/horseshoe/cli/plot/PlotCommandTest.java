package horseshoe.cli.plot;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.figure.Movie;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlotCommandTest {
  private static final Path STORED = Cli.ROOT.resolve("cli/src/test/resources");

  @TempDir static Path run;
  @TempDir Path temp;

  @BeforeAll
  static void runFiveSnapshots() {
    TinyRuns.finished(run, "--set", "run.snapshot_orbits=0.5", "--set", "units.length=5.2");
  }

  private Cli plot(Path folder, String file, String options) {
    return Cli.run(
        Stream.concat(
                Stream.of("plot", folder, "-o", temp.resolve(file)),
                Stream.of(options.split(" ")).filter(word -> !word.isEmpty()))
            .toArray());
  }

  private String svg(Path folder, String options) throws IOException {
    Cli result = plot(folder, "a.svg", "--width 200 " + options);
    assertThat(result.status()).as(result.err()).isZero();
    return Files.readString(temp.resolve("a.svg"));
  }

  @ParameterizedTest
  @CsvSource({
    "disc, >x (r",
    "polar, >φ − φ",
    "horseshoe, >separatrix<",
    "profile, ring means",
    "orbit, >Γ / Γ"
  })
  void eachViewDrawsOurOldestFormatAndFargo3dsAndChangesNeither(String view, String label)
      throws IOException {
    for (String name : new String[] {"run-format-1", "fargo3d/pair"}) {
      var before = TinyRuns.contents(STORED.resolve(name));
      assertThat(svg(STORED.resolve(name), "--view " + view)).contains(label);
      assertThat(TinyRuns.contents(STORED.resolve(name))).isEqualTo(before);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "planet = []\ngrid = {nr = 8, nphi = 8}",
        "planet = [{mass_ratio = 0}]\ngrid = {nr = 4, nphi = 1}",
        "planet = [{radius = 4, migrates = false}]\ngrid = {nr = 8, nphi = 8}",
        "grid = {spacing = 'follow', nphi = 8}"
      })
  void aLimitingCaseIsDrawnInEachViewOrRefusedWithTheReason(String setup) throws IOException {
    Path file = Files.writeString(temp.resolve("a.toml"), setup + "\nrun.orbits = 0.1");
    assertThat(Cli.run("run", file, "-o", temp.resolve("run")).status()).isZero();

    for (String view : new String[] {"disc", "polar", "horseshoe", "profile", "orbit"}) {
      String options = "--width 200 --field vortensity --relative --view " + view;
      Cli result = plot(temp.resolve("run"), "a.png", options);
      boolean lacking =
          switch (view) {
            case "horseshoe" -> setup.contains("[]") || setup.contains("radius");
            case "orbit" -> setup.contains("[]");
            default -> false;
          };
      assertThat(result.status()).as(view + result.err()).isEqualTo(lacking ? 2 : 0);
      assertThat(result.err()).containsPattern(lacking ? "planet" : "");
    }
  }

  @Test
  void aSetupWithALengthIsDrawnInPhysicalUnits() throws IOException {
    // Kepler's third law: an orbit at 5.2 au takes 11.86 years.
    assertThat(svg(run, "")).contains("x (au)", "g/cm", "t = 23.7 yr (2 orbits)");
    assertThat(svg(run, "--code-units")).doesNotContain("(au)").contains("t = 2 orbits");
  }

  @Test
  void aTitleStaysText() throws IOException {
    assertThat(svg(run, "--title <script>&")).contains("&lt;script&gt;&amp;");
  }

  @ParameterizedTest
  @CsvSource({"all, 0 1 2 3 4", "1:3, 1 2 3", "::2, 0 2 4", "-2:, 3 4", "'last,first', 0 4"})
  void severalSnapshotsMakeNumberedPictures(String choice, String numbers) throws IOException {
    Cli result = plot(run, "a.png", "--width 200 --snapshot " + choice);

    assertThat(result.out().lines())
        .containsExactlyElementsOf(
            Stream.of(numbers.split(" ")).map(n -> temp + "/a-0000" + n + ".png").toList());
    assertThat(ImageIO.read(Path.of(result.out().lines().findFirst().get()).toFile()).getWidth())
        .isEqualTo(200);
  }

  @Test
  void aGifHasAFrameForEachSnapshotAndBeginsWithTheFirstPicture() throws IOException {
    plot(run, "a.gif", "--width 300 --range 0,600");
    plot(run, "a.png", "--width 300 --range 0,600 --snapshot 0");

    ImageReader reader = ImageIO.getImageReadersByFormatName("gif").next();
    try (var gif = ImageIO.createImageInputStream(temp.resolve("a.gif").toFile())) {
      reader.setInput(gif);
      assertThat(reader.getNumImages(true)).isEqualTo(5);
      assertThat(meanDifference(reader.read(0), ImageIO.read(temp.resolve("a.png").toFile())))
          .isLessThan(2);
    }
  }

  private static double meanDifference(BufferedImage one, BufferedImage other) {
    double sum = 0;
    for (int x = 0; x < other.getWidth(); x++) {
      for (int y = 0; y < other.getHeight(); y++) {
        sum += Math.abs((one.getRGB(x, y) >> 16 & 255) - (other.getRGB(x, y) >> 16 & 255));
      }
    }
    return sum / other.getWidth() / other.getHeight();
  }

  @Test
  void anMp4LastsAsLongAsItsFrames() throws Exception {
    assumeTrue(Movie.canMakeMp4(), "install ffmpeg");
    assertThat(plot(run, "-a b:c.mp4", "--width 201 --fps 2.5").status()).isZero();

    String file = "file:" + temp.resolve("-a b:c.mp4");
    Process probe = new ProcessBuilder("ffprobe", "-v", "error", "-show_format", file).start();
    assertThat(probe.inputReader(UTF_8).lines()).contains("duration=2.000000");
  }

  @ParameterizedTest
  @CsvSource({
    "a.png, --field dust, 'It has: sigma, vr, vphi, vortensity'",
    "a.png, --snapshot 9, 'it has 5, numbered from 0 to 4'",
    "a.png, --snapshot -9, no snapshot -9",
    "a.png, --snapshot 1.5, FROM:TO:STEP",
    "a.jpg, '', must end in",
    "a.png, --planet 1, no planet 1",
    "a.png, '--view disc,orbit', side by side",
    "a.png, '--range 2,1', two rising numbers",
    "a.png, '--radii 50,60', no cell of the mesh",
    "a.gif, '--log --range -1,1', above zero",
    "a.gif, --fps 0, --fps",
  })
  void badInputIsNamedAndWritesNothing(String file, String options, String cause) {
    Cli result = plot(run, file, options);

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains(cause);
    assertThat(temp).isEmptyDirectory();
  }
}
