package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A planet file (.cfg), in which each line that starts with a letter is a planet. */
final class PlanetFile {
  private static final List<String> COLUMNS =
      List.of("name", "distance", "mass", "accretion", "feels disk", "feels others");

  static final String EXAMPLE = "Jupiter 1.0 0.001 0 NO NO";

  /** Each of these files has one planet at r = 1, which feels the disc if it is called mobile. */
  private static final Map<String, String> STOCK_MASSES =
      Map.of(
          "zero", "0",
          "earth", "3e-6",
          "MobileEarth", "3e-6",
          "SuperEarth", "1e-5",
          "neptune", "1e-4",
          "saturn", "3e-4",
          "MobileSaturn", "3e-4",
          "jupiter", "1e-3",
          "MobileJupiter", "1e-3");

  private PlanetFile() {}

  /** One planet. Its distance is its semi-major axis. */
  record Line(Word distance, Word mass, Word accretion, boolean feelsDisc, boolean feelsOthers) {}

  /** The one line of the file that public FARGO3D has under this path, if it has one. */
  static Optional<String> stock(String path) {
    Matcher name = Pattern.compile("(?:\\./)?planets/(\\w+)\\.cfg").matcher(path);
    return name.matches() && STOCK_MASSES.containsKey(name.group(1))
        ? Optional.of(
            "%s 1.0 %s 0 %s NO"
                .formatted(
                    name.group(1),
                    STOCK_MASSES.get(name.group(1)),
                    name.group(1).startsWith("Mobile") ? "YES" : "NO"))
        : Optional.empty();
  }

  /** The planets in a text, which messages call {@code source}. There is at least one. */
  static List<Line> parse(String text, String source, List<String> notes) {
    List<Line> planets = new ArrayList<>();
    List<String> lines = text.lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      String line = Word.BLANKS.matcher(lines.get(i)).replaceAll(" ");
      String place = source + ", line " + (i + 1);
      if (line.matches("[A-Za-z].*")) {
        planets.add(planet(line, place));
      } else if (line.matches(" ?[^# ]+( [-+.\\deE]+){3} .*")) {
        notes.add(place + " is no planet, as in FARGO3D: it does not start with a letter");
      }
    }
    if (planets.isEmpty()) {
      throw new BadInputException(
          source + ": holds no planet, which would be a line that starts with a letter");
    }
    return planets;
  }

  private static Line planet(String line, String place) {
    // Only the name may be followed by a separator other than blanks.
    String[] texts =
        line.replaceFirst(" [ :=>_]*", " ").replaceFirst("#.*", "").strip().split(" ", -1);
    if (texts.length < COLUMNS.size()) {
      throw new BadInputException(
          "%s: a planet needs six columns (%s), and a comment needs a #"
              .formatted(place, String.join(", ", COLUMNS)));
    }
    List<Word> words = new ArrayList<>();
    for (String column : COLUMNS) {
      words.add(new Word("the column \"" + column + "\"", texts[words.size()], place));
    }
    words.subList(1, 4).forEach(Word::number);
    return new Line(
        words.get(1),
        words.get(2),
        words.get(3),
        !words.get(4).startsWithIgnoringCase("n"),
        !words.get(5).startsWithIgnoringCase("n"));
  }
}
