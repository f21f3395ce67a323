package horseshoe.cli.campaign;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.cli.campaign.CampaignRun.State;
import horseshoe.cli.run.RunOptions;
import horseshoe.core.RunFailedException;
import horseshoe.io.setup.SetupFile;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import picocli.CommandLine;

/** What a Slurm of one node cannot show, with the answers that the manual pages describe. */
class SlurmQueueTest {
  @TempDir Path folder;
  private List<CampaignRun> runs;
  private final List<List<String>> submitted = new ArrayList<>();

  @BeforeEach
  void planFiveRuns() {
    String sweep = "[[sweep]]\n'disc.flaring' = [0, 0.1, 0.2, 0.3, 0.4]";
    runs = new Campaign(folder, SetupFile.parse(sweep, "sweep", List.of()).sweepRuns()).inspect();
  }

  @Test
  void tasksOnAnotherClusterAreLookedForThere() {
    submit("MaxArraySize = 1001", "7;far");

    Slurm squeue =
        command ->
            command.contains("--clusters=far")
                ? "CLUSTER: far\n7_0 PENDING\n7_3 REQUEUE_HOLD\n7_4 CANCELLED"
                : "7_1 PENDING";

    assertThat(new SlurmQueue(squeue).mark(runs))
        .extracting(CampaignRun::state)
        .containsExactly(State.QUEUED, State.PENDING, State.PENDING, State.QUEUED, State.PENDING);
  }

  @Test
  void arraysAreSplitAtTheLowerOfBothLimitsAndTakeTurns() {
    submit(
        "MaxArraySize            = 4\nSchedulerParameters     = defer,max_array_tasks=3", "7", "8");

    assertThat(submitted.getFirst()).contains("--array=0-2%2", "slurm/job.sh");
    assertThat(submitted.getLast()).contains("--array=0-1%2", "--dependency=afterany:7");
    assertThat(runs)
        .extracting(run -> SlurmTask.of(run).orElseThrow().id())
        .containsExactly("7_0", "7_1", "7_2", "8_0", "8_1");
  }

  @Test
  void theArraysBeforeARefusedOneAreKnownToBeQueued() {
    assertThatThrownBy(() -> submit("MaxArraySize = 3", "7"))
        .hasMessageContainingAll("QOSMaxSubmitJobPerUserLimit", "remaining runs");

    assertThat(runs).filteredOn(run -> SlurmTask.of(run).isPresent()).hasSize(3);
  }

  @ParameterizedTest
  @CsvSource({
    "'horseshoe: no GPU here\nTask 7_0 ends with status 2', '', FAILED, status 2: no GPU here",
    "'line 9: java: not found\nTask 7_0 ends with status 127', '', FAILED, java: not found",
    "'Task 7_0 ends with status 137', '', FAILED, memory",
    "'', 7_0 NODE_FAIL, FAILED, NODE_FAIL",
    "'Task 7_0 ends with status 2', 7_0 PENDING, QUEUED, task 7_0",
    "'Task 6_0 ends with status 2', '', PENDING, left the queue"
  })
  void aTaskThatFailsAsItStartsIsShownWithItsCause(
      String log, String queue, State state, String reason) throws IOException {
    submit("", "7");
    Files.writeString(SlurmTask.file(runs.getFirst(), ".log"), log + "\n");

    CampaignRun run = new SlurmQueue(_ -> queue).mark(runs).getFirst();

    assertThat(run.state()).isEqualTo(state);
    assertThat(run.reason()).contains(reason);
  }

  /** Submits the runs to a cluster that gives these job ids, and then refuses. */
  private void submit(String config, String... jobs) {
    Slurm slurm =
        command -> {
          if (command.getFirst().equals("scontrol")) {
            return config;
          }
          if (submitted.size() == jobs.length) {
            throw new RunFailedException("sbatch failed: QOSMaxSubmitJobPerUserLimit");
          }
          submitted.add(command);
          return "sbatch: a site's notice\n" + jobs[submitted.size() - 1];
        };
    RunOptions options = CommandLine.populateCommand(new RunOptions());
    new SlurmSubmission(slurm, new PrintWriter(Writer.nullWriter()))
        .submit(new SlurmScript(folder, runs, new SlurmOptions(), options, OptionalInt.of(2)));
  }
}
