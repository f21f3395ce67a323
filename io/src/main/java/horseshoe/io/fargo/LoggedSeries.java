package horseshoe.io.fargo;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import horseshoe.core.BadInputException;
import horseshoe.io.file.FileErrors;
import horseshoe.io.text.Excerpt;
import horseshoe.io.text.TextFiles;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.io.StringReader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.StringTokenizer;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** A table of ten columns that FARGO3D appends to as it runs, across crashes and restarts. */
final class LoggedSeries {
  private static final int COLUMNS = 10;
  private static final String SEPARATORS = " \t\0;\"";
  private static final Pattern NOT_FINITE = Pattern.compile("(?i)[-+]?(nan|inf)");

  /** A last number of this many characters is exact enough, even if it has lost some. */
  private static final int WHOLE_NUMBER_LENGTH = 16;

  private LoggedSeries() {}

  /**
   * The rows in the order of the file. Those that are cut short, and those that are not finite in a
   * needed column, are left out with a note.
   */
  static List<double[]> read(Path file, List<String> notes, int... needed) {
    List<double[]> rows = new ArrayList<>();
    List<Integer> damaged = new ArrayList<>();
    try (BufferedReader reader = open(file)) {
      boolean mayBeCut = Arrays.stream(needed).anyMatch(i -> i == COLUMNS - 1) && endsInARow(file);
      int width = 0;
      String next = reader.readLine();
      for (int number = 1; next != null; number++) {
        List<String> words = words(next);
        next = reader.readLine();
        if (words.isEmpty()) {
          continue;
        }
        width = width == 0 ? Math.max(COLUMNS, words.size()) : width;
        boolean cut = next == null && mayBeCut && words.getLast().length() < WHOLE_NUMBER_LENGTH;
        // A restart appends to a row that a crash has cut, which gives one that is too wide.
        double[] row = cut || words.size() != width ? null : numbers(words, file, number);
        if (row != null && Arrays.stream(needed).allMatch(i -> Double.isFinite(row[i]))) {
          rows.add(row);
        } else {
          damaged.add(number);
        }
      }
    } catch (IOException failure) {
      throw FileErrors.cannotRead(file, failure);
    }
    if (!damaged.isEmpty()) {
      notes.add(
          "%s: line %s%s is cut short or not finite, and is left out"
              .formatted(
                  file,
                  damaged.getFirst(),
                  damaged.size() == 1 ? "" : ", like " + (damaged.size() - 1) + " more,"));
    }
    return rows;
  }

  /** FARGO3D's own files can be larger than the memory should hold, and are plain ASCII. */
  private static BufferedReader open(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] start = in.readNBytes(2);
      if (start.length == 2 && (start[0] < 0 || (start[0] == 0) != (start[1] == 0))) {
        return new BufferedReader(new StringReader(TextFiles.read(file)));
      }
    }
    return Files.newBufferedReader(file, ISO_8859_1);
  }

  private static boolean endsInARow(Path file) throws IOException {
    try (var bytes = new RandomAccessFile(file.toFile(), "r")) {
      bytes.seek(Math.max(0, bytes.length() - 1));
      int last = bytes.read();
      return last != 0 && !Character.isWhitespace(last);
    }
  }

  /**
   * A crash can leave zero bytes behind, and a spreadsheet quotes, semicolons and commas. Those are
   * decimal commas if the columns are apart without them.
   */
  private static List<String> words(String line) {
    int comment = line.indexOf('#');
    String row = comment < 0 ? line : line.substring(0, comment);
    List<String> words = split(row, SEPARATORS);
    return words.size() >= COLUMNS && words.stream().noneMatch(word -> word.endsWith(","))
        ? words.stream().map(word -> word.replace(',', '.')).toList()
        : split(row, SEPARATORS + ",");
  }

  private static List<String> split(String row, String separators) {
    var tokens = new StringTokenizer(row, separators);
    List<String> words = new ArrayList<>(COLUMNS);
    while (tokens.hasMoreTokens()) {
      words.add(tokens.nextToken());
    }
    return words;
  }

  private static double[] numbers(List<String> words, Path file, int line) {
    double[] row = new double[COLUMNS];
    for (int column = 0; column < COLUMNS; column++) {
      String word = words.get(column);
      try {
        row[column] = Double.parseDouble(word);
      } catch (NumberFormatException failure) {
        if (!NOT_FINITE.matcher(word).matches()) {
          throw new BadInputException(
              "%s, line %s: \"%s\" is no number".formatted(file, line, Excerpt.of(word)), failure);
        }
        row[column] = Double.NaN;
      }
    }
    return row;
  }

  /**
   * The rows by their time in orbits. Each pass through a stretch of time takes the place of the
   * earlier ones, even if it samples at other times.
   */
  static NavigableMap<Double, double[]> byTime(List<double[]> rows, int timeColumn, Clock clock) {
    NavigableMap<Double, double[]> latest = new TreeMap<>();
    double previous = Double.POSITIVE_INFINITY;
    for (double[] row : rows) {
      double orbits = clock.orbits(row[timeColumn]);
      double slack = Clock.DRIFT * Math.abs(orbits);
      latest
          .subMap(
              Math.min(previous, orbits - slack), previous > orbits - slack, orbits + slack, true)
          .clear();
      latest.put(orbits, row);
      previous = orbits;
    }
    return latest;
  }
}
