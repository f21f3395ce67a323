package horseshoe.cli.machine;

import horseshoe.cli.console.NumberOptions;
import horseshoe.cli.console.Version;
import horseshoe.core.BadInputException;
import horseshoe.core.Grid;
import horseshoe.core.RunFailedException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Backends;
import horseshoe.hydro2d.Benchmark;
import horseshoe.hydro2d.DeviceCase;
import horseshoe.hydro2d.DeviceCheck;
import horseshoe.hydro2d.backend.Device;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code horseshoe devices --check}: plain lines that a user can paste into a bug report. */
final class DeviceReport {
  /** A quarter of the paper's cells, which is enough to fill a card. */
  private static final Grid TIMED = Grid.DEFAULT.withNr(391).withNphi(1173);

  @Option(
      names = "--check",
      required = true,
      description = "Compare a device with the reference back end on small cases, and time it.")
  boolean check;

  @Option(names = "--device", paramLabel = "ID", description = "The device (default: the best).")
  private @Nullable String id;

  @Option(
      names = "--cases",
      paramLabel = "NAME",
      split = ",",
      description = "Some of ${COMPLETION-CANDIDATES} (default: all).")
  private @Nullable List<DeviceCase> cases;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "The steps of each case (default: " + DeviceCheck.STEPS + ").")
  private int steps = DeviceCheck.STEPS;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      converter = NumberOptions.NotNegative.class,
      description = "How long to time the device and the CPU; 0 for no timing (default: 3).")
  private double seconds = 3;

  void print(PrintWriter out) {
    if (steps < 1) {
      throw new BadInputException("--steps must be at least 1, not " + steps);
    }
    Device device = Backends.devices().choose(id);
    describe(device, out);
    var choice = new BackendChoice("tornado", device.id(), 0);
    line(out, "Steps", steps + " of each case, against the reference back end");
    boolean passed = true;
    for (DeviceCase each : cases == null ? List.of(DeviceCase.values()) : cases) {
      DeviceCheck result = DeviceCheck.of(each.setup(), choice, steps);
      passed &= result.passed();
      line(out, "Case " + each, result.describe());
    }
    if (!passed) {
      throw new RunFailedException(device.label() + " has failed the check. Do not run on it.");
    }
    if (seconds > 0) {
      time(choice, out);
      time(BackendChoice.simd(0), out);
    }
  }

  private static void describe(Device device, PrintWriter out) {
    line(out, "Program", "horseshoe " + Version.number() + ", Java " + Runtime.version());
    line(
        out,
        "System",
        property("os.name") + " " + property("os.version") + " " + property("os.arch"));
    line(
        out,
        "CPU",
        Machine.cpuModel() + ", " + Runtime.getRuntime().availableProcessors() + " cores");
    line(out, "Device", device.label());
    device.versions().forEach(version -> line(out, "Software", version));
  }

  private static String property(String name) {
    return System.getProperty(name, "unknown");
  }

  private void time(BackendChoice choice, PrintWriter out) {
    Benchmark speed = Benchmark.measure(Setup.paper().with(TIMED), choice, seconds);
    line(
        out,
        "Speed " + speed.backend(),
        String.format(
            Locale.ROOT,
            "%.1f million cell updates a second, on %d x %d cells",
            speed.cellUpdatesPerSecond() / 1e6,
            TIMED.nr(),
            TIMED.nphi()));
  }

  private static void line(PrintWriter out, String label, String text) {
    out.printf("%-14s %s%n", label, text);
    out.flush();
  }
}
