package horseshoe.validation.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.github.mustachejava.DefaultMustacheFactory;
import java.io.StringWriter;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The values that fill the template {@code page.mustache}, which escapes every one of them.
 *
 * @param runTable null in a report of one run, whose section then stands alone
 * @param inFull whether each run's section is open and its figures are written as files
 */
record Page(
    String title,
    String subtitle,
    String version,
    List<String> headline,
    List<String> details,
    List<String> leftOut,
    List<Picture> paperPictures,
    String paperLack,
    List<Convergence> ladders,
    @Nullable Table runTable,
    List<Picture> memoryPictures,
    String calibration,
    @Nullable String setupLine,
    @Nullable Table ranking,
    @Nullable Table rateErrors,
    @Nullable Table ratioErrors,
    List<Picture> trackPictures,
    boolean inFull,
    List<Section> sections) {

  record Section(
      int number,
      String name,
      String runTitle,
      String parameters,
      String summary,
      List<Warning> warnings,
      List<Picture> pictures,
      Table measurement,
      @Nullable Table errors,
      List<String> notes,
      List<Fact> provenance,
      String setupText) {}

  record Convergence(List<String> conclusions, Table rungs, List<Picture> figure) {}

  record Warning(boolean grave, String message) {}

  record Fact(String label, String value) {}

  /**
   * A figure at two widths, as base64 SVG.
   *
   * @param files the stem of its files' paths, or empty if it has none
   */
  record Picture(
      int figureNumber, String heading, String caption, String wide, String narrow, String files) {}

  /** Numbers the figures in the order in which they are asked for. */
  static final class Figures {
    private final String folder;
    private int count;

    Figures(String folder) {
      this.folder = folder;
    }

    List<Picture> number(List<Exhibit> exhibits, boolean written) {
      int first = count + 1;
      count += exhibits.size();
      return IntStream.range(0, exhibits.size())
          .parallel()
          .mapToObj(i -> picture(first + i, exhibits.get(i), written))
          .toList();
    }

    private Picture picture(int number, Exhibit exhibit, boolean written) {
      return new Picture(
          number,
          exhibit.title(),
          exhibit.caption(),
          Base64.getEncoder().encodeToString(exhibit.figure().svg().getBytes(UTF_8)),
          Base64.getEncoder().encodeToString(exhibit.figure().narrowSvg().getBytes(UTF_8)),
          written ? folder + "/" + exhibit.name() : "");
    }
  }

  String render() {
    UnaryOperator<String> typeset = Page::typeset;
    Map<String, Object> helpers = Map.of("typeset", typeset, "many", sections.size() > 1);
    StringWriter html = new StringWriter();
    new DefaultMustacheFactory("horseshoe/validation/report")
        .compile("page.mustache")
        .execute(html, new Object[] {helpers, this});
    return html.toString();
  }

  /** Sets the symbols of text that has been escaped already. */
  private static String typeset(String escaped) {
    return escaped
        .replaceAll("\\btau_(memory|relax|vis|lib)\\b", "<i>τ</i><sub>$1</sub>")
        .replaceAll("\\b([Irx])_(lib|cross|p|s)\\b", "<i>$1</i><sub>$2</sub>")
        .replaceAll("\\bbeta(?= &#61;)", "<i>β</i>")
        .replaceAll("\\balpha(?= &#61;)", "<i>α</i>")
        .replaceAll("\\bnu(?= &#61;)", "<i>ν</i>")
        .replaceAll("&#96;(\\w+)&#96;", "<code>$1</code>")
        .replaceAll("(?<=[ >])-(?=\\d)", "−")
        .replace(" +/- ", "&nbsp;±&nbsp;")
        .replace("&gt;&#61; ", "≥&nbsp;")
        .replace(" %", "&nbsp;%");
  }
}
