package horseshoe.cli.run;

import horseshoe.cli.console.BackendOptions;
import horseshoe.cli.console.WallTime;
import horseshoe.hydro2d.BackendChoice;
import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that advances a 2D run. None of them changes its results. */
public final class RunOptions {
  @Mixin private BackendOptions backend;

  @Option(
      names = "--max-wall",
      paramLabel = "TIME",
      converter = WallTime.class,
      description = "Save and stop with status 75 after this long, such as 2h, 90m or 30s.")
  private @Nullable Duration maxWall;

  @Option(
      names = "--checkpoint-every",
      paramLabel = "TIME",
      converter = WallTime.class,
      defaultValue = "5m",
      description = "The most work that a kill can undo (default: ${DEFAULT-VALUE}).")
  private Duration checkpointInterval;

  public BackendChoice backend() {
    return backend.choice();
  }

  /** What is wrong with these options for a run that has so many cores, if anything is. */
  public Optional<String> warning(int cores) {
    int threads = backend().threads();
    return threads > cores
        ? Optional.of(
            "--threads %s is more than the %s core%s that a run has, which slows it down"
                .formatted(threads, cores, cores == 1 ? "" : "s"))
        : Optional.empty();
  }

  public Optional<Duration> maxWall() {
    return Optional.ofNullable(maxWall);
  }

  public Duration checkpointInterval() {
    return checkpointInterval;
  }
}
