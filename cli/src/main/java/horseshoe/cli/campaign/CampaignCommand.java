package horseshoe.cli.campaign;

import horseshoe.cli.console.ExitStatus;
import horseshoe.cli.console.SetupOptions;
import horseshoe.cli.run.EstimateOptions;
import horseshoe.cli.run.MemoryCheck;
import horseshoe.cli.run.RunOptions;
import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.io.run.RunLock;
import horseshoe.io.setup.SetupWarnings;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code horseshoe campaign}. */
@Command(
    name = "campaign",
    header = "Make every run of a sweep, here or as a Slurm job array.",
    description =
        "Each run gets a folder in DIR. The same command again skips what is done and resumes the"
            + " rest. --threads is for each run; without it, the cores are shared out.",
    footer = {
      "%nExamples:",
      "  horseshoe campaign setups/paper/set-a.toml -o runs/a --dry-run",
      "  horseshoe campaign setups/paper/set-a.toml -o runs/a --slurm --cores 16"
    })
public final class CampaignCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private SetupOptions setup;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The campaign's folder.")
  private Path folder;

  @Option(
      names = "--dry-run",
      description = "List the runs with their cost (and, with --slurm, show the job script).")
  private boolean dryRun;

  @Option(names = "--status", description = "Show each run's state, and run nothing.")
  private boolean status;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "The most runs at once (default: as many as the cores and the memory allow).")
  private @Nullable Integer jobs;

  @Mixin private RunOptions options;
  @Mixin private EstimateOptions estimate;

  @ArgGroup(exclusive = false, heading = "%nOn a cluster:%n")
  private @Nullable SlurmOptions slurm;

  @Override
  public Integer call() {
    requireSensibleOptions();
    var campaign = new Campaign(folder, setup.loadWithSweep().sweepRuns());
    List<CampaignRun> runs = markQueued(campaign.inspect());
    if (status) {
      var tables = new CampaignTables(runs);
      tables.printStatus(out());
      if (campaign.hasWritableTable()) {
        campaign.save(tables);
      }
      return ExitStatus.DONE;
    }
    Campaign.requireSamePhysics(runs);
    List<CampaignRun> due = runs.stream().filter(CampaignRun::isDue).toList();
    if (slurm == null) {
      BackendChoice choice = options.backend();
      due.forEach(run -> MemoryCheck.require(run.plan().file(), choice));
    }
    SetupWarnings.ofAll(due.stream().map(CampaignRun::plan).toList())
        .forEach(warning -> err().println("warning: " + warning));
    options
        .warning(
            slurm == null
                ? Runtime.getRuntime().availableProcessors()
                : slurm.cores(options.backend().threads()))
        .ifPresent(warning -> err().println("warning: " + warning));
    if (dryRun) {
      preview(runs, due);
      return ExitStatus.DONE;
    }
    return slurm == null ? runHere(campaign, runs) : submit(campaign, slurm);
  }

  private void requireSensibleOptions() {
    if (jobs != null && jobs < 1) {
      throw new BadInputException("--jobs must be at least 1, not " + jobs);
    }
    if (dryRun && status) {
      throw new BadInputException("give --dry-run or --status, not both");
    }
    if (slurm != null && options.maxWall().isPresent()) {
      throw new BadInputException("with --slurm, give --time in place of --max-wall");
    }
    if (slurm != null) {
      slurm.requireSensible();
    }
  }

  /** A campaign may have been copied off its cluster. Only a new submission must know the queue. */
  private List<CampaignRun> markQueued(List<CampaignRun> runs) {
    try {
      return new SlurmQueue(Slurm.in(folder)).mark(runs);
    } catch (RunFailedException noAnswer) {
      if (slurm != null && !status && !dryRun) {
        throw noAnswer;
      }
      err().println("note: queued runs are not known, since " + noAnswer.getMessage());
      return SlurmQueue.markFromLogs(runs);
    }
  }

  private void preview(List<CampaignRun> runs, List<CampaignRun> due) {
    BackendChoice choice = slurm == null ? options.backend() : slurm.taskChoice(options.backend());
    // This machine's speed says little of a cluster's, and it may be a login node.
    new CampaignTables(runs)
        .printCosts(
            out(),
            choice,
            due.stream()
                .filter(_ -> slurm == null)
                .findFirst()
                .flatMap(run -> estimate.measure(run.plan().file().setup(), choice, err())));
    if (slurm != null && !due.isEmpty()) {
      List<SlurmScript> arrays =
          new SlurmScript(folder, due, slurm, options, jobs())
              .split(SlurmSubmission.USUAL_ARRAY_SIZE);
      arrays.forEach(array -> out().println("\n" + array.text().stripTrailing()));
    }
  }

  private int runHere(Campaign campaign, List<CampaignRun> runs) {
    int exit = campaign.runHere(runs, options, jobs(), out(), err());
    if (exit == ExitStatus.DONE) {
      err()
          .println(
              "To compare the runs: horseshoe report %s -o %s"
                  .formatted(folder, folder.resolve("report.html")));
    }
    return exit;
  }

  /** The queue is asked again under a lock, or two submissions at once would both find it empty. */
  private int submit(Campaign campaign, SlurmOptions request) {
    Path files = folder.resolve(SlurmQueue.FOLDER);
    try (RunLock _ = RunLock.acquire(files, note -> err().println("note: " + note))) {
      List<CampaignRun> due =
          markQueued(campaign.inspect()).stream().filter(CampaignRun::isDue).toList();
      if (due.isEmpty()) {
        err().println("There is nothing to submit.");
      } else {
        new SlurmSubmission(Slurm.in(folder), out())
            .submit(new SlurmScript(folder, due, request, options, jobs()));
        err().println("The logs are in " + files + ". To follow the runs, add --status.");
      }
    }
    campaign.conclude(markQueued(campaign.inspect()), out());
    return ExitStatus.DONE;
  }

  private OptionalInt jobs() {
    return jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs);
  }

  private PrintWriter out() {
    return command.commandLine().getOut();
  }

  private PrintWriter err() {
    return command.commandLine().getErr();
  }
}
