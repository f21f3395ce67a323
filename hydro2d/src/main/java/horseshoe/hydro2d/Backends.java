package horseshoe.hydro2d;

import horseshoe.core.BadInputException;
import horseshoe.core.Field;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.backend.BackendProvider;
import horseshoe.hydro2d.reference.ReferenceBackend;
import horseshoe.hydro2d.simd.SimdBackend;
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
        resolve(choice).equals("simd")
            ? SimdBackend.memoryNeeded(setup, threads(choice))
            : ReferenceBackend.memoryNeeded(setup);
    return solver + setup.grid().cells() * Field.of(setup).size() * Double.BYTES;
  }

  /** Opens the chosen back end, with no gas loaded yet. */
  public static Backend open(Setup setup, BackendChoice choice) {
    return switch (resolve(choice)) {
      case "simd" -> new SimdBackend(setup, threads(choice));
      case "reference" -> new ReferenceBackend(setup);
      case "tornado" -> tornado().open(setup, devices().choose(choice.device()));
      default ->
          throw new BadInputException(
              "unknown back end '"
                  + choice.backend()
                  + "': choose auto, simd, tornado or reference");
    };
  }

  /**
   * The devices that the {@code tornado} back end can reach.
   *
   * @throws BadInputException with the reason and what to install, if there are none
   */
  public static Devices devices() {
    return new Devices(tornado().devices());
  }

  /** The name of the back end that a choice comes to on this machine. */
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
    return ServiceLoader.load(BackendProvider.class)
        .findFirst()
        .filter(BackendProvider::hasSdk)
        .orElseThrow(() -> new BadInputException(NO_SDK));
  }
}
