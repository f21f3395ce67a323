package horseshoe.cli.campaign;

import horseshoe.core.BadInputException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.file.Listing;
import horseshoe.io.text.Excerpt;
import horseshoe.io.text.TextFiles;
import horseshoe.io.text.TextLines;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The task as which a run was last submitted. The campaign's folder slurm/ holds its id, its setup
 * and its log, under the run's name.
 *
 * @param id the array's job id and the index, as in 812_3
 * @param cluster where the id holds; empty for the cluster of this machine
 */
record SlurmTask(CampaignRun run, String id, String cluster) {
  private static final Pattern STORED = Pattern.compile("(\\d+_\\d+)(?:;(\\S+))?");
  private static final Pattern END = Pattern.compile("Task (\\S+) ends with status (\\d+)");
  private static final String PROGRAM = "horseshoe: ";

  /** Finished, saved and stopped, or ended by SIGTERM before there was anything to save. */
  private static final List<String> ORDERLY = List.of("0", "75", "143");

  static Path file(CampaignRun run, String ending) {
    return run.folder().resolveSibling(SlurmQueue.FOLDER).resolve(run.name() + ending);
  }

  /** The run's task, if it has ever had one. */
  static Optional<SlurmTask> of(CampaignRun run) {
    Path file = file(run, ".task");
    if (!Listing.exists(file)) {
      return Optional.empty();
    }
    Matcher stored = STORED.matcher(TextFiles.read(file).strip());
    if (!stored.matches()) {
      throw new BadInputException(
          file + " holds no task's id. If squeue shows no task of that run, delete the file.");
    }
    return Optional.of(
        new SlurmTask(run, stored.group(1), stored.group(2) == null ? "" : stored.group(2)));
  }

  void save() {
    AtomicFiles.write(file(run, ".task"), id + (cluster.isEmpty() ? "" : ";" + cluster) + "\n");
  }

  /** Who submitted it, if that is known and is not this user. */
  Optional<String> otherOwner() {
    try {
      return Optional.of(Files.getOwner(file(run, ".task")).getName())
          .filter(
              name ->
                  !name.equals(System.getProperty("user.name"))
                      && !name.matches("nobody|nfsnobody"));
    } catch (IOException _) {
      return Optional.empty();
    }
  }

  /** Why the task failed, if its log says that it did, and nobody has run the run since. */
  Optional<String> loggedFailure() {
    List<String> log = lastAttempt();
    Matcher end = END.matcher(log.isEmpty() ? "" : log.getLast());
    if (!end.matches()
        || !end.group(1).equals(id)
        || ORDERLY.contains(end.group(2))
        || wasRunAfter(file(run, ".log"))) {
      return Optional.empty();
    }
    List<String> output = log.subList(0, log.size() - 1);
    String cause =
        output.reversed().stream()
            .filter(line -> line.startsWith(PROGRAM))
            .map(line -> line.substring(PROGRAM.length()).replaceAll("\\p{C}", "?"))
            .findFirst()
            .orElse(output.isEmpty() ? "it printed nothing" : Excerpt.of(output.getLast()));
    return Optional.of(
        end.group(2).equals("137")
            ? "task %s was killed, perhaps for its memory".formatted(id)
            : "task %s ended with status %s: %s".formatted(id, end.group(2), cause));
  }

  /** What the task has logged since it last began, or the end of a long log. */
  private List<String> lastAttempt() {
    List<String> lines = new ArrayList<>();
    Path log = file(run, ".log");
    if (Files.isReadable(log)) {
      TextLines.readEnds(
          log,
          (_, line, _) -> {
            if (line.matches("Task \\S+ begins on .*")) {
              lines.clear();
            } else if (!line.isBlank()) {
              lines.add(line);
            }
          });
    }
    return lines;
  }

  private boolean wasRunAfter(Path file) {
    return run.folder().resolve("run.json").toFile().lastModified() > file.toFile().lastModified();
  }
}
