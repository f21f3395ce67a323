package horseshoe.cli.run;

import horseshoe.cli.console.SetupOptions;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code horseshoe run}. */
@Command(
    name = "run",
    header = "Simulate a setup in 2D.",
    description = "A run of the same physics in DIR is continued. Any other work is left alone.",
    footer = {"%nExample:", "  horseshoe run setups/quickstart.toml -o runs/a --max-wall 2h"})
public final class RunCommand implements Callable<Integer> {
  @Spec private CommandSpec command;
  @Mixin private SetupOptions setup;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The run folder.")
  private Path folder;

  @Mixin private RunOptions options;

  @Override
  public Integer call() {
    return new ConsoleRun(folder, options, command.commandLine()).run(setup.load());
  }
}
