package horseshoe.io.setup;

import static java.util.Comparator.comparingInt;

import horseshoe.core.BadInputException;
import horseshoe.io.text.Excerpt;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;

/**
 * Parses TOML, and gives the lines that it refuses a second chance with their value in quotes. The
 * key's own type then reads {@code .5}, {@code True} or {@code 3 earth}, and can say better than a
 * grammar what is wrong with {@code 0,05}. Valid TOML is never touched.
 */
final class LenientToml {
  static final int DEEPEST_NESTING = 16;

  private static final TomlParseOptions OPTIONS =
      TomlParseOptions.sourceless().withMaxNestingDepth(DEEPEST_NESTING);
  private static final Pattern BARE_VALUE =
      Pattern.compile("([^=#]++=\\s*+)([^\"'\\[{#][^#]*+)(#.*)?");
  private static final Pattern REPEATED =
      Pattern.compile("(.*) previously defined at line (\\d+).*");

  private LenientToml() {}

  static TomlTable parse(String text, String source) {
    TomlParseResult strict = Toml.parse(text, OPTIONS);
    if (!strict.hasErrors()) {
      return strict;
    }
    String[] lines = text.split("\n", -1);
    String[] mended = lines.clone();
    for (TomlParseError error : strict.errors()) {
      int index = lineIndex(error, lines);
      mended[index] = mend(lines[index]);
    }
    TomlParseResult lenient = Toml.parse(String.join("\n", mended), OPTIONS);
    if (lenient.hasErrors()) {
      throw firstProblem(lenient.errors(), lines, source);
    }
    return lenient;
  }

  private static int lineIndex(TomlParseError error, String[] lines) {
    return Math.min(error.position().line(), lines.length) - 1;
  }

  private static String mend(String line) {
    if (line.matches("```\\w*\\s*")) {
      return ""; // The fence of an example that was pasted whole.
    }
    // Word processors and web pages bring curly quotes and non-breaking spaces.
    String plain = line.replaceAll("\\h", " ").replaceAll("[“”]", "\"").replaceAll("[‘’]", "'");
    Matcher bare = BARE_VALUE.matcher(plain);
    return bare.matches() ? bare.group(1) + ValueType.write(bare.group(2).strip()) : plain;
  }

  private static BadInputException firstProblem(
      List<TomlParseError> errors, String[] lines, String source) {
    TomlParseError error =
        errors.stream().min(comparingInt(each -> each.position().line())).orElseThrow();
    int index = lineIndex(error, lines);
    Origin origin = Origin.line(Origin.Layer.FILE, source, index + 1);
    String message = String.valueOf(error.getMessage());
    Matcher repeated = REPEATED.matcher(message);
    if (repeated.matches()) {
      String name = Excerpt.of(repeated.group(1));
      return origin.problem(
          "%s is repeated: it is already on line %s".formatted(name, repeated.group(2))
              + (TomlReader.isRepeatable(name) ? "; begin each with [[" + name + "]]" : ""));
    }
    return origin.problem(
        "cannot read `%s`: %s%s"
            .formatted(
                Excerpt.of(lines[index].strip()),
                message.substring(0, 1).toLowerCase(Locale.ROOT),
                Excerpt.of(message.substring(1))));
  }
}
