package horseshoe.cli.campaign;

import horseshoe.cli.campaign.CampaignRun.State;
import horseshoe.cli.console.ExitStatus;
import horseshoe.cli.run.MemoryCheck;
import horseshoe.cli.run.RunOptions;
import horseshoe.cli.run.StopRequests;
import horseshoe.core.BadInputException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.run.RunFolders;
import horseshoe.io.setup.SweepRun;
import horseshoe.io.text.TextFiles;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;

/** The runs of a sweep, and the folder that holds a run folder for each. */
public record Campaign(Path folder, List<SweepRun> plans) {

  /** Refuses a folder that holds other work where the campaign's own would go. */
  public Campaign {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw new BadInputException(folder + " is a file, not a folder");
    }
    Path table = tableIn(folder);
    if (RunFolders.holdsRun(folder)) {
      throw new BadInputException(
          folder + " holds other work, which is never overwritten. Choose another folder.");
    }
    if (Files.exists(table) && !TextFiles.read(table).startsWith(CampaignTables.CSV_START)) {
      throw new BadInputException(
          table
              + " is other work, or was saved by another program, and is never overwritten. Move it away, or choose another folder.");
    }
  }

  /**
   * Takes the runs as far as they can go on this machine, {@code jobs} at once or as many as fit,
   * and prints their table.
   *
   * @return the exit status, which is {@link ExitStatus#DONE} only if all have finished
   */
  public int runHere(RunOptions options, OptionalInt jobs, PrintWriter out, PrintWriter err) {
    List<CampaignRun> runs = inspect();
    requireSamePhysics(runs);
    runs.stream()
        .filter(CampaignRun::isDue)
        .forEach(run -> MemoryCheck.require(run.plan().file(), options.backend()));
    return runHere(runs, options, jobs, out, err);
  }

  /** The same, for runs that have been inspected and checked. */
  int runHere(
      List<CampaignRun> before,
      RunOptions options,
      OptionalInt jobs,
      PrintWriter out,
      PrintWriter err) {
    List<CampaignRun> due = before.stream().filter(CampaignRun::isDue).toList();
    List<CampaignRun> runs = before;
    if (!due.isEmpty()) {
      save(new CampaignTables(before));
      try (var stops = new StopRequests(options.maxWall())) {
        Map<String, String> failures = new LocalCampaign(due, options, jobs, stops, err).run();
        runs = before.stream().map(run -> afterwards(run, failures)).toList();
      }
    }
    conclude(runs, out);
    if (runs.stream().allMatch(run -> run.state() == State.FINISHED)) {
      return ExitStatus.DONE;
    }
    err.println("To go on with the runs that have not finished, repeat the command.");
    boolean onlyFailuresLeft =
        runs.stream().allMatch(run -> run.state() == State.FINISHED || run.state() == State.FAILED);
    return onlyFailuresLeft ? ExitStatus.FAILED : ExitStatus.RESUMABLE;
  }

  /** A run that failed to start, or on a full disk, has left no word of it in its folder. */
  private CampaignRun afterwards(CampaignRun before, Map<String, String> failures) {
    CampaignRun run = CampaignRun.inspect(folder, before.plan());
    String cause = failures.get(run.name());
    if (cause != null) {
      return run.with(State.FAILED, cause);
    }
    return before.state() == State.QUEUED && run.isDue() ? before : run;
  }

  /** Prints the table of the runs, and saves it. */
  void conclude(List<CampaignRun> runs, PrintWriter out) {
    var tables = new CampaignTables(runs);
    tables.printStatus(out);
    save(tables);
  }

  /** Every run as it stands now. */
  List<CampaignRun> inspect() {
    return plans.parallelStream().map(plan -> CampaignRun.inspect(folder, plan)).toList();
  }

  /** Refuses to go on after a change of physics, which would mix two studies in one folder. */
  static void requireSamePhysics(List<CampaignRun> runs) {
    for (CampaignRun run : runs) {
      if (run.state() == State.CONFLICT) {
        throw new BadInputException(
            "%s holds a run of %s. Undo the change, or choose another folder."
                .formatted(run.folder(), run.reason()));
      }
    }
  }

  /** Brings campaign.csv up to date. */
  void save(CampaignTables tables) {
    Path table = tableIn(folder);
    String csv = tables.csv();
    if (!Files.exists(table) || !TextFiles.read(table).equals(csv)) {
      AtomicFiles.write(table, csv);
    }
  }

  /** Whether it has been started, and is this user's to write to. */
  boolean hasWritableTable() {
    return Files.isWritable(tableIn(folder));
  }

  private static Path tableIn(Path folder) {
    return folder.resolve("campaign.csv");
  }
}
