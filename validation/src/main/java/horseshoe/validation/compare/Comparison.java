package horseshoe.validation.compare;

import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.tracks.Track;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.TimeFunction;
import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/**
 * One 1D model against one 2D run.
 *
 * @param calibrated whether it has the fitted memory factor in place of the setup's
 * @param track the raw track with the moving average of the 2D run
 * @param runawayOrbits when the model lost its solution, or NaN if it kept it while compared
 * @param errors from the start to the end of the run's late stretch; unknown after a runaway
 */
public record Comparison(
    TrackModel model,
    boolean calibrated,
    Track raw,
    SmoothedTrack track,
    double runawayOrbits,
    Errors errors) {

  private static final int TIMES_COMPARED = 300;

  /** Whether the 1D model has anything to say about a setup. */
  static boolean applies(Setup setup) {
    return setup.planet().migrates()
        && setup.planet().massRatio() > 0
        && setup.planet().smoothing() > 0;
  }

  static Comparison of(Measurement run, TrackModel model, double memoryFactor, boolean calibrated) {
    SmoothedTrack simulated = SmoothedTrack.of(run);
    RunPlan plan = run.setup().run();
    RunPlan soFar =
        new RunPlan(
            simulated.radius().end(),
            plan.stopRadius(),
            plan.samplesPerOrbit(),
            plan.snapshotOrbits());
    Track raw = Track.of(run.setup().with(soFar), model, memoryFactor);
    SmoothedTrack track = SmoothedTrack.of(raw, run.method().smoothing());
    double end = run.method().lateTo();
    if (raw.ending() == Track.Ending.RUNAWAY && raw.last().orbits() < end) {
      return new Comparison(model, calibrated, raw, track, raw.last().orbits(), Errors.UNKNOWN);
    }
    double[] times = TimeFunction.evenlySpaced(simulated.radius().start(), end, TIMES_COMPARED);
    // A model that reaches the stop radius early waits there, so that its haste counts against it.
    Errors errors =
        new Errors(
            rms(times, t -> track.radius().at(t) - simulated.radiusAt(t)),
            rms(times, t -> track.rateAt(t) - simulated.rateAt(t)) / rms(times, simulated::rateAt),
            rms(times, t -> track.ratioAt(t) - simulated.ratioAt(t)));
    return new Comparison(model, calibrated, raw, track, Double.NaN, errors);
  }

  /** The model's label, and whether it is calibrated. */
  public String name() {
    return model.label() + (calibrated ? ", calibrated" : "");
  }

  /** Whether the model lost its solution while it was compared. */
  public boolean runsAway() {
    return !Double.isNaN(runawayOrbits);
  }

  private static double rms(double[] times, DoubleUnaryOperator quantity) {
    return Errors.rms(Arrays.stream(times).map(quantity));
  }
}
