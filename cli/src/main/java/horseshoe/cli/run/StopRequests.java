package horseshoe.cli.run;

import horseshoe.cli.console.Stopwatch;
import java.time.Duration;
import java.util.Optional;

/** While open, watches for the two things that stop work early: a signal and {@code --max-wall}. */
public final class StopRequests implements AutoCloseable {
  private final Stopwatch sinceStart = new Stopwatch();
  private final StopSignals signals = new StopSignals();
  private final Optional<Duration> maxWall;

  public StopRequests(Optional<Duration> maxWall) {
    this.maxWall = maxWall;
  }

  /** What has asked for a stop, if anything has. Any thread may ask. */
  public Optional<String> get() {
    return signals
        .received()
        .or(() -> maxWall.filter(sinceStart::hasPassed).map(_ -> "--max-wall"));
  }

  @Override
  public void close() {
    signals.close();
  }
}
