package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** A planet file (.cfg), in which each line that starts with a letter is a planet. */
final class PlanetFile {
  private static final List<String> COLUMNS =
      List.of("name", "distance", "mass", "accretion", "feels disk", "feels others");

  private PlanetFile() {}

  /** One planet. Its distance is its semi-major axis. */
  record Line(
      double distance, double mass, double accretion, boolean feelsDisc, boolean feelsOthers) {}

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
    return new Line(
        words.get(1).notNegative(),
        words.get(2).notNegative(),
        words.get(3).number(),
        !words.get(4).startsWithIgnoringCase("n"),
        !words.get(5).startsWithIgnoringCase("n"));
  }
}
