package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A .bound file or a boundaries.txt: headings such as "Vy:", each over entries such as "Ymin:
 * OPENINNER". Letter case does not matter.
 */
record BoundaryFile(String source, Map<String, Word> entries) {
  private static final Pattern LINE = Pattern.compile("(\\w+) ?: ?(.*)");

  static BoundaryFile read(Path file) {
    String text = TextFiles.read(file, Parameters.LIMIT_MEBIBYTES);
    Map<String, Word> entries = new HashMap<>();
    parseJoined(text, file.toString()).forEach(part -> entries.putAll(part.entries));
    return new BoundaryFile(file.toString(), entries);
  }

  /** Files that were joined, as in a summary. The next begins where an entry comes again. */
  static List<BoundaryFile> parseJoined(String text, String source) {
    List<BoundaryFile> files = new ArrayList<>(List.of(new BoundaryFile(source, new HashMap<>())));
    String heading = "";
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String plain = Word.BLANKS.matcher(lines.get(i).replaceFirst("#.*", "")).replaceAll(" ");
      Matcher line = LINE.matcher(plain.strip());
      if (!line.matches()) {
        continue;
      }
      if (line.group(2).isEmpty()) {
        heading = line.group(1);
        continue;
      }
      String key = key(heading, line.group(1));
      if (files.getLast().entries.containsKey(key)) {
        files.add(new BoundaryFile(source, new HashMap<>()));
      }
      String value = line.group(2).replaceFirst("^(\\w+).*", "$1");
      var word = new Word(heading + " " + line.group(1), value, source + ", line " + (i + 1));
      files.getLast().entries.put(key, word);
    }
    return files;
  }

  Optional<Word> find(String heading, String entry) {
    return Optional.ofNullable(entries.get(key(heading, entry)));
  }

  /** Refuses a file that says nothing of the radial edges, as one that is not what it seems. */
  BoundaryFile requireRadialRules() {
    if (entries.keySet().stream().noneMatch(key -> key.matches(".* YM(IN|AX)"))) {
      throw new BadInputException(
          source
              + ": holds no radial boundary condition, such as \"Ymin: ANTISYMMETRIC\" under \"Vy:\"");
    }
    return this;
  }

  private static String key(String heading, String entry) {
    return Parameters.key(heading + " " + entry);
  }
}
