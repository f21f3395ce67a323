package horseshoe.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import horseshoe.io.file.Listing;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.FieldSource;
import picocli.CommandLine;

/** Reads the manual. {@link ManualExamplesTest} runs it. */
class ManualTest {
  static final List<ManualPage> PAGES = ManualPage.all();

  private static final CommandLine PROGRAM = Main.commandLine();
  private static final Map<String, CommandLine> COMMANDS = PROGRAM.getSubcommands();

  @Test
  void everyPageIsInTheReadmeAndEveryImageOnAPage() {
    List<String> links = PAGES.stream().flatMap(page -> page.links().stream()).toList();

    assertThat(PAGES.getFirst().links())
        .containsAll(PAGES.stream().skip(1).map(ManualPage::name).toList());
    assertThat(Listing.names(Cli.ROOT.resolve("docs/images")))
        .allMatch(image -> links.stream().anyMatch(link -> link.endsWith("images/" + image)));
  }

  @Test
  void itIsShortEnoughToRead() {
    assertThat(PAGES.stream().mapToInt(ManualPage::words).sum())
        .as("%s", PAGES.stream().map(page -> page + " " + page.words()).toList())
        .isLessThan(11_000);
  }

  @ParameterizedTest
  @FieldSource("PAGES")
  void everyLinkLeadsSomewhere(ManualPage page) {
    assertThat(page.links())
        .filteredOn(link -> !link.startsWith("https://"))
        .allSatisfy(
            link -> {
              String[] parts = link.split("#", -1);
              Path target = parts[0].isEmpty() ? page.file() : page.file().resolveSibling(parts[0]);
              assertThat(target).exists();
              if (parts.length > 1) {
                assertThat(new ManualPage(target.toString()).anchors()).contains(parts[1]);
              }
            });
  }

  @ParameterizedTest
  @FieldSource("PAGES")
  void everyFileThatItNamesExists(ManualPage page) {
    assertThat(page.projectFiles()).allSatisfy(name -> assertThat(Cli.ROOT.resolve(name)).exists());
  }

  @ParameterizedTest
  @FieldSource("PAGES")
  void everyCommandAndOptionExists(ManualPage page) {
    assertThat(page.commands())
        .allSatisfy(
            words ->
                assertThatCode(() -> PROGRAM.parseArgs(words.toArray(String[]::new)))
                    .doesNotThrowAnyException());
    assertThat(page.mentionedCommands())
        .filteredOn(words -> words.getFirst().matches("[a-z].*"))
        .allSatisfy(ManualTest::assertKnown);
  }

  private static void assertKnown(List<String> words) {
    assertThat(COMMANDS).containsKey(words.getFirst());
    assertThat(words.stream().filter(word -> word.startsWith("--")).map(w -> w.split("=", -1)[0]))
        .isSubsetOf(COMMANDS.get(words.getFirst()).getCommandSpec().optionsMap().keySet());
  }
}
