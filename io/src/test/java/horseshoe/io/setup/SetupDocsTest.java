package horseshoe.io.setup;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Setup;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Generates the tables of docs/setup.md. */
class SetupDocsTest {
  private static final Path PAGE = Path.of(System.getProperty("horseshoe.root"), "docs/setup.md");
  private static final Pattern GENERATED =
      Pattern.compile("(?s)(?<=SetupDocsTest\\. -->\n).*?(?=<!-- End)");

  @Test
  void theManualsTablesAreThoseOfTheDeclarations() throws IOException {
    Iterator<String> tables = List.of(keyTable(), unitTable(), limitTable()).iterator();
    String current =
        GENERATED
            .matcher(Files.readString(PAGE))
            .replaceAll(_ -> Matcher.quoteReplacement("\n" + tables.next() + "\n"));
    if (Boolean.getBoolean("update.docs")) {
      Files.writeString(PAGE, current);
    }

    assertThat(tables).isExhausted();
    assertThat(Files.readString(PAGE))
        .as("to update the page: mvn test -pl io -am -Dtest=SetupDocsTest -Dupdate.docs=true")
        .isEqualTo(current);
  }

  private static String keyTable() {
    return "| Key | Default | Allowed | Meaning |\n|---|---|---|---|\n"
        + Keys.all().stream().map(SetupDocsTest::row).collect(joining());
  }

  private static String row(Key<?, ?> key) {
    String dimension =
        key.type() instanceof ValueType.Real real && real.dimension() != Dimension.NONE
            ? "a " + nameOf(real.dimension()) + ", "
            : "";
    return "| `%s` | %s | %s | %s |\n"
        .formatted(key.dottedName(), defaultOf(key), dimension + key.type().range(), key.meaning());
  }

  private static String defaultOf(Key<?, ?> key) {
    Object fixed = key.defaultIn(Setup.paper());
    Object following = key.defaultIn(Setup.following());
    if (fixed == null || following == null) {
      return "unset";
    }
    boolean differs =
        !fixed.equals(following) && !List.of(GridKeys.NR, GridKeys.SPACING).contains(key);
    return "`"
        + ValueType.write(fixed)
        + (differs ? "` (`" + ValueType.write(following) + "`)" : "`");
  }

  private static String unitTable() {
    return "| Dimension | Units |\n|---|---|\n"
        + Arrays.stream(Dimension.values())
            .filter(dimension -> dimension != Dimension.NONE)
            .map(dimension -> "| " + nameOf(dimension) + " | " + Unit.namesFor(dimension) + " |\n")
            .collect(joining());
  }

  private static String limitTable() {
    return """
    | What | At most |
    |---|---|
    | The file's size | %s MiB |
    | Nesting of tables and lists | %s levels |
    | Planets, dusts or tracers | %s |
    | Runs in a sweep | %s |
    | Numbers in a disc's table | %s |
    | Cells, as (nr + 2) × nphi | %s million |
    """
        .formatted(
            SetupFile.LIMIT_MEBIBYTES,
            LenientToml.DEEPEST_NESTING,
            Draft.MOST_BLOCKS,
            SweepBlocks.MOST_RUNS,
            TableReader.MOST_VALUES,
            Consistency.MOST_CELLS / 1_000_000);
  }

  private static String nameOf(Dimension dimension) {
    return dimension.name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
