package horseshoe.cli.campaign;

import horseshoe.core.BadInputException;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunPlan;
import horseshoe.core.RunRecord;
import horseshoe.core.VortensitySample;
import horseshoe.io.run.RunFolders;
import horseshoe.io.run.RunStatus;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.setup.SweepRun;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * One run of a campaign as its folder shows it now. A campaign keeps no state but these folders.
 *
 * @param reason why it is in this state, if that needs saying
 */
record CampaignRun(
    SweepRun plan, Path folder, State state, String reason, Optional<Reached> reached) {

  /** Where a run stands. */
  enum State {
    PENDING,
    QUEUED,
    RUNNING,
    INTERRUPTED,
    FINISHED,
    FAILED,
    /** Its folder holds a run of other physics. */
    CONFLICT;

    String word() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The last samples of the first planet and of its vortensity ratio, and the time they took. */
  record Reached(PlanetSample planet, double vortensityRatio, double wallSeconds) {}

  /** Looks at the run's folder, and changes nothing. */
  static CampaignRun inspect(Path campaign, SweepRun plan) {
    Path folder = campaign.resolve(plan.name());
    var pending = new CampaignRun(plan, folder, State.PENDING, "", Optional.empty());
    try {
      if (!RunFolders.holdsRun(folder)) {
        RunFolders.requireFree(folder, plan.file());
        return pending;
      }
      RunRecord record = RunFolders.readEnd(folder);
      List<String> keys =
          plan.file().physicsDifferences(SetupFile.parse(record.setupText(), "", List.of()));
      if (!keys.isEmpty()) {
        return pending.with(State.CONFLICT, "other physics: " + String.join(", ", keys));
      }
      return RunStatus.read(folder)
          .map(status -> pending.begun(status, record))
          .orElse(pending.with(State.INTERRUPTED, "run.json is missing or damaged"));
    } catch (BadInputException unusable) {
      return pending.with(State.FAILED, String.valueOf(unusable.getMessage()));
    }
  }

  private CampaignRun begun(RunStatus status, RunRecord record) {
    List<PlanetSample> samples =
        record.planets().isEmpty() ? List.of(noPlanet(status)) : record.planets().getFirst();
    List<VortensitySample> vortensity = record.vortensity();
    // None is logged once the planet has left the grid, and an old ratio must not pass for the
    // last.
    double ratio =
        vortensity.isEmpty()
                || (!samples.isEmpty()
                    && vortensity.getLast().orbits() < samples.getLast().orbits() - 2)
            ? Double.NaN
            : vortensity.getLast().trapped() / vortensity.getLast().crossing();
    Optional<Reached> last =
        samples.isEmpty()
            ? Optional.empty()
            : Optional.of(new Reached(samples.getLast(), ratio, status.wallSeconds()));
    var run =
        new CampaignRun(plan, folder, State.valueOf(status.state().name()), status.reason(), last);

    RunPlan wanted = plan.file().setup().run();
    boolean hasArrived =
        status.reason().equals(RunStatus.REACHED_STOP_RADIUS)
            && last.filter(known -> known.planet().a() <= wanted.stopRadius()).isPresent();
    return run.state == State.FINISHED && status.orbits() < wanted.orbits() && !hasArrived
        ? run.with(State.INTERRUPTED, "the setup now asks for more")
        : run;
  }

  private static PlanetSample noPlanet(RunStatus status) {
    double none = Double.NaN;
    return new PlanetSample(status.orbits(), none, none, none, none, none);
  }

  CampaignRun with(State newState, String newReason) {
    return new CampaignRun(plan, folder, newState, newReason, reached);
  }

  String name() {
    return plan.name();
  }

  /** Whether it has further to go, and nobody is seeing to that. */
  boolean isDue() {
    return state == State.PENDING || state == State.INTERRUPTED || state == State.FAILED;
  }

  double orbits() {
    return reached.map(last -> last.planet().orbits()).orElse(0.0);
  }

  /** The share of its planned orbits that is still to do. */
  double shareLeft() {
    return state == State.FINISHED
        ? 0
        : Math.max(0, 1 - orbits() / plan.file().setup().run().orbits());
  }
}
