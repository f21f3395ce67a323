package horseshoe.cli;

import java.time.Duration;

/** The wall time since it was made. Setting the system's clock does not move it. */
final class Stopwatch {
  private final long startNanos = System.nanoTime();

  double seconds() {
    return 1e-9 * (double) (System.nanoTime() - startNanos);
  }

  boolean hasPassed(Duration time) {
    return System.nanoTime() - startNanos >= time.toNanos();
  }
}
