package horseshoe.cli.run;

import static horseshoe.io.text.Numbers.exact;
import static horseshoe.io.text.Numbers.rounded;

import horseshoe.cli.console.BackendOptions;
import horseshoe.cli.console.SetupOptions;
import horseshoe.cli.console.TextTable;
import horseshoe.core.Grid;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.io.setup.SetupFile;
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
    addPhysics(table, setup);
    addCost(table, setup, cost);
    estimate
        .measure(setup, choice, err)
        .ifPresent(speed -> table.row("Time", Cost.time(cost.cellUpdates(), speed)));
    table.print(out);
    SetupWarnings.ofAll(runs).forEach(warning -> err.println("warning: " + warning));
  }

  private static void addPhysics(TextTable table, Setup setup) {
    Grid grid = setup.grid();
    double r = setup.planet().radius();
    double mass = setup.planet().massRatio();
    table
        .row(
            "Grid",
            "%s x %s cells from r = %s to %s"
                .formatted(grid.nr(), grid.nphi(), exact(grid.rMin()), exact(grid.rMax())))
        .row(
            "Disc",
            "h = %s, sigma0 = %s, Q = %s and nu = %s at r = 1"
                .formatted(
                    rounded(setup.disc().aspectRatio(), 4),
                    rounded(setup.disc().sigma0(), 4),
                    rounded(setup.disc().toomreQ(), 4),
                    rounded(setup.disc().viscosityAt(1), 4)))
        .row(
            setup.planets().size() == 1 ? "Planet" : "First planet",
            "q = %s at r = %s, which is %s of the thermal mass h^3"
                .formatted(
                    rounded(mass, 4),
                    rounded(r, 4),
                    rounded(mass / setup.disc().thermalMassAt(r), 2)));
    if (mass == 0) {
      table.row("x_s", "0: a planet without mass has no horseshoe region");
      return;
    }
    HorseshoeScales scales = HorseshoeScales.of(setup, r);
    table
        .row("x_s", rounded(scales.halfWidth(), 4) + " (the horseshoe region's half-width)")
        .row("tau_lib", orbits(scales.librationTime()) + " (libration)")
        .row(
            "tau_vis",
            Double.isFinite(scales.viscousTime())
                ? orbits(scales.viscousTime()) + " (viscous diffusion across x_s)"
                : "infinite (no viscosity)")
        .row(
            "Resolution",
            rounded(SetupWarnings.ringsAcrossHorseshoe(setup), 3)
                + " cells across the horseshoe region");
  }

  private static void addCost(TextTable table, Setup setup, Cost cost) {
    table
        .row(
            "Steps",
            "about " + cost.steps() + " for " + rounded(setup.run().orbits(), 6) + " orbits")
        .row("Memory", Cost.bytes((double) cost.memoryBytes()))
        .row("Disk", Cost.bytes(cost.diskBytes()) + ", with " + cost.snapshots() + " snapshots");
  }

  private static String orbits(double time) {
    return rounded(time / Units.ORBIT, 4) + " orbits";
  }
}
