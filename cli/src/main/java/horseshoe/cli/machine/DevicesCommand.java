package horseshoe.cli.machine;

import horseshoe.cli.console.TextTable;
import horseshoe.core.BadInputException;
import horseshoe.hydro2d.Backends;
import horseshoe.hydro2d.Devices;
import horseshoe.hydro2d.backend.Device;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** {@code horseshoe devices}. */
@Command(
    name = "devices",
    description = "List the back ends and devices that can run here, or check a device.")
public final class DevicesCommand implements Runnable {
  private static final double GIBIBYTE = 1 << 30;

  @Spec private CommandSpec spec;

  @ArgGroup(exclusive = false)
  private @Nullable DeviceReport report;

  @Override
  public void run() {
    PrintWriter out = spec.commandLine().getOut();
    if (report != null) {
      report.print(out);
      return;
    }
    try {
      print(Backends.devices(), out);
    } catch (BadInputException unavailable) {
      print(new Devices(List.of()), out);
      out.println("No GPU can be used: " + unavailable.getMessage());
    }
  }

  static void print(Devices devices, PrintWriter out) {
    int threads = Runtime.getRuntime().availableProcessors();
    var table = new TextTable();
    table.row("--backend", "--device", "Runs on");
    table.row(
        "simd",
        "",
        "CPU, vector instructions, " + threads + (threads == 1 ? " thread" : " threads"));
    table.row("reference", "", "CPU, plain Java, 1 thread");
    devices.all().forEach(device -> table.row("tornado", device.id(), describe(device)));
    table.print(out);
    out.println();
    String choice =
        devices
            .bestGpu()
            .map(gpu -> "tornado on " + gpu.id() + " for a long run, if it proves faster than simd")
            .orElse("simd");
    out.println("--backend auto takes " + choice + ".");
  }

  private static String describe(Device device) {
    return String.format(
        Locale.ROOT,
        "%s: %s, %s, %.1f GiB%s",
        device.name(),
        device.gpu() ? "GPU" : "not a GPU",
        device.driver(),
        device.memory() / GIBIBYTE,
        device.doublePrecision() ? "" : "; unusable, as it has no double precision");
  }
}
