package horseshoe.cli.analysis;

import horseshoe.core.BadInputException;
import horseshoe.io.file.FileErrors;
import horseshoe.validation.memory.MeasureOptions;
import horseshoe.validation.memory.Measurement;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The measured runs of some folders, each of which is a run or has runs below it.
 *
 * @param leftOut for each folder that could not be used, its path and what is wrong
 */
public record RunSet(List<Measurement> runs, List<String> leftOut) {
  /** Not setup.toml, which a campaign's folder may hold too. */
  private static final List<String> SIGNS_OF_A_RUN =
      List.of("run.json", "planet0.csv", "vortensity.csv", "snapshots");

  /** What lies among the runs of a campaign, and is not worth naming as left out. */
  private static final Pattern BYPRODUCT =
      Pattern.compile("\\.[^.].*|(.*-)?figures|slurm|logs|model1d|campaign\\.csv|.*\\.html");

  private static final int DEEPEST = 3;
  private static final Pattern NUMBER = Pattern.compile("[0-9]{1,9}");

  private record Attempt(@Nullable Measurement run, @Nullable String problem) {}

  /**
   * Measures every run, and tells {@code err} of those that it leaves out.
   *
   * @throws BadInputException if none can be used
   */
  public static RunSet measure(List<Path> folders, MeasureOptions options, PrintWriter err) {
    Set<Path> seen = new HashSet<>();
    List<Path> found =
        folders.stream()
            .filter(
                folder -> folders.stream().allMatch(RunSet::isByproduct) || !isByproduct(folder))
            .flatMap(folder -> runsIn(folder).stream())
            .filter(folder -> seen.add(folder.toAbsolutePath().normalize()))
            .toList();
    List<Attempt> attempts = found.parallelStream().map(run -> attempt(run, options)).toList();
    List<Measurement> runs = attempts.stream().map(Attempt::run).filter(Objects::nonNull).toList();
    List<String> leftOut =
        attempts.stream().map(Attempt::problem).filter(Objects::nonNull).toList();
    if (runs.isEmpty()) {
      String heading = leftOut.size() > 1 ? "none of the folders can be used:\n  " : "";
      throw new BadInputException(heading + String.join("\n  ", leftOut));
    }
    leftOut.forEach(problem -> err.println("left out: " + problem));
    runs.stream()
        .flatMap(run -> run.seen().notes().stream())
        .distinct()
        .forEach(note -> err.println("note: " + note));
    return new RunSet(runs, leftOut);
  }

  /** The runs in or below a folder. With none, the folder itself, so that its fault is named. */
  static List<Path> runsIn(Path folder) {
    return runsIn(folder, DEEPEST);
  }

  private static List<Path> runsIn(Path folder, int depth) {
    if (depth == 0 || looksLikeRun(folder)) {
      return List.of(folder);
    }
    List<Path> found = new ArrayList<>();
    subFolders(folder).forEach(child -> found.addAll(runsIn(child, depth - 1)));
    return found.stream().anyMatch(RunSet::looksLikeRun) ? found : List.of(folder);
  }

  private static boolean looksLikeRun(Path folder) {
    return SIGNS_OF_A_RUN.stream().anyMatch(name -> Files.exists(folder.resolve(name)))
        || Runs.isFargo(folder);
  }

  private static boolean isByproduct(Path path) {
    return BYPRODUCT.matcher(name(path)).matches() && !looksLikeRun(path);
  }

  private static Attempt attempt(Path folder, MeasureOptions options) {
    try {
      return new Attempt(Measurement.of(Runs.open(folder), options), null);
    } catch (BadInputException unusable) {
      String problem = String.valueOf(unusable.getMessage());
      return new Attempt(
          null, problem.contains(folder.toString()) ? problem : folder + ": " + problem);
    }
  }

  /** In the order of their names, with run2 before run10. */
  private static List<Path> subFolders(Path folder) {
    if (!Files.isDirectory(folder) || !Files.isReadable(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries
          .filter(Files::isDirectory)
          .filter(child -> !isByproduct(child))
          .sorted(
              Comparator.comparing(
                  child ->
                      NUMBER
                          .matcher(name(child))
                          .replaceAll(n -> "0".repeat(9 - n.group().length()) + n.group())))
          .toList();
    } catch (IOException failure) {
      throw new BadInputException(
          "cannot read " + folder + ": " + FileErrors.reason(failure), failure);
    }
  }

  private static String name(Path path) {
    return String.valueOf(path.getFileName());
  }
}
