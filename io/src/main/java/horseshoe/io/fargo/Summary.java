package horseshoe.io.fargo;

import static java.util.stream.Collectors.joining;

import horseshoe.io.text.TextFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A summaryN.dat, which a run writes with each snapshot. */
record Summary(Path file, String text) {
  private static final Pattern SETUP = Pattern.compile("(?m)^SETUP '(.*)' of (.*)$");
  private static final Pattern OPTIONS =
      Pattern.compile("COMPILATION OPTION SECTION:\\s+=+\\s+(.*-D.*)\n");
  private static final Pattern PLANET_FILE =
      Pattern.compile("(?s)Planetary system config file:[^\n]*\n#-----------\n(.*)\n#-----------");

  private static final Pattern BOUNDARIES =
      Pattern.compile("(?s)BOUNDARY CONDITIONS SECTION:\\s+=+\n(.*?)(?:\n=====|\\z)");
  private static final Pattern PARAMETER = Pattern.compile("(?m)^   (\\w+)\t(\\S+)$");

  private static final Pattern TIME = Pattern.compile("(?m)^OUTPUT \\d+ at simulation time (\\S+)");

  /** The summary of a snapshot, if it is there. */
  static Optional<Summary> of(Path folder, int number) {
    return Folders.fileIn(folder, "summary" + number + ".dat").map(Summary::read);
  }

  private static Summary read(Path file) {
    return new Summary(
        file,
        TextFiles.read(file).lines().map(line -> line.stripTrailing() + "\n").collect(joining()));
  }

  /** The last summary in a folder that is not cut short, or else the last that has the options. */
  static Optional<Summary> latestIn(Path folder) {
    Optional<Summary> partial = Optional.empty();
    NavigableMap<Integer, Path> all = Folders.numbered(folder, "summary");
    NavigableMap<Integer, Path> own = all.headMap(lastSnapshot(folder), true);
    for (Path file : (own.isEmpty() ? all : own).descendingMap().values()) {
      Summary summary = read(file);
      if (summary.options().isPresent()) {
        if (summary.planetFile().isPresent() || !Files.exists(folder.resolve("planet0.dat"))) {
          return Optional.of(summary);
        }
        partial = partial.or(() -> Optional.of(summary));
      }
    }
    return partial;
  }

  /** Summaries beyond the planet's last row are left over from a longer run in the same folder. */
  private static int lastSnapshot(Path folder) {
    Path planet = folder.resolve("planet0.dat");
    List<double[]> rows =
        Files.exists(planet) ? LoggedSeries.read(planet, new ArrayList<>(), 0) : List.of();
    return rows.isEmpty() ? Integer.MAX_VALUE : (int) rows.getLast()[0];
  }

  String setupName() {
    return find(SETUP, 1).orElse("");
  }

  /** The program and its version. */
  Optional<String> program() {
    return find(SETUP, 2).map(String::strip);
  }

  /** The compiler's options, such as "-DX -DY -DISOTHERMAL". */
  Optional<String> options() {
    return find(OPTIONS, 1);
  }

  /** The time of the snapshot, which FARGO3D gives to six digits. */
  Optional<Double> time() {
    return find(TIME, 1).map(text -> new Word("the time", text, file.toString()).number());
  }

  /** The text of the planet file. */
  Optional<String> planetFile() {
    return find(PLANET_FILE, 1);
  }

  /** The text of the fluids' .bound files, which only a build with LONGSUMMARY writes. */
  Optional<String> boundaries() {
    return find(BOUNDARIES, 1).filter(text -> text.contains(":"));
  }

  /** The parameters at the time of the snapshot, by their names in capitals. */
  Map<String, String> parameters() {
    Map<String, String> values = new TreeMap<>();
    PARAMETER
        .matcher(text)
        .results()
        .forEach(row -> values.putIfAbsent(row.group(1), row.group(2)));
    return values;
  }

  /** Whether G, the star's mass and the unit of length are all 1, as far as the summary tells. */
  boolean isScaleFree() {
    return Pattern.compile("(?m)^(?:G|MSTAR|R0) = .* = (\\S+)")
        .matcher(text)
        .results()
        .allMatch(macro -> macro.group(1).equals("1"));
  }

  private Optional<String> find(Pattern pattern, int group) {
    Matcher match = pattern.matcher(text);
    return match.find() ? Optional.of(match.group(group)) : Optional.empty();
  }
}
