package horseshoe.cli.console;

import java.time.Duration;

/** The wall time since it was made. Setting the system's clock does not move it. */
public final class Stopwatch {
  private final long startNanos = System.nanoTime();

  public double seconds() {
    return 1e-9 * (double) (System.nanoTime() - startNanos);
  }

  public boolean hasPassed(Duration time) {
    return System.nanoTime() - startNanos >= time.toNanos();
  }
}
