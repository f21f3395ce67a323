package horseshoe.hydro2d.tornado;

import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import horseshoe.hydro2d.backend.Device;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import uk.ac.manchester.tornado.api.TornadoRuntime;
import uk.ac.manchester.tornado.api.TornadoTargetDevice;
import uk.ac.manchester.tornado.api.common.TornadoDevice;
import uk.ac.manchester.tornado.api.enums.TornadoDeviceType;
import uk.ac.manchester.tornado.api.exceptions.TornadoInternalError;
import uk.ac.manchester.tornado.api.runtime.TornadoRuntimeProvider;

/** The one TornadoVM runtime of this JVM: its settings, its devices and its failures. */
final class Tornado {
  /** Its compiler keeps state in static fields, so the runs of a campaign take turns. */
  private static final Lock TURN = new ReentrantLock(true);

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
    // Or a per-cell method of more than 600 graph nodes is refused.
    System.setProperty("tornado.compiler.fullInlining", "true");
    // Or all runs together get 4 GB. Each plan sets its own cap instead.
    System.setProperty("tornado.device.memory", "1PB");
    // Every execution clears lists of this length, 32768 by default, for each kernel.
    System.setProperty("tornado.max.events", "256");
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
        (int) Math.min(hardware.getMaxThreadsPerBlock(), hardware.getDeviceMaxWorkItemSizes()[0]));
  }

  /** Every device of every driver, numbered as by {@code tornado --devices}. */
  static List<Device> devices() {
    if (DEVICES.isEmpty()) {
      throw new BadInputException(
          "TornadoVM has found no device (%s). Install your card's OpenCL driver; `clinfo -l` shows whether there is one."
              .formatted(TROUBLE));
    }
    return List.copyOf(DEVICES.keySet());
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
    TURN.lock();
    try {
      work.run();
    } catch (RuntimeException | TornadoInternalError failure) {
      throw new RunFailedException(
          "TornadoVM could not " + purpose + ": " + reason(failure), failure);
    } finally {
      TURN.unlock();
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
