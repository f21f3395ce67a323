package horseshoe.cli.analysis;

import horseshoe.core.BadInputException;
import horseshoe.validation.memory.Caveat;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.report.MemoryFindings;
import horseshoe.validation.report.Tables;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code horseshoe measure}. */
@Command(
    name = "measure",
    header = "Measure the memory time of a 2D run, with an error bar.",
    description =
        "Prints the memory time, and writes memory.csv, memory.json and torque_law.csv. The run"
            + " may be in progress, or FARGO3D's.",
    footer = {"%nExample:", "  horseshoe measure runs/quickstart"})
public final class MeasureCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The run's folder.")
  private Path folder;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      description =
          "Write into this folder, and vortensity.csv too. Default: DIR, unless it is FARGO3D's,"
              + " which is never changed.")
  private @Nullable Path output;

  @Option(names = "--json", description = "Print the result as JSON.")
  private boolean json;

  @Mixin private MethodOptions method;

  @Override
  public void run() {
    PrintWriter out = command.commandLine().getOut();
    PrintWriter err = command.commandLine().getErr();
    if (!RunSet.runsIn(folder).equals(List.of(folder))) {
      throw new BadInputException(
          folder
              + " holds runs in its sub-folders. Measure one of them, or use calibrate or report.");
    }
    Path target = output == null && !Runs.isFargo(folder) ? folder : output;
    if (target != null) {
      Measure.requireRoom(folder, target);
    }
    Measurement run = RunSet.measure(List.of(folder), method.chosen(), err).runs().getFirst();
    if (json) {
      out.print(MeasurementJson.of(run));
    } else {
      print(run, out);
    }
    out.flush();
    if (target == null) {
      err.println("Nothing is written into FARGO3D's folder. For the tables, add -o OUT.");
    } else {
      Measure.write(run, folder, target);
      err.println("Wrote " + target.resolve("memory.csv") + ", memory.json and torque_law.csv");
    }
  }

  private static void print(Measurement run, PrintWriter out) {
    Tables.history(run).lines().forEach(out::println);
    out.println();
    Tables.measurement(run).lines().forEach(out::println);
    out.println();
    for (Caveat caveat : run.caveats()) {
      out.println(
          (caveat.effect() == Caveat.Effect.NOTE ? "Note: " : "Warning: ") + caveat.message());
    }
    out.println((MemoryFindings.of(run) + " " + MemoryFindings.context(run)).strip());
  }
}
