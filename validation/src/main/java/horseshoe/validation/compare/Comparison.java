package horseshoe.validation.compare;

import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.tracks.Track;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.Stretch;

/**
 * One 1D model against one 2D run. Every model is held against the same stretches of the run, from
 * its start to the end of its late stretch. One that finds no rate stands still from then on. One
 * that reaches the stop radius early waits there, but is judged by the rate with which it came.
 *
 * @param calibrated whether it has a fitted factor in place of the setup's
 * @param track the raw track with the moving average of the 2D run
 * @param runawayOrbits when it found no rate, or arrived over a fifth too early; else NaN
 */
public record Comparison(
    TrackModel model,
    boolean calibrated,
    Track raw,
    SmoothedTrack track,
    double runawayOrbits,
    Errors errors) {

  /** A model that arrives in less than this share of the time compared has run away. */
  private static final double EARLIEST_ARRIVAL = 0.8;

  /** Whether the 1D model has anything to say about a setup. */
  static boolean applies(Setup setup) {
    return setup.planet().migrates()
        && setup.planet().massRatio() > 0
        && setup.planet().smoothing() > 0;
  }

  /** A model with the factors of the run's own setup. */
  static Comparison of(Measurement run, TrackModel model) {
    return of(run, model, run.setup(), false);
  }

  /** The memory model with a fitted factor. */
  static Comparison withMemoryFactor(Measurement run, double factor) {
    Setup fitted = run.setup().with(run.setup().model1d().withMemoryFactor(factor));
    return of(run, TrackModel.MEMORY, fitted, true);
  }

  /** The kinematic model with a fitted factor. */
  static Comparison withFlowFactor(Measurement run, double factor) {
    Setup fitted = run.setup().with(run.setup().model1d().withFlowFactor(factor));
    return of(run, TrackModel.KINEMATIC, fitted, true);
  }

  private static Comparison of(Measurement run, TrackModel model, Setup setup, boolean calibrated) {
    SmoothedTrack simulated = SmoothedTrack.of(run);
    RunPlan soFar = setup.run().withOrbits(simulated.radius().end());
    Track raw = Track.of(setup.with(soFar), model);
    SmoothedTrack track = SmoothedTrack.of(raw, run.method().smoothing());
    var compared = new Stretch(simulated.radius().start(), run.method().lateTo());
    boolean arrived = raw.ending() == Track.Ending.STOP;
    boolean ranAway =
        raw.ending() != Track.Ending.FINISHED
            && raw.last().orbits() < (arrived ? EARLIEST_ARRIVAL : 1) * compared.to();
    return new Comparison(
        model,
        calibrated,
        raw,
        track,
        ranAway ? raw.last().orbits() : Double.NaN,
        Errors.between(track, arrived ? raw.last().rate() * Units.ORBIT : 0, simulated, compared));
  }

  /** The model's label, and whether it is calibrated. */
  public String name() {
    return model.label() + (calibrated ? ", calibrated" : "");
  }

  /** Whether the model ran away while it was compared. */
  public boolean runsAway() {
    return !Double.isNaN(runawayOrbits);
  }
}
