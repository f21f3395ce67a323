package horseshoe.cli.campaign;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import horseshoe.core.RunFailedException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.file.FileErrors;
import horseshoe.io.text.TextFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A campaign's dealings with Slurm. Its folder slurm/ holds the last job script and, for each run,
 * the setup as it was submitted, the id of its task and its log.
 */
record SlurmQueue(Path campaign) {
  /** What {@code sbatch --parsable} prints, after whatever a site has to say. */
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(;\\S+)?$");

  Path folder() {
    return campaign.resolve("slurm");
  }

  /** Writes the script and the setups, submits them, and gives the array's job id. */
  String submit(SlurmScript script) {
    String text = script.text();
    List<CampaignRun> runs = script.runs();
    for (CampaignRun run : runs) {
      AtomicFiles.write(folder().resolve(run.name() + ".toml"), run.plan().file().resolvedText());
    }
    Path file = folder().resolve("job.sh");
    AtomicFiles.write(file, text);

    String answer;
    try {
      answer = ask("sbatch", "--parsable", campaign.relativize(file).toString());
    } catch (RunFailedException refusal) {
      throw new RunFailedException(
          refusal.getMessage() + "\nNothing was submitted. The job script is " + file, refusal);
    }
    Matcher id = JOB_ID.matcher(answer);
    if (!id.find()) {
      throw new RunFailedException("sbatch gave no job id, but said: " + answer);
    }
    for (int i = 0; i < runs.size(); i++) {
      AtomicFiles.write(taskFile(runs.get(i)), id.group(1) + "_" + i + "\n");
    }
    return id.group(1);
  }

  /**
   * The runs, with those whose tasks are in the queue marked so.
   *
   * @throws RunFailedException if some were submitted and Slurm cannot be asked
   */
  List<CampaignRun> markQueued(List<CampaignRun> runs) {
    if (runs.stream().noneMatch(this::mayBeQueued)) {
      return runs;
    }
    Set<String> tasks =
        ask("squeue", "--me", "--noheader", "--array", "--format=%i")
            .lines()
            .map(String::strip)
            .collect(toSet());
    return runs.stream()
        .map(
            run -> {
              String task = mayBeQueued(run) ? TextFiles.read(taskFile(run)).strip() : "";
              return tasks.contains(task)
                  ? run.with(CampaignRun.State.QUEUED, "task " + task)
                  : run;
            })
        .toList();
  }

  private boolean mayBeQueued(CampaignRun run) {
    return run.isDue() && Files.exists(taskFile(run));
  }

  private Path taskFile(CampaignRun run) {
    return folder().resolve(run.name() + ".task");
  }

  /** What one of Slurm's commands prints, when run in the campaign's folder. */
  private String ask(String... command) {
    try {
      Process process =
          new ProcessBuilder(command)
              .directory(campaign.toFile())
              .redirectErrorStream(true)
              .start();
      String answer = new String(process.getInputStream().readAllBytes(), UTF_8).strip();
      if (process.onExit().join().exitValue() != 0) {
        throw new RunFailedException(command[0] + " failed: " + answer);
      }
      return answer;
    } catch (IOException failure) {
      throw new RunFailedException(
          "cannot run Slurm's " + command[0] + " here (" + FileErrors.reason(failure) + ")",
          failure);
    }
  }
}
