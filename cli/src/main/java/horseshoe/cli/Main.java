package horseshoe.cli;

import horseshoe.cli.analysis.CalibrateCommand;
import horseshoe.cli.analysis.ConvergeCommand;
import horseshoe.cli.analysis.ConvertCommand;
import horseshoe.cli.analysis.MeasureCommand;
import horseshoe.cli.analysis.ReportCommand;
import horseshoe.cli.campaign.CampaignCommand;
import horseshoe.cli.console.ExitStatus;
import horseshoe.cli.console.Outlet;
import horseshoe.cli.console.Version;
import horseshoe.cli.machine.BenchCommand;
import horseshoe.cli.machine.DevicesCommand;
import horseshoe.cli.machine.VerifyCommand;
import horseshoe.cli.model.MapCommand;
import horseshoe.cli.model.MigrateCommand;
import horseshoe.cli.plot.PlotCommand;
import horseshoe.cli.run.CheckCommand;
import horseshoe.cli.run.ResumeCommand;
import horseshoe.cli.run.RunCommand;
import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import horseshoe.io.file.FileErrors;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code horseshoe} command. */
@Command(
    name = "horseshoe",
    description = "Planet migration in 2D, the memory of the horseshoe region, and a 1D model.",
    mixinStandardHelpOptions = true,
    versionProvider = Version.class,
    scope = ScopeType.INHERIT,
    usageHelpAutoWidth = true,
    sortOptions = false,
    exitCodeListHeading = "%nExit status:%n",
    exitCodeList = {
      " 0:done",
      " 1:the run or a check failed",
      " 2:bad input",
      "75:stopped early, and can be resumed"
    },
    subcommands = {
      StudyCommand.class,
      CheckCommand.class,
      RunCommand.class,
      ResumeCommand.class,
      CampaignCommand.class,
      MigrateCommand.class,
      MeasureCommand.class,
      ConvergeCommand.class,
      CalibrateCommand.class,
      ReportCommand.class,
      PlotCommand.class,
      MapCommand.class,
      ConvertCommand.class,
      VerifyCommand.class,
      BenchCommand.class,
      DevicesCommand.class,
      AutoComplete.GenerateCompletion.class,
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.exit(
        run(
            args,
            new Outlet(new FileOutputStream(FileDescriptor.out)),
            new Outlet(new FileOutputStream(FileDescriptor.err))));
  }

  /** Runs one command. Lost output does not stop its work, but it is not done then. */
  static int run(String[] args, Outlet out, Outlet err) {
    CommandLine command = commandLine().setOut(out.writer()).setErr(err.writer());
    int status;
    try {
      status = command.execute(args);
    } catch (OutOfMemoryError _) {
      command
          .getErr()
          .println(
              "horseshoe: out of memory, with %s MB to use. Give it more, or choose a smaller grid or a thinned series."
                  .formatted(Runtime.getRuntime().maxMemory() / 1_000_000));
      status = ExitStatus.FAILED;
    }
    command.getOut().flush();
    // A reader such as head has left because it has seen enough.
    out.failure()
        .filter(cause -> !cause.equals("Broken pipe"))
        .ifPresent(
            cause ->
                command.getErr().println("horseshoe: cannot write to standard output: " + cause));
    command.getErr().flush();
    boolean isWhole = out.failure().isEmpty() && err.failure().isEmpty();
    return status == ExitStatus.DONE && !isWhole ? ExitStatus.FAILED : status;
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((failure, _) -> explainUsage(failure))
        .setExecutionExceptionHandler(Main::explainFailure);
  }

  private static int explainUsage(ParameterException failure) {
    CommandLine command = failure.getCommandLine();
    PrintWriter err = command.getErr();
    err.println("horseshoe: " + failure.getMessage());
    if (command.getParent() == null && !(failure instanceof UnmatchedArgumentException)) {
      command.usage(err);
    } else {
      UnmatchedArgumentException.printSuggestions(failure, err);
      err.println("Try '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return ExitStatus.BAD_INPUT;
  }

  /** Anything not listed here is a bug, and keeps its stack trace. */
  private static int explainFailure(Exception failure, CommandLine command, ParseResult parsed)
      throws Exception {
    String message =
        switch (failure) {
          case BadInputException _, RunFailedException _ -> failure.getMessage();
          case IOException _, UncheckedIOException _ ->
              failure.getMessage() + " (" + FileErrors.reason(failure) + ")";
          default -> throw failure;
        };
    command.getErr().println("horseshoe: " + message);
    return failure instanceof BadInputException ? ExitStatus.BAD_INPUT : ExitStatus.FAILED;
  }
}
