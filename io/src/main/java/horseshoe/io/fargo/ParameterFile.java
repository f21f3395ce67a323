package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.io.text.TextFiles;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The syntax of a .par. */
final class ParameterFile {
  private static final int DEEPEST_INCLUDE = 100;

  /** A name, separators and a value. The rest of the line is free text. */
  private static final Pattern ENTRY = Pattern.compile(" ?([^ :=>#]+)[ :=>]*([^ #]*)");

  private final List<Word> entries = new ArrayList<>();
  private final Set<Path> included = new HashSet<>();

  private ParameterFile() {}

  /** Every entry in order, with those of an included file in its place. */
  static List<Word> read(Path file) {
    var reader = new ParameterFile();
    reader.include(file, List.of());
    return reader.entries;
  }

  private void include(Path source, List<Path> includers) {
    List<String> lines = TextFiles.read(source, Parameters.LIMIT_MEBIBYTES).lines().toList();
    List<Path> chain = new ArrayList<>(includers);
    chain.add(identity(source));
    for (int i = 0; i < lines.size(); i++) {
      Matcher entry = ENTRY.matcher(Word.BLANKS.matcher(lines.get(i)).replaceAll(" "));
      if (!entry.lookingAt()) {
        continue;
      }
      String value = entry.group(2).replaceFirst("[,;]$", "");
      var word = new Word(entry.group(1), value, source + ", line " + (i + 1));
      if (word.name().equalsIgnoreCase("Include")) {
        follow(word, source, chain);
      } else {
        entries.add(word);
      }
    }
  }

  private void follow(Word include, Path source, List<Path> chain) {
    Path target =
        Folders.find(source, include.text())
            .orElseThrow(() -> include.problem("must name a file " + Folders.SEARCHED));
    if (chain.contains(identity(target)) || chain.size() > DEEPEST_INCLUDE) {
      throw new BadInputException(
          "%s: %s loops: that file is already being read"
              .formatted(include.place(), include.cited()));
    }
    // A second reading could add nothing, since the first of two entries wins.
    if (included.add(identity(target))) {
      include(target, chain);
    }
  }

  private static Path identity(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException _) {
      // A pipe has no real path.
      return file;
    }
  }
}
