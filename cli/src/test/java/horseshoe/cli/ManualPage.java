package horseshoe.cli;

import horseshoe.io.file.Listing;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, and the parts of it that can be checked. */
record ManualPage(String name) {
  private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\n(.*?)^ *```$");
  private static final Pattern GENERATED =
      Pattern.compile("(?s)<!-- Generated .*?<!-- End of the generated \\w+\\. -->");
  private static final Pattern CALL =
      Pattern.compile("(?:^|[\\s(])(?:\\./|bin/)?horseshoe ((?:'[^']*'|\"[^\"]*\"|[^#|;&<>)])+)");
  private static final Pattern WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");

  /** In the order in which a new user reads them, since later pages use the first study's run. */
  static List<ManualPage> all() {
    return Stream.concat(
            Stream.of("README.md", "docs/first-study.md"),
            Listing.names(Cli.ROOT.resolve("docs")).stream()
                .filter(name -> name.endsWith(".md"))
                .sorted()
                .map(name -> "docs/" + name))
        .distinct()
        .map(ManualPage::new)
        .toList();
  }

  Path file() {
    return Cli.ROOT.resolve(name);
  }

  String text() {
    return TextFiles.read(file());
  }

  /** As {@code wc -w} counts them, without the generated tables. */
  int words() {
    return GENERATED.matcher(text()).replaceAll("").strip().split("\\s+").length;
  }

  List<String> links() {
    return found("\\]\\(([^)\\s]+)\\)", prose()).toList();
  }

  /** The anchors that GitHub gives the headings. */
  List<String> anchors() {
    return found("(?m)^#+ +(.*)$", prose())
        .map(heading -> heading.strip().toLowerCase(Locale.ROOT))
        .map(heading -> heading.replaceAll("[^\\p{L}\\p{N} _-]", "").replace(' ', '-'))
        .toList();
  }

  /** The files of the project that it names, in text or in code. */
  List<String> projectFiles() {
    return found(
            "(?<![\\w/.-])((?:setups/(?:examples|paper|reproduction|quickstart)|scripts/|results/|python/)[\\w/.*-]*)",
            text())
        .map(path -> path.replaceFirst("\\.$", ""))
        .filter(path -> !path.contains("*") && path.equals(path.toLowerCase(Locale.ROOT)))
        .toList();
  }

  List<String> blocks(String language) {
    return BLOCK
        .matcher(text())
        .results()
        .filter(block -> block.group(1).equals(language))
        .map(block -> block.group(2))
        .toList();
  }

  /** The arguments of each call of horseshoe in a shell block. */
  List<List<String>> commands() {
    return calls(blocks("sh").stream().flatMap(block -> block.replace("\\\n", " ").lines()));
  }

  /** The same for the calls in running text and tables, which may be parts of commands. */
  List<List<String>> mentionedCommands() {
    return calls(found("`([^`]+)`", prose()));
  }

  @Override
  public String toString() {
    return name;
  }

  private String prose() {
    return BLOCK.matcher(text()).replaceAll("");
  }

  private static List<List<String>> calls(Stream<String> lines) {
    return lines
        .filter(line -> !line.strip().startsWith("#") && !line.startsWith("conda "))
        .flatMap(line -> CALL.matcher(line).results().limit(1))
        .map(
            call ->
                WORD.matcher(call.group(1)).results().map(word -> unquoted(word.group())).toList())
        .toList();
  }

  private static String unquoted(String word) {
    return word.replaceAll("'([^']*)'|\"([^\"]*)\"", "$1$2");
  }

  private static Stream<String> found(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
  }
}
