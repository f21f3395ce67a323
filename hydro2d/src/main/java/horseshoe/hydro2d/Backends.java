package horseshoe.hydro2d;

import horseshoe.core.BadInputException;
import horseshoe.core.Field;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.backend.BackendProvider;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.reference.ReferenceBackend;
import horseshoe.hydro2d.simd.SimdBackend;
import java.util.Optional;
import java.util.ServiceLoader;

/** Turns a user's choice into a back end. */
public final class Backends {
  private static final String NO_SDK =
      "the tornado back end needs a TornadoVM SDK. Install TornadoVM 5.2.0 for JDK 25 with OpenCL"
          + " (https://www.tornadovm.org/downloads) and set TORNADOVM_HOME to its folder; see"
          + " docs/gpu.md.";

  private Backends() {}

  /** The heap that a run needs, in bytes: the back end's arrays and one copy of the fields. */
  public static long memoryNeeded(Setup setup, BackendChoice choice) {
    long solver =
        switch (resolve(choice)) {
          case "simd" -> SimdBackend.memoryNeeded(setup, threads(choice));
          case "tornado" ->
              provider()
                  .map(tornado -> tornado.memoryNeeded(setup))
                  .orElseGet(() -> ReferenceBackend.memoryNeeded(setup));
          default -> ReferenceBackend.memoryNeeded(setup);
        };
    return solver + setup.grid().cells() * Field.of(setup).size() * Double.BYTES;
  }

  /** Opens the chosen back end, with no gas loaded yet. */
  public static Backend open(Setup setup, BackendChoice choice) {
    return switch (resolve(choice)) {
      case "simd" -> new SimdBackend(setup, threads(choice));
      case "reference" -> new ReferenceBackend(setup);
      case "tornado" -> onDevice(setup, choice);
      default ->
          throw new BadInputException(
              "unknown back end '"
                  + choice.backend()
                  + "': choose auto, simd, tornado or reference");
    };
  }

  private static Backend onDevice(Setup setup, BackendChoice choice) {
    Device device = devices().choose(choice.device());
    boolean open = choice.backend().equals("auto") && choice.device() == null;
    if (open && !DeviceTrial.outrunsCpu(setup, device, threads(choice))) {
      return new SimdBackend(setup, threads(choice));
    }
    DeviceTrial.requireAgreement(setup, device);
    return tornado().open(setup, device);
  }

  /**
   * The devices that the {@code tornado} back end can reach.
   *
   * @throws BadInputException with the reason and what to install, if there are none
   */
  public static Devices devices() {
    return new Devices(tornado().devices());
  }

  /**
   * The name of the back end that a choice comes to on this machine. With a GPU, {@code auto} may
   * still take {@code simd} for a run that is short, or faster there.
   */
  public static String resolve(BackendChoice choice) {
    if (!choice.backend().equals("auto")) {
      return choice.backend();
    }
    return choice.device() != null || hasGpu() ? "tornado" : "simd";
  }

  private static boolean hasGpu() {
    try {
      return devices().bestGpu().isPresent();
    } catch (BadInputException _) {
      return false;
    }
  }

  private static int threads(BackendChoice choice) {
    return choice.threads() > 0 ? choice.threads() : Runtime.getRuntime().availableProcessors();
  }

  private static BackendProvider tornado() {
    return provider().orElseThrow(() -> new BadInputException(NO_SDK));
  }

  private static Optional<BackendProvider> provider() {
    return ServiceLoader.load(BackendProvider.class).findFirst().filter(BackendProvider::hasSdk);
  }
}
