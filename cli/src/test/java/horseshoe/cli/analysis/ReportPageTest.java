package horseshoe.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The report as a reader's browser shows it. */
@EnabledIf(value = "hasChromium", disabledReason = "install chromium and chromium-driver")
class ReportPageTest {
  private static final String TITLE = "<script>alert(1)</script><img src=x.png> & {{title}}";

  /**
   * For each picture: the share of its pixels that have ink, and the scale at which it is shown.
   */
  private static final String PICTURES =
      """
      return [...document.images].map(image => {
        const pen = new OffscreenCanvas(200, 200).getContext('2d');
        pen.drawImage(image, 0, 0, 200, 200);
        const green = pen.getImageData(0, 0, 200, 200).data.filter((value, i) => i % 4 == 1);
        return [green.filter(value => value < 240).length / green.length,
                image.clientWidth / image.naturalWidth];
      });
      """;

  @TempDir static Path folder;
  private static Browser browser;

  /** Not an assumption: one that fails before all tests makes Surefire drop them without a word. */
  static boolean hasChromium() {
    return Browser.find("chromium").isPresent() && Browser.find("chromedriver").isPresent();
  }

  @BeforeAll
  static void writeReportsAndStartChromium() throws Exception {
    Optional<Path> chromium = Browser.find("chromium");
    Optional<Path> driver = Browser.find("chromedriver");
    Path simulated =
        TinyRuns.finished(folder.resolve("simulated"), "--set", "title='" + TITLE + "'");
    Path thinned =
        ModelFolders.write(
            folder.resolve("<b onclick=x>" + "long_".repeat(12)), 0.3, "run.orbits=1000");
    assertThat(Cli.run("report", simulated, "-o", folder.resolve("one.html")).status()).isZero();
    Path absent = folder.resolve("<img src=y.png>");
    assertThat(
            Cli.run("report", simulated, thinned, absent, "-o", folder.resolve("many.html"))
                .status())
        .isZero();
    browser = new Browser(driver.orElseThrow(), chromium.orElseThrow());
  }

  @AfterAll
  static void stopChromium() {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @CsvSource({"one.html, 4, 1200", "one.html, 4, 375", "many.html, 17, 1200", "many.html, 17, 375"})
  void thePageIsWholeOfflineAndReadableAtAnyWidth(String name, int figures, int width)
      throws Exception {
    Path page = folder.resolve(name);
    browser.open(page, width);

    assertThat(browser.consoleMessages()).isEmpty();
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
    List<JsonElement> pictures = browser.evaluate(PICTURES).getAsJsonArray().asList();
    assertThat(pictures).hasSize(figures);
    for (JsonElement picture : pictures) {
      assertThat(picture.getAsJsonArray().get(0).getAsDouble()).as("ink").isBetween(0.03, 0.9);
      assertThat(12 * picture.getAsJsonArray().get(1).getAsDouble())
          .as("label size")
          .isGreaterThan(10);
    }
    assertThat(browser.evaluate("return document.documentElement.scrollWidth").getAsInt())
        .isLessThanOrEqualTo(width);
    assertThat(browser.evaluate("return document.body.innerText").getAsString()).contains(TITLE);
    assertThat(
            browser
                .evaluate("return document.querySelectorAll('script, [onclick]').length")
                .getAsInt())
        .isZero();
  }
}
