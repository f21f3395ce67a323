package horseshoe.cli.analysis;

import horseshoe.cli.campaign.Campaign;
import horseshoe.cli.console.ExitStatus;
import horseshoe.cli.console.NumberOptions;
import horseshoe.cli.console.SetupOptions;
import horseshoe.cli.run.RunOptions;
import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.setup.SetupWarnings;
import horseshoe.io.setup.SweepRun;
import horseshoe.validation.compare.Ladder;
import horseshoe.validation.report.MemoryFindings;
import horseshoe.validation.report.Tables;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code horseshoe converge}. */
@Command(
    name = "converge",
    header = "Run a setup at several resolutions, and extrapolate its memory time.",
    description =
        "Each rung gets a folder in DIR, beside report.html, convergence.json and"
            + " figures/convergence.png. The same command again resumes the rungs, and more cells"
            + " add to them.",
    footer = {"%nExample:", "  horseshoe converge setups/quickstart.toml -o runs/ladder"})
public final class ConvergeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private SetupOptions setup;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The ladder's folder.")
  private Path folder;

  @Option(
      names = "--cells",
      paramLabel = "N",
      split = ",",
      defaultValue = "7,10.5,15",
      converter = NumberOptions.Positive.class,
      description = "The rings across the horseshoe region in each rung. Default: 7,10.5,15.")
  private List<Double> cells;

  @Option(
      names = {"-j", "--jobs"},
      paramLabel = "N",
      description = "The most rungs at once (default: as many as the cores and the memory allow).")
  private @Nullable Integer jobs;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private RunOptions options;
  @Mixin private MethodOptions method;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    if (jobs != null && jobs < 1) {
      throw new BadInputException("--jobs must be at least 1, not " + jobs);
    }
    List<SweepRun> rungs = Rungs.of(setup.load(), cells);
    var campaign = new Campaign(folder, rungs);
    var report = new ReportFiles(folder.resolve(ReportFiles.USUAL_NAME));
    report.requireRoom();
    // The coarse rungs are coarse on purpose.
    SetupWarnings.of(rungs.getFirst().file().setup()).forEach(w -> err.println("warning: " + w));

    int status =
        campaign.runHere(
            options, jobs == null ? OptionalInt.empty() : OptionalInt.of(jobs), err, err);
    if (status != ExitStatus.DONE) {
      return status;
    }
    List<Path> runs = rungs.reversed().stream().map(rung -> folder.resolve(rung.name())).toList();
    RunSet measured = RunSet.measure(runs, method.chosen(), err);
    Ladder ladder =
        Ladder.among(measured.runs()).stream()
            .findFirst()
            .orElseThrow(() -> new RunFailedException("fewer than two rungs can be measured"));
    AtomicFiles.write(folder.resolve("convergence.json"), MeasurementJson.of(ladder));
    report.write(measured);
    if (json) {
      out.print(MeasurementJson.of(ladder));
    } else {
      Tables.ladder(ladder).lines().forEach(out::println);
      out.println();
      MemoryFindings.conclusions(ladder).forEach(out::println);
      out.println("Report: " + report.page());
    }
    out.flush();
    return ExitStatus.DONE;
  }
}
