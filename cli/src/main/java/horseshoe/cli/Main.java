package horseshoe.cli;

import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The {@code horseshoe} command. */
@Command(
    name = "horseshoe",
    description = "Planet migration in 2D, the memory of the horseshoe region, and a 1D model.",
    mixinStandardHelpOptions = true,
    scope = ScopeType.INHERIT,
    subcommands = {
      CommandLine.HelpCommand.class,
    })
public final class Main {
  private Main() {}

  /** Runs one command and exits with its status. */
  public static void main(String[] args) {
    System.exit(commandLine().execute(args));
  }

  static CommandLine commandLine() {
    return new CommandLine(new Main())
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setExecutionExceptionHandler(
            (failure, command, parsed) -> {
              if (!(failure instanceof BadInputException
                  || failure instanceof RunFailedException)) {
                throw failure;
              }
              command.getErr().println("horseshoe: " + failure.getMessage());
              return failure instanceof BadInputException ? 2 : 1;
            });
  }
}
