package horseshoe.figure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

class FigureTest {
  private static final double[] STEPS = IntStream.rangeClosed(-20, 20).asDoubleStream().toArray();

  @Test
  void theContourOfAConeIsOneClosedCircle() {
    double[][] cone = new double[STEPS.length][];
    Arrays.setAll(cone, i -> Arrays.stream(STEPS).map(y -> Math.hypot(STEPS[i], y)).toArray());
    double[][] line = Contours.trace(new Surface(STEPS, STEPS, cone), 10.5);
    int last = line[0].length - 2;
    for (int i = 0; i <= last; i++) {
      assertThat(Math.hypot(line[0][i], line[1][i])).isCloseTo(10.5, within(0.02));
    }
    assertThat(List.of(line[0][last], line[1][last])).containsExactly(line[0][0], line[1][0]);
  }

  @Test
  void ticksAreRoundNumbers() {
    assertThat(labels(Axis.linear(""), -0.13, 0.41))
        .containsExactly("−0.1", "0.0", "0.1", "0.2", "0.3", "0.4");
    assertThat(labels(Axis.linear(""), 0, 2.2e-5)).startsWith("0.0", "0.5", "1.0", "1.5");
    assertThat(new AxisRange(Axis.linear("v (m/s)"), 0, 2.2e-5).label()).isEqualTo("v (10⁻⁵ m/s)");
    assertThat(labels(Axis.log(""), 0.1, 100)).containsExactly("0.1", "1", "10", "100");
    assertThat(labels(Axis.counting("", 2), 1, 2)).containsExactly("1", "2");
  }

  @Test
  void aMapIsDrawnWithYUpwardInItsColours() throws Exception {
    double[] ends = {0, 1};
    Panel panel =
        new Panel(Axis.linear("x"), Axis.linear("y"))
            .map(new Surface(ends, ends, new double[][] {ends, ends}));
    Figure figure =
        new Figure(1, List.of(panel))
            .colourBar(Axis.linear("z").range(0.4, 0.6), ColourScale.BLUE_RED);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(figure.png()));
    int upper = image.getRGB(image.getWidth() / 2, image.getHeight() / 5);
    int lower = image.getRGB(image.getWidth() / 2, 7 * image.getHeight() / 10);
    assertThat(upper >> 16 & 255).as("red above").isGreaterThan(2 * (upper & 255));
    assertThat(lower & 255).as("blue below").isGreaterThan(2 * (lower >> 16 & 255));
    assertThat(figure.csv())
        .startsWith("panel,series,x,y,z\na,map,0.0,0.0,0.0\na,map,0.0,1.0,1.0\n");
  }

  @Test
  void aNameStaysTextInTheSvgAndTheCsv() throws Exception {
    String name = "=<script>&\"x\"</script>";
    Figure figure = figure(name + "\u0001", STEPS);
    Document svg = parse(figure.svg());
    assertThat(svg.getElementsByTagName("script").getLength()).isZero();
    assertThat(svg.getDocumentElement().getTextContent()).contains(name);
    assertThat(figure.csv()).contains("a,\"'=<script>");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -7, 1e-300, 1e300, Double.NaN, Double.POSITIVE_INFINITY})
  void aCurveWithNoSpanStillGivesAPicture(double value) throws Exception {
    Figure figure = figure("flat", Arrays.stream(STEPS).map(_ -> value).toArray());
    assertThat(figure.svg()).doesNotContain("NaN", "Infinity");
    assertThat(parse(figure.narrowSvg()).getDocumentElement().getAttribute("width"))
        .isEqualTo("360");
  }

  /** The font manager is what fails on a machine without fontconfig. */
  @Test
  void drawingNeverStartsJavasFontManager() throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Djava.awt.headless=true",
                "-XX:TieredStopAtLevel=1",
                "-verbose:class",
                "-cp",
                System.getProperty("java.class.path"),
                DrawOnce.class.getName())
            .redirectErrorStream(true)
            .start();
    String loaded = new String(java.getInputStream().readAllBytes(), UTF_8);
    assertThat(java.waitFor()).isZero();
    assertThat(loaded.lines().filter(line -> line.contains("FontManager"))).isEmpty();
    assertThat(loaded.contains("PngCanvas")).isTrue();
  }

  static final class DrawOnce {
    public static void main(String[] args) {
      System.out.println(figure("τ_{vis}", STEPS).files("once").keySet());
    }

    private DrawOnce() {}
  }

  private static Figure figure(String name, double[] ys) {
    return new Figure(
        1,
        List.of(
            new Panel(Axis.linear("x"), Axis.linear("y"))
                .line(name, STEPS, ys, Pen.of(Colour.BLUE))));
  }

  private static List<String> labels(Axis axis, double low, double high) {
    return AxisRange.fit(axis, DoubleStream.of(low, high), 0).ticks(6).stream()
        .map(AxisRange.Tick::label)
        .filter(label -> !label.isEmpty())
        .toList();
  }

  private static Document parse(String svg) throws Exception {
    return DocumentBuilderFactory.newInstance()
        .newDocumentBuilder()
        .parse(new ByteArrayInputStream(svg.getBytes(UTF_8)));
  }
}
