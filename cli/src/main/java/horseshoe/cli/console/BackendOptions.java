package horseshoe.cli.console;

import horseshoe.core.BadInputException;
import horseshoe.hydro2d.BackendChoice;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that choose what a simulation runs on. */
public final class BackendOptions {
  private enum Name {
    auto,
    simd,
    tornado,
    reference
  }

  @Option(
      names = "--backend",
      paramLabel = "NAME",
      description =
          "One of ${COMPLETION-CANDIDATES}. The default, auto, takes a GPU for a long run if it proves faster, and otherwise simd.")
  private Name backend = Name.auto;

  @Option(
      names = "--device",
      paramLabel = "ID",
      description = "The device for the tornado back end, as `horseshoe devices` lists it.")
  private @Nullable String device;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads for the simd back end (default: one a core).")
  private @Nullable Integer threads;

  public BackendChoice choice() {
    if (threads != null && threads < 1) {
      throw new BadInputException("--threads must be at least 1, not " + threads);
    }
    if (device != null && (backend == Name.simd || backend == Name.reference)) {
      throw new BadInputException("--device is for the tornado back end, not for " + backend);
    }
    return new BackendChoice(backend.name(), device, threads == null ? 0 : threads);
  }
}
