package horseshoe.hydro2d.tornado;

import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import horseshoe.hydro2d.backend.Device;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReadWriteLock;
import java.util.concurrent.locks.ReentrantReadWriteLock;
import java.util.stream.Stream;
import uk.ac.manchester.tornado.api.TornadoRuntime;
import uk.ac.manchester.tornado.api.TornadoTargetDevice;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.TornadoDeviceType;
import uk.ac.manchester.tornado.api.exceptions.TornadoInternalError;
import uk.ac.manchester.tornado.api.runtime.TornadoRuntimeProvider;

/** The one TornadoVM runtime of this JVM: its settings, its devices and its failures. */
final class Tornado {
  /**
   * Its compiler and its allocator keep state in static fields, so they serve one run at a time.
   * Compiled plans have a queue each, and the runs of a campaign launch them side by side.
   */
  private static final ReadWriteLock TURNS = new ReentrantReadWriteLock(true);

  private static final String DRIVER_MODULE = "tornado.drivers.";
  private static final Map<Device, TornadoDevice> DEVICES = new LinkedHashMap<>();

  /** Why there are no devices. */
  private static final String TROUBLE;

  static {
    configure();
    TROUBLE = findDevices();
  }

  private Tornado() {}

  /** TornadoVM reads these once, as it starts. They override whatever the user has set. */
  private static void configure() {
    // Or a kernel that fails to compile runs as sequential Java.
    System.setProperty("tornado.recover.bailout", "false");
    // Or OpenCL is built with -cl-fast-relaxed-math, and even then takes roots with native_sqrt,
    // which has the precision of a float.
    System.setProperty("tornado.opencl.compiler.flags", "-w");
    System.setProperty("tornado.enable.nativeFunctions", "false");
    System.setProperty("tornado.enable.mathOptimizations", "false");
    System.setProperty("tornado.enable.fastMathOptimizations", "false");
    // Or the PTX driver, without fast maths, fuses integers into an instruction that does not
    // exist.
    System.setProperty("tornado.enable.fma", Boolean.toString(!drivers().contains("ptx")));
    // Or a per-cell method of more than 600 graph nodes is refused.
    System.setProperty("tornado.compiler.fullInlining", "true");
    // Or all runs together get 4 GB. Each plan sets its own cap instead.
    System.setProperty("tornado.device.memory", "1PB");
    // Or a graph of several steps is too long to be written down.
    System.setProperty("tornado.tvm.maxbytecodesize", "32768");
    // Every execution clears lists of this length, 32768 by default, for each kernel.
    System.setProperty("tornado.max.events", "256");
  }

  /** The drivers in this SDK, such as "opencl". */
  private static List<String> drivers() {
    return ModuleLayer.boot().modules().stream()
        .map(Module::getName)
        .filter(name -> name.startsWith(DRIVER_MODULE))
        .map(name -> name.substring(DRIVER_MODULE.length()))
        .filter(name -> !name.equals("common"))
        .sorted()
        .toList();
  }

  /** Fills the map of devices, and says what is wrong should it stay empty. */
  private static String findDevices() {
    try {
      TornadoRuntime runtime = TornadoRuntimeProvider.getTornadoRuntime();
      for (int driver = 0; driver < runtime.getNumBackends(); driver++) {
        List<TornadoDevice> handles = runtime.getBackend(driver).getAllDevices();
        for (int index = 0; index < handles.size(); index++) {
          DEVICES.put(describe(driver + ":" + index, handles.get(index)), handles.get(index));
        }
      }
      return "no driver offers one";
    } catch (RuntimeException | LinkageError | TornadoInternalError failure) {
      return reason(failure);
    }
  }

  private static Device describe(String id, TornadoDevice handle) {
    TornadoTargetDevice hardware = handle.getPhysicalDevice();
    return new Device(
        id,
        hardware.getDeviceName().strip(),
        handle.getTornadoVMBackend().name(),
        handle.getDeviceType() == TornadoDeviceType.GPU,
        handle.getDeviceContext().isFP64Supported(),
        hardware.getDeviceGlobalMemorySize(),
        hardware.getDeviceMaxAllocationSize(),
        (int) Math.min(hardware.getMaxThreadsPerBlock(), hardware.getDeviceMaxWorkItemSizes()[0]),
        Math.max(hardware.getDeviceMaxComputeUnits(), 1),
        versions(hardware));
  }

  /** Every device of every driver, numbered as by {@code tornado --devices}. */
  static List<Device> devices() {
    if (DEVICES.isEmpty()) {
      throw new BadInputException(
          "TornadoVM has found no device (%s). %s".formatted(TROUBLE, advice(drivers())));
    }
    return List.copyOf(DEVICES.keySet());
  }

  /** What to do when an SDK with these drivers finds no device. */
  static String advice(List<String> drivers) {
    if (drivers.equals(List.of("opencl"))) {
      return "Install your card's OpenCL driver; `clinfo -l` shows whether there is one.";
    }
    return ("This SDK has the drivers [%s], and TornadoVM loses every device if the vendor's library"
            + " for one of them is missing. Install that library, or use the SDK that has OpenCL"
            + " alone.")
        .formatted(String.join(", ", drivers));
  }

  /** Whether a device's driver can record launches once, and then take them all in one call. */
  static boolean recordsGraphs(Device device) {
    return List.of("PTX", "CUDA").contains(device.driver());
  }

  private static List<String> versions(TornadoTargetDevice hardware) {
    Stream<String> sdk =
        ModuleLayer.boot().configuration().findModule("tornado.api").stream()
            .flatMap(module -> module.reference().location().stream())
            .map(jar -> "TornadoVM " + jar.toString().replaceAll(".*tornado-api-|\\.jar$", ""));
    Stream<String> driver =
        hardware
            .getDeviceInfo()
            .lines()
            .filter(line -> line.matches(".*(version|vendor) *:.*"))
            .map(line -> line.replaceAll(" +: ", ": ").strip());
    return Stream.concat(sdk, driver).toList();
  }

  /** TornadoVM's own object for one of the {@link #devices}. */
  static TornadoDevice handle(Device device) {
    return Objects.requireNonNull(DEVICES.get(device));
  }

  /**
   * Does some work on TornadoVM, and turns the many things that it throws into one error.
   *
   * @param purpose completes "TornadoVM could not …"
   */
  static void run(String purpose, Runnable work) {
    run(TURNS.writeLock(), purpose, work);
  }

  /** Runs a graph that has run before, while other runs may do the same. */
  static void rerun(Runnable work) {
    run(TURNS.readLock(), "run the kernels", work);
  }

  private static void run(Lock turn, String purpose, Runnable work) {
    turn.lock();
    try {
      work.run();
    } catch (RuntimeException | TornadoInternalError failure) {
      throw new RunFailedException(
          "TornadoVM could not " + purpose + ": " + reason(failure), failure);
    } finally {
      turn.unlock();
    }
  }

  /** The first message on one line, without the colours, tags and traces that TornadoVM adds. */
  private static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null
        && (failure.getMessage() == null || failure.getMessage().equals(cause.toString()))) {
      return reason(cause);
    }
    return Objects.requireNonNullElse(failure.getMessage(), failure.toString())
        .replaceAll("(?s)Stacktrace:.*|\\e\\[[0-9;]*m|\\[(ERROR|WARNING)]|\\. Deoptimizing.*", "")
        .replaceAll("\\s+", " ")
        .strip();
  }
}
