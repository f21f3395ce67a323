package horseshoe.cli.campaign;

import horseshoe.core.RunFailedException;
import horseshoe.io.file.AtomicFiles;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Hands runs to Slurm, in as many job arrays as the cluster's limit on their size demands. */
record SlurmSubmission(Slurm slurm, PrintWriter out) {
  /** Slurm's default MaxArraySize. */
  static final int USUAL_ARRAY_SIZE = 1001;

  /** What {@code sbatch --parsable} prints, after whatever a site has to say. */
  private static final Pattern JOB_ID = Pattern.compile("(?m)^(\\d+)(?:;(\\S+))?$");

  private static final Pattern ARRAY_LIMIT =
      Pattern.compile("(?:MaxArraySize\\s*=\\s*|max_array_tasks=)(\\d{1,9})");

  private record Job(String id, String cluster) {}

  /** Writes the scripts and the setups, submits them, and keeps each task's id. */
  void submit(SlurmScript whole) {
    Optional<Job> before = Optional.empty();
    List<SlurmScript> arrays = whole.split(arraySize(whole.slurm()));
    for (int i = 0; i < arrays.size(); i++) {
      SlurmScript array = arrays.get(i);
      Path script = Path.of(SlurmQueue.FOLDER, i == 0 ? "job.sh" : "job-" + (i + 1) + ".sh");
      for (CampaignRun run : array.runs()) {
        AtomicFiles.write(SlurmTask.file(run, ".toml"), run.plan().file().resolvedText());
      }
      AtomicFiles.write(array.campaign().resolve(script), array.text());
      Job job = submit(array, script, before);
      out.println(
          "Submitted job %s, an array of %s"
              .formatted(job.id(), CampaignTables.count(array.runs().size())));
      for (int index = 0; index < array.runs().size(); index++) {
        new SlurmTask(array.runs().get(index), job.id() + "_" + index, job.cluster()).save();
      }
      before = Optional.of(job);
    }
  }

  private Job submit(SlurmScript array, Path script, Optional<Job> before) {
    List<String> command = new ArrayList<>(List.of("sbatch", "--parsable"));
    // The variables SBATCH_* beat the script's own lines, and only the command line beats them.
    command.addAll(array.directives());
    // --jobs limits one array, so it holds for all only if they take turns.
    before
        .filter(_ -> array.jobs().isPresent())
        .ifPresent(job -> command.add("--dependency=afterany:" + job.id()));
    command.add(script.toString());
    String answer;
    try {
      answer = slurm.ask(command);
    } catch (RunFailedException refusal) {
      throw new RunFailedException(
          "%s\n%s The job script is %s"
              .formatted(
                  refusal.getMessage(),
                  before.isEmpty()
                      ? "No job id came back."
                      : "Repeat the command later for the remaining runs.",
                  array.campaign().resolve(script)),
          refusal);
    }
    Matcher id = JOB_ID.matcher(answer);
    if (!id.find()) {
      throw new RunFailedException("sbatch gave no job id, but said: " + answer);
    }
    return new Job(id.group(1), id.group(2) == null ? "" : id.group(2));
  }

  private int arraySize(SlurmOptions request) {
    List<String> command = new ArrayList<>(List.of("scontrol"));
    request.cluster().ifPresent(name -> command.add("--clusters=" + name));
    command.addAll(List.of("show", "config"));
    String config;
    try {
      config = slurm.ask(command);
    } catch (RunFailedException _) {
      // If Slurm itself is out of reach, sbatch says so next.
      config = "";
    }
    int size =
        ARRAY_LIMIT
            .matcher(config)
            .results()
            .mapToInt(limit -> Integer.parseInt(limit.group(1)))
            .min()
            .orElse(USUAL_ARRAY_SIZE);
    if (size == 0) {
      throw new RunFailedException("this cluster allows no job arrays: its MaxArraySize is 0");
    }
    return size;
  }
}
