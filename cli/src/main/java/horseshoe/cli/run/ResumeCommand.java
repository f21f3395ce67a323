package horseshoe.cli.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code horseshoe resume}. */
@Command(
    name = "resume",
    header = "Continue or extend a 2D run.",
    description = "The run goes on from its checkpoint exactly as if it had never stopped.",
    footer = {"%nExample:", "  horseshoe resume runs/a --set run.orbits=600"})
public final class ResumeCommand implements Callable<Integer> {
  @Spec private CommandSpec command;

  @Parameters(index = "0", paramLabel = "DIR", description = "The run folder.")
  private Path folder;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key that is not physics: --set run.orbits=6000. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  @Mixin private RunOptions options;

  @Override
  public Integer call() {
    return new ConsoleRun(folder, options, command.commandLine()).resume(overrides);
  }
}
