package horseshoe.cli.campaign;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import horseshoe.cli.campaign.CampaignRun.State;
import horseshoe.core.RunFailedException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What has become of a campaign's tasks. */
record SlurmQueue(Slurm slurm) {
  /** The campaign's folder for job scripts and for each task's files. */
  static final String FOLDER = "slurm";

  // Slurm forgets an ended task after a few minutes. In any other state a task may yet run.
  private static final Set<String> STOPPED =
      Set.of("COMPLETED", "CANCELLED", "PREEMPTED", "TIMEOUT", "REVOKED");
  private static final Set<String> FAILED =
      Set.of("FAILED", "BOOT_FAIL", "NODE_FAIL", "OUT_OF_MEMORY", "DEADLINE");

  /**
   * The runs, with those whose tasks wait in the queue or have failed marked so.
   *
   * @throws RunFailedException if some were submitted and Slurm cannot be asked
   */
  List<CampaignRun> mark(List<CampaignRun> runs) {
    List<SlurmTask> tasks = runs.stream().flatMap(run -> taskOf(run).stream()).toList();
    Map<String, CampaignRun> marked = new HashMap<>();
    for (List<SlurmTask> ofCluster :
        tasks.stream().collect(groupingBy(SlurmTask::cluster)).values()) {
      Map<String, String> states = states(ofCluster);
      ofCluster.forEach(
          task ->
              marked.put(
                  task.run().name(), marked(task, Optional.ofNullable(states.get(task.id())))));
    }
    return runs.stream().map(run -> marked.getOrDefault(run.name(), run)).toList();
  }

  /** The runs as far as their tasks' logs tell, for when Slurm cannot be asked. */
  static List<CampaignRun> markFromLogs(List<CampaignRun> runs) {
    return runs.stream()
        .map(
            run ->
                taskOf(run)
                    .flatMap(SlurmTask::loggedFailure)
                    .map(cause -> run.with(State.FAILED, cause))
                    .orElse(run))
        .toList();
  }

  private static Optional<SlurmTask> taskOf(CampaignRun run) {
    return run.isDue() ? SlurmTask.of(run) : Optional.empty();
  }

  private static CampaignRun marked(SlurmTask task, Optional<String> state) {
    CampaignRun run = task.run();
    if (state.filter(known -> !STOPPED.contains(known) && !FAILED.contains(known)).isPresent()) {
      return run.with(State.QUEUED, "task " + task.id());
    }
    Optional<String> failure =
        task.loggedFailure()
            .or(
                () ->
                    state
                        .filter(known -> FAILED.contains(known) && run.state() == State.PENDING)
                        .map(
                            known ->
                                "Slurm says that task %s ended as %s".formatted(task.id(), known)));
    if (failure.isPresent()) {
      return run.with(State.FAILED, failure.get());
    }
    return run.state() == State.PENDING
        ? run.with(State.PENDING, "task " + task.id() + " left the queue before the run began")
        : run;
  }

  /** The state of each task that their cluster knows, in hidden partitions too, by its id. */
  private Map<String, String> states(List<SlurmTask> tasks) {
    List<String> command =
        new ArrayList<>(
            List.of("squeue", "--all", "--noheader", "--array", "--states=all", "--format=%i %T"));
    String others =
        tasks.stream().flatMap(task -> task.otherOwner().stream()).distinct().collect(joining(","));
    command.add(
        others.isEmpty() ? "--me" : "--user=" + others + "," + System.getProperty("user.name"));
    String cluster = tasks.getFirst().cluster();
    if (!cluster.isEmpty()) {
      command.add("--clusters=" + cluster);
    }
    Map<String, String> states = new HashMap<>();
    slurm
        .ask(command)
        .lines()
        .map(line -> line.strip().split("\\s+", -1))
        .forEach(words -> states.put(words[0], words[words.length - 1]));
    return states;
  }
}
