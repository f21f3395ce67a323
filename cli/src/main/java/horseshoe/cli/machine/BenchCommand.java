package horseshoe.cli.machine;

import com.google.gson.GsonBuilder;
import com.google.gson.JsonObject;
import horseshoe.cli.console.BackendOptions;
import horseshoe.cli.console.NumberOptions;
import horseshoe.cli.console.Version;
import horseshoe.cli.console.WallTime;
import horseshoe.cli.run.MemoryCheck;
import horseshoe.core.Grid;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Benchmark;
import horseshoe.hydro2d.simd.VectorHardware;
import horseshoe.io.setup.SetupFile;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code horseshoe bench}. */
@Command(
    name = "bench",
    header = "Measure the solver's speed and memory on this machine.",
    description =
        "Warms up, then times the real step, with no output written. The case is the paper's, unless --set changes it.",
    footer = {"%nExample:", "  horseshoe bench --threads 1 --json"})
public final class BenchCommand implements Runnable {
  @Spec private CommandSpec command;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key: --set grid.nr=391. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = NumberOptions.Positive.class,
      description = "How long to time, after the warm-up (default: ${DEFAULT-VALUE}).")
  private double seconds = 10;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private BackendOptions backend;

  @Override
  public void run() {
    PrintWriter err = command.commandLine().getErr();
    SetupFile setup = SetupFile.parse("", "the paper's case", overrides);
    BackendChoice choice = backend.choice();
    MemoryCheck.require(setup, choice);
    err.println("Warming up, then timing " + WallTime.format(seconds));
    Benchmark result = Benchmark.measure(setup.setup(), choice, seconds);
    result.warning().ifPresent(text -> err.println("warning: " + text));
    Grid grid = setup.setup().grid();
    command.commandLine().getOut().println(json ? asJson(result, grid) : asText(result, grid));
  }

  private static String asJson(Benchmark result, Grid grid) {
    JsonObject fields = new JsonObject();
    fields.addProperty("cell_updates_per_second", result.cellUpdatesPerSecond());
    fields.addProperty("backend", result.backend());
    fields.addProperty("device", result.device());
    fields.addProperty("cpu", Machine.cpuModel());
    fields.addProperty("cores", Runtime.getRuntime().availableProcessors());
    fields.addProperty("vector_bits", VectorHardware.bits());
    fields.addProperty("nr", grid.nr());
    fields.addProperty("nphi", grid.nphi());
    fields.addProperty("cells", result.cells());
    fields.addProperty("steps", result.steps());
    fields.addProperty("seconds", result.seconds());
    fields.addProperty("peak_memory_bytes", Machine.peakMemory());
    fields.addProperty("program_version", Version.number());
    return new GsonBuilder().setPrettyPrinting().disableHtmlEscaping().create().toJson(fields);
  }

  private static String asText(Benchmark result, Grid grid) {
    return String.format(
        Locale.ROOT,
        """
        Speed     %.1f million cell updates a second (%d steps in %.1f s)
        Grid      %d x %d cells
        Back end  %s on %s
        CPU       %s, %d-bit vectors
        Memory    %.0f MB at the peak, the JVM included\
        """,
        result.cellUpdatesPerSecond() / 1e6,
        result.steps(),
        result.seconds(),
        grid.nr(),
        grid.nphi(),
        result.backend(),
        result.device(),
        Machine.cpuModel(),
        VectorHardware.bits(),
        Machine.peakMemory() / 1e6);
  }
}
