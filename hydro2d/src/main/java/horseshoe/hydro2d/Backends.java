package horseshoe.hydro2d;

import horseshoe.core.BadInputException;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.reference.ReferenceBackend;
import horseshoe.hydro2d.scheme.Backend;
import horseshoe.hydro2d.scheme.BackendProvider;
import horseshoe.hydro2d.simd.SimdBackend;
import java.util.Optional;
import java.util.ServiceLoader;

/** Turns a user's choice into a back end. */
public final class Backends {
  private Backends() {}

  /** The heap that a run needs, in bytes: the back end's arrays and one copy of the fields. */
  public static long memoryNeeded(Grid grid, BackendChoice choice) {
    long solver =
        resolve(choice).equals("simd")
            ? SimdBackend.memoryNeeded(grid, threads(choice))
            : ReferenceBackend.memoryNeeded(grid);
    return solver + 3 * Double.BYTES * grid.cells();
  }

  /** Opens the chosen back end, with no gas loaded yet. */
  public static Backend open(Setup setup, BackendChoice choice) {
    return switch (resolve(choice)) {
      case "simd" -> new SimdBackend(setup, threads(choice));
      case "reference" -> new ReferenceBackend(setup);
      case "tornado" ->
          tornado()
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "the tornado back end needs a TornadoVM SDK: set TORNADOVM_HOME to one (see docs/gpu.md)"))
              .open(setup, choice.device());
      default ->
          throw new BadInputException(
              "unknown back end '"
                  + choice.backend()
                  + "': choose auto, simd, tornado or reference");
    };
  }

  /** The name of the back end that a choice comes to on this machine. */
  public static String resolve(BackendChoice choice) {
    if (!choice.backend().equals("auto")) {
      return choice.backend();
    }
    return choice.device() != null || tornado().filter(BackendProvider::hasGpu).isPresent()
        ? "tornado"
        : "simd";
  }

  private static int threads(BackendChoice choice) {
    return choice.threads() > 0 ? choice.threads() : Runtime.getRuntime().availableProcessors();
  }

  private static Optional<BackendProvider> tornado() {
    return ServiceLoader.load(BackendProvider.class).findFirst();
  }
}
