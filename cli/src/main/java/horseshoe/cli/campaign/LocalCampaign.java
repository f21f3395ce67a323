package horseshoe.cli.campaign;

import horseshoe.cli.console.Progress;
import horseshoe.cli.console.Stopwatch;
import horseshoe.cli.run.Cost;
import horseshoe.cli.run.MemoryCheck;
import horseshoe.cli.run.RunJob;
import horseshoe.cli.run.RunOptions;
import horseshoe.cli.run.StopRequests;
import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Backends;
import horseshoe.hydro2d.Simulation;
import horseshoe.io.run.RunStatus;
import horseshoe.io.text.Numbers;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;

/**
 * Works through runs on this machine, several at once. They are threads of this process, so they
 * share the compiled solver, and a kill leaves none of them behind.
 */
final class LocalCampaign {
  /** Taking over idle cores costs a checkpoint, which a shorter stretch of work is not worth. */
  private static final Duration SHORTEST_STRETCH = Duration.ofSeconds(20);

  private static final long CELLS_OF_A_FULL_GPU = 1_000_000;
  private static final int MOST_RUNS_ON_A_GPU = 4;

  private final List<CampaignRun> runs;
  private final RunOptions options;
  private final BackendChoice choice;
  private final boolean sharesCores;
  private final int workers;
  private final CoreShares shares;
  private final StopRequests stops;
  private final PrintWriter err;
  private final Progress progress;
  private final Queue<CampaignRun> waiting;
  private final Map<String, String> failures = new ConcurrentHashMap<>();
  private final AtomicInteger ended = new AtomicInteger();
  private double cellUpdatesDone;

  /** Runs that are due, of which {@code jobs} go at once; by default, as many as fit. */
  LocalCampaign(
      List<CampaignRun> runs,
      RunOptions options,
      OptionalInt jobs,
      StopRequests stops,
      PrintWriter err) {
    this.runs = runs;
    this.options = options;
    this.choice = options.backend();
    this.stops = stops;
    this.err = err;
    this.waiting = new ConcurrentLinkedQueue<>(runs);
    String backend = Backends.resolve(choice);
    this.sharesCores = backend.equals("simd") && choice.threads() == 0;

    int cores = Runtime.getRuntime().availableProcessors();
    long largest =
        runs.stream()
            .mapToLong(run -> Backends.memoryNeeded(run.plan().file().setup(), choice))
            .max()
            .orElseThrow();
    int wanted =
        jobs.orElse(
            backend.equals("tornado")
                ? runsOnOneGpu(runs, cores)
                : cores / Math.max(1, choice.threads()));
    this.workers = Math.clamp(Math.min(wanted, MemoryCheck.available() / largest), 1, runs.size());
    this.shares = new CoreShares(cores, workers);
    this.progress = new Progress(err, 0, runs.stream().mapToDouble(this::cellUpdatesLeft).sum());
  }

  /**
   * Returns when all have ended or a stop was asked for, with the cause of each failure by name.
   */
  Map<String, String> run() {
    err.println(CampaignTables.count(runs.size()) + " to do, " + workers + " at a time");
    try (progress;
        ExecutorService pool = Executors.newFixedThreadPool(workers)) {
      for (int i = 0; i < workers; i++) {
        int worker = i;
        pool.execute(() -> work(worker));
      }
    }
    return failures;
  }

  /** A small grid does not fill a GPU. Each run needs a core to feed it. */
  private static int runsOnOneGpu(List<CampaignRun> runs, int cores) {
    long cells =
        runs.stream()
            .mapToLong(run -> run.plan().file().setup().grid().cells())
            .max()
            .orElseThrow();
    return Math.clamp(CELLS_OF_A_FULL_GPU / cells, 1, Math.min(MOST_RUNS_ON_A_GPU, cores));
  }

  private void work(int worker) {
    for (CampaignRun run = next(); run != null; run = next()) {
      try {
        RunStatus status = advance(run, worker);
        tell(run, status.state().word() + " at orbit " + Numbers.rounded(status.orbits(), 7));
      } catch (BadInputException | RunFailedException failure) {
        fail(run, String.valueOf(failure.getMessage()));
      } catch (RuntimeException | OutOfMemoryError unexpected) {
        // Even a bug in one run must not cost the others their days.
        fail(run, unexpected.toString());
      }
      ended.incrementAndGet();
    }
    shares.leave(worker);
  }

  private @Nullable CampaignRun next() {
    return stops.get().isPresent() ? null : waiting.poll();
  }

  /** A restart is exact on any number of threads, so a run takes over cores by resuming. */
  private RunStatus advance(CampaignRun run, int worker) {
    RunStatus status;
    do {
      int threads = sharesCores ? shares.of(worker) : choice.threads();
      status =
          new RunJob(
                  run.folder(),
                  new BackendChoice(choice.backend(), choice.device(), threads),
                  options.checkpointInterval(),
                  new Stretch(run, worker, threads))
              .run(run.plan().file());
    } while (status.state() != RunStatus.State.FINISHED && stops.get().isEmpty());
    return status;
  }

  private double cellUpdatesLeft(CampaignRun run) {
    return run.shareLeft() * Cost.of(run.plan().file().setup(), choice).cellUpdates();
  }

  private void fail(CampaignRun run, String cause) {
    failures.put(run.name(), cause);
    tell(run, "failed: " + cause);
  }

  private synchronized void tell(CampaignRun run, String text) {
    progress.close();
    err.println(run.name() + ": " + text);
  }

  private synchronized void addProgress(double cellUpdates) {
    cellUpdatesDone += cellUpdates;
    progress.update(
        cellUpdatesDone, () -> ended + " of " + CampaignTables.count(runs.size()) + " ended");
  }

  /** Watches one run while it has one number of threads. */
  private final class Stretch implements RunJob.Supervisor {
    private final CampaignRun run;
    private final int worker;
    private final int threads;
    private final Stopwatch sinceStart = new Stopwatch();
    private double cellUpdatesPerOrbit;
    private double orbits;

    Stretch(CampaignRun run, int worker, int threads) {
      this.run = run;
      this.worker = worker;
      this.threads = threads;
    }

    @Override
    public Optional<String> stopRequest() {
      boolean couldHaveMore =
          sharesCores && sinceStart.hasPassed(SHORTEST_STRETCH) && shares.of(worker) > threads;
      return stops
          .get()
          .or(() -> couldHaveMore ? Optional.of("a change of threads") : Optional.empty());
    }

    @Override
    public void note(String text) {
      tell(run, text);
    }

    @Override
    public void warn(String text) {
      tell(run, "warning: " + text);
    }

    @Override
    public void began(Simulation simulation) {
      orbits = simulation.orbits();
      cellUpdatesPerOrbit =
          Cost.of(simulation.setup(), choice).cellUpdates() / simulation.setup().run().orbits();
      tell(
          run,
          "%s from orbit %s, %s on %s"
              .formatted(
                  orbits > 0 ? "resuming" : "running",
                  Numbers.rounded(orbits, 7),
                  simulation.backendName(),
                  simulation.deviceName()));
    }

    @Override
    public void stepped(Simulation simulation) {
      addProgress((simulation.orbits() - orbits) * cellUpdatesPerOrbit);
      orbits = simulation.orbits();
    }
  }
}
