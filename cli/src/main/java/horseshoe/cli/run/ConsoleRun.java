package horseshoe.cli.run;

import horseshoe.cli.console.ExitStatus;
import horseshoe.cli.console.Progress;
import horseshoe.cli.console.RecentRate;
import horseshoe.cli.console.Stopwatch;
import horseshoe.cli.console.WallTime;
import horseshoe.core.Setup;
import horseshoe.hydro2d.Simulation;
import horseshoe.io.run.RunStatus;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.setup.SetupWarnings;
import horseshoe.io.text.Numbers;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;

/** A {@link RunJob} in front of the user, for {@code run}, {@code resume} and {@code study}. */
public record ConsoleRun(Path folder, RunOptions options, CommandLine command) {

  /** {@link RunJob#run}, giving the exit status. */
  public int run(SetupFile setup) {
    return supervise(job -> job.run(setup));
  }

  /** {@link RunJob#resume}, giving the exit status. */
  int resume(List<String> overrides) {
    return supervise(job -> job.resume(overrides));
  }

  private int supervise(Function<RunJob, RunStatus> work) {
    options
        .warning(Runtime.getRuntime().availableProcessors())
        .ifPresent(warning -> command.getErr().println("warning: " + warning));
    RunStatus status;
    boolean hasRun;
    try (var stops = new StopRequests(options.maxWall());
        var display = new Display(command.getErr(), stops)) {
      status =
          work.apply(new RunJob(folder, options.backend(), options.checkpointInterval(), display));
      hasRun = display.progress != null;
    }
    if (status.state() != RunStatus.State.FINISHED) {
      command
          .getErr()
          .println(
              "The run was %s at orbit %s, and is saved.\nTo go on, repeat the command, or use: horseshoe resume %s"
                  .formatted(status.reason(), brief(status.orbits()), folder));
      return ExitStatus.RESUMABLE;
    }
    command
        .getOut()
        .println(
            "%s: %s at orbit %s (%s), after %s steps in %s at %s million cell updates a second"
                .formatted(
                    folder,
                    hasRun ? "finished" : "already finished",
                    brief(status.orbits()),
                    status.reason(),
                    status.steps(),
                    WallTime.format(status.wallSeconds()),
                    Numbers.rounded(status.cellUpdatesPerSecond() / 1e6, 3)));
    return ExitStatus.DONE;
  }

  private static String brief(double orbits) {
    return Numbers.rounded(orbits, 7);
  }

  private static final class Display implements RunJob.Supervisor, AutoCloseable {
    private final PrintWriter err;
    private final StopRequests stops;
    private @Nullable Progress progress;
    private RecentRate stepRate = new RecentRate(0);
    private Stopwatch sinceFirstStep = new Stopwatch();

    Display(PrintWriter err, StopRequests stops) {
      this.err = err;
      this.stops = stops;
    }

    @Override
    public Optional<String> stopRequest() {
      return stops.get();
    }

    @Override
    public void note(String text) {
      tell("note: " + text);
    }

    @Override
    public void warn(String text) {
      tell("warning: " + text);
    }

    private void tell(String line) {
      close();
      err.println(line);
    }

    @Override
    public void began(Simulation simulation) {
      Setup setup = simulation.setup();
      err.println(
          "%s from orbit %s to %s: %s x %s cells, %s on %s"
              .formatted(
                  simulation.orbits() > 0 ? "Resuming" : "Running",
                  brief(simulation.orbits()),
                  brief(setup.run().orbits()),
                  setup.grid().nr(),
                  setup.grid().nphi(),
                  simulation.backendName(),
                  simulation.deviceName()));
      if (simulation.orbits() == 0) {
        SetupWarnings.of(setup).forEach(warning -> err.println("warning: " + warning));
      }
      progress = new Progress(err, simulation.orbits(), setup.run().orbits());
      stepRate = new RecentRate((double) simulation.steps());
      sinceFirstStep = new Stopwatch();
    }

    @Override
    public void stepped(Simulation simulation) {
      if (progress != null) {
        double rate = stepRate.update(sinceFirstStep.seconds(), (double) simulation.steps());
        progress.update(simulation.orbits(), () -> describe(simulation, rate));
      }
    }

    private static String describe(Simulation simulation, double stepsPerSecond) {
      double cells = (double) simulation.setup().grid().cells();
      String radius =
          simulation.planets().isEmpty()
              ? ""
              : String.format(Locale.ROOT, " r = %.4f,", simulation.planets().getFirst().radius());
      return String.format(
          Locale.ROOT,
          "orbit %.1f,%s %.1f Mcell/s",
          simulation.orbits(),
          radius,
          cells * stepsPerSecond / 1e6);
    }

    @Override
    public void close() {
      if (progress != null) {
        progress.close();
      }
    }
  }
}
