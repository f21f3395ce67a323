package horseshoe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import horseshoe.io.file.FileErrors;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.util.Objects;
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
    versionProvider = Main.Version.class,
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
      CalibrateCommand.class,
      ReportCommand.class,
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
    CommandLine command =
        commandLine()
            .setOut(new PrintWriter(System.out, true, UTF_8))
            .setErr(new PrintWriter(System.err, true, UTF_8));
    int status;
    try {
      status = command.execute(args);
    } catch (OutOfMemoryError _) {
      command
          .getErr()
          .println(
              "horseshoe: out of memory, with %s MB to use. Give it more, or choose a smaller grid."
                  .formatted(Runtime.getRuntime().maxMemory() / 1_000_000));
      status = ExitStatus.FAILED;
    }
    command.getOut().flush();
    command.getErr().flush();
    System.exit(status);
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExpandAtFiles(false)
        .setParameterExceptionHandler((failure, _) -> explainUsage(failure))
        .setExecutionExceptionHandler(Main::explainFailure);
  }

  /** The program's version, from its jar. */
  static String version() {
    return Objects.requireNonNullElse(
        Main.class.getPackage().getImplementationVersion(), "unpackaged");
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

  /** Answers {@code --version}. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {"horseshoe " + version()};
    }
  }
}
