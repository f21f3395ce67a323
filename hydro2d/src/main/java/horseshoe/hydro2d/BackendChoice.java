package horseshoe.hydro2d;

import org.jspecify.annotations.Nullable;

/**
 * What a simulation is to run on.
 *
 * @param backend auto, simd, tornado or reference
 * @param device one of the devices that TornadoVM lists, or null for its best
 * @param threads how many threads {@code simd} uses; 0 for one a core
 */
public record BackendChoice(String backend, @Nullable String device, int threads) {

  /** The {@code simd} back end on a number of threads. */
  public static BackendChoice simd(int threads) {
    return new BackendChoice("simd", null, threads);
  }

  /** The {@code reference} back end. */
  public static BackendChoice reference() {
    return new BackendChoice("reference", null, 1);
  }
}
