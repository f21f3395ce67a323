package horseshoe.cli;

import horseshoe.cli.analysis.Measure;
import horseshoe.cli.analysis.ReportFiles;
import horseshoe.cli.analysis.RunSet;
import horseshoe.cli.console.ExitStatus;
import horseshoe.cli.console.SetupOptions;
import horseshoe.cli.model.Migrate;
import horseshoe.cli.run.ConsoleRun;
import horseshoe.cli.run.RunOptions;
import horseshoe.io.setup.SetupFile;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.memory.MeasureOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code horseshoe study}. */
@Command(
    name = "study",
    header = "The main job: simulate in 2D, measure the memory, and compare with 1D.",
    description =
        "Does run, migrate, measure and report in one. If it is stopped, the same command"
            + " continues it.",
    footer = {"%nExample:", "  horseshoe study setups/quickstart.toml -o runs/quickstart"})
final class StudyCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private SetupOptions setupOptions;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The run folder, which gets the tracks and the report too.")
  private Path folder;

  @Mixin private RunOptions options;

  @Override
  public Integer call() {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    SetupFile setup = setupOptions.load();
    var report = new ReportFiles(folder.resolve(ReportFiles.USUAL_NAME));
    report.requireRoom();

    int status = new ConsoleRun(folder, options, command.commandLine()).run(setup);
    if (status != ExitStatus.DONE) {
      return status;
    }

    if (setup.setup().planets().isEmpty()) {
      err.println("note: the setup has no planet, so there is no memory to measure and no report");
      return ExitStatus.DONE;
    }

    err.println("Running the 1D model, measuring and drawing");
    Migrate.write(setup, folder, List.of(TrackModel.named(setup.setup().model1d().model())), err);
    RunSet measured = RunSet.measure(List.of(folder), MeasureOptions.STANDARD, err);
    Measure.write(measured.runs().getFirst(), folder, folder);
    report.write(measured).forEach(out::println);
    out.println("Report: " + report.page());
    return ExitStatus.DONE;
  }
}
