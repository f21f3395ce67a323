package horseshoe.cli.run;

import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Benchmark;
import java.io.PrintWriter;
import java.util.Optional;
import picocli.CommandLine.Option;

/** The short measurement of speed from which a run's time is estimated. */
public final class EstimateOptions {
  private static final int LONGEST_SECONDS = 3600;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description =
          "How long to time the solver, after its warm-up, for the estimate of a run's time"
              + " (default: ${DEFAULT-VALUE}). 0 leaves the estimate out.")
  private double seconds = 1;

  /** The speed on this setup's grid, unless the user has turned the measurement off. */
  public Optional<Benchmark> measure(Setup setup, BackendChoice choice, PrintWriter err) {
    if (!(seconds >= 0 && seconds <= LONGEST_SECONDS)) {
      throw new BadInputException(
          "--seconds must be from 0 to " + LONGEST_SECONDS + ", not " + seconds);
    }
    if (seconds == 0) {
      return Optional.empty();
    }
    err.println("Timing the solver for a few seconds (--seconds 0 skips this)");
    Benchmark speed = Benchmark.measure(setup, choice, seconds);
    speed.warning().ifPresent(text -> err.println("warning: " + text));
    return Optional.of(speed);
  }
}
