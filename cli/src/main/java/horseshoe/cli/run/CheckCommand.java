package horseshoe.cli.run;

import horseshoe.cli.console.BackendOptions;
import horseshoe.cli.console.SetupOptions;
import horseshoe.cli.console.TextTable;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.setup.SetupWarnings;
import horseshoe.io.setup.SweepRun;
import java.io.PrintWriter;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code horseshoe check}. */
@Command(
    name = "check",
    header = "Validate a setup, and print its scales and what it will cost.",
    description = "Writes nothing. Warns of choices that are allowed but poor.",
    footer = {"%nExample:", "  horseshoe check setups/quickstart.toml --set disc.alpha=1e-4"})
public final class CheckCommand implements Runnable {
  @Spec private CommandSpec command;
  @Mixin private SetupOptions setupOptions;
  @Mixin private BackendOptions backendOptions;
  @Mixin private EstimateOptions estimate;

  @Option(names = "--resolved", description = "Print only the setup, with every key in code units.")
  private boolean resolved;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    BackendChoice choice = backendOptions.choice();
    SetupFile file = setupOptions.loadWithSweep();
    List<SweepRun> runs = file.sweepRuns();
    if (resolved) {
      out.print(file.resolvedText());
      out.flush();
      return;
    }
    runs.forEach(run -> MemoryCheck.require(run.file(), choice));
    Setup setup = runs.getFirst().file().setup();
    Cost cost = Cost.of(setup, choice);

    var table = new TextTable().row("Setup", setupOptions.file() + " is valid");
    if (file.hasSweep()) {
      table.row("Sweep", runs.size() + " runs, which `horseshoe campaign --dry-run` lists");
      table.row("First run", runs.getFirst().name());
    }
    SetupSummary.addTo(table, setup, cost);
    estimate
        .measure(setup, choice, err)
        .ifPresent(speed -> table.row("Time", Cost.time(cost.cellUpdates(), speed)));
    table.print(out);
    SetupWarnings.ofAll(runs).forEach(warning -> err.println("warning: " + warning));
  }
}
