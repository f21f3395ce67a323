package horseshoe.hydro2d;

import horseshoe.core.Setup;
import java.util.Optional;

/**
 * The measured speed of the real step, planets and time-step limit included.
 *
 * @param steps the steps that were timed
 * @param seconds the wall time that they took
 * @param warning why the back end is far slower here than it should be, if it is
 */
public record Benchmark(
    String backend,
    String device,
    long cells,
    long steps,
    double seconds,
    Optional<String> warning) {
  /**
   * How much faster than the best before it a slice must be to show that the JIT is still at work.
   */
  private static final double STILL_WARMING = 1.05;

  private static final double SLICE_SECONDS = 0.25;
  private static final int SETTLED_SLICES = 6;

  /** Steps until the speed has stopped rising, and then times about {@code seconds} of steps. */
  public static Benchmark measure(Setup setup, BackendChoice choice, double seconds) {
    try (Simulation simulation = Simulation.start(setup, choice)) {
      double best = 0;
      double settledSeconds = 0;
      while (settledSeconds < SETTLED_SLICES * SLICE_SECONDS) {
        Benchmark slice = time(simulation, SLICE_SECONDS);
        double speed = slice.cellUpdatesPerSecond();
        settledSeconds = speed > STILL_WARMING * best ? 0 : settledSeconds + slice.seconds();
        best = Math.max(best, speed);
      }
      return time(simulation, seconds);
    }
  }

  private static Benchmark time(Simulation simulation, double seconds) {
    long start = System.nanoTime();
    long before = simulation.steps();
    double elapsed;
    do {
      simulation.advance();
      elapsed = (System.nanoTime() - start) / 1e9;
    } while (elapsed < seconds);
    return new Benchmark(
        simulation.backendName(),
        simulation.deviceName(),
        simulation.setup().grid().cells(),
        simulation.steps() - before,
        elapsed,
        simulation.warning());
  }

  /** Cells times steps over seconds. */
  public double cellUpdatesPerSecond() {
    return (double) cells * steps / seconds;
  }
}
