package horseshoe.validation.memory;

import horseshoe.core.RunRecord;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.core.VortensitySample;
import horseshoe.validation.memory.Caveat.Effect;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The memory of one run: against time, and as late-time values with error bars.
 *
 * @param vortensity I_lib and I_cross in the method's windows, at each sample
 * @param ratio their ratio R, before smoothing
 * @param curve the memory at each sample
 * @param memoryTime the late τ_memory, in orbits
 * @param memoryOverViscous the late τ_memory/τ_vis
 * @param memoryFactor the late τ_memory/(τ_vis − τ_lib/2)
 * @param relaxationTime a second estimate of τ_memory, in orbits: see {@link Relaxation}
 * @param caveats the gravest first
 */
public record Measurement(
    Observations seen,
    MeasureOptions options,
    Method method,
    List<VortensitySample> vortensity,
    TimeFunction ratio,
    List<MemorySample> curve,
    Estimate memoryTime,
    Estimate memoryOverViscous,
    Estimate memoryFactor,
    Estimate relaxationTime,
    List<Caveat> caveats) {

  /**
   * Measures a run, finished or not.
   *
   * @throws horseshoe.core.BadInputException if it holds too little, or the options do not fit it
   */
  public static Measurement of(RunRecord run, MeasureOptions options) {
    Observations seen = Observations.of(run);
    Method method = Method.choose(seen, options);
    var trapped = method.trappedValue(seen);
    var crossing = method.crossingValue();
    List<VortensitySample> vortensity = new InWindows(seen.vortensity(), trapped, crossing);
    TimeFunction ratio = Observations.ratioOf(seen.vortensity(), trapped, crossing);
    Inversion inversion =
        new Inversion(
            seen,
            ratio,
            method.outward() ? 1 : -1,
            method.smoothing(),
            run.setup().disc().sigmaSlope());
    LateTime late = new LateTime(seen, inversion, method);
    return new Measurement(
        seen,
        options,
        method,
        vortensity,
        ratio,
        vortensity.stream().map(sample -> inversion.at(sample.orbits())).toList(),
        late.estimate(MemorySample::memoryTime),
        late.estimate(MemorySample::memoryOverViscous),
        late.estimate(MemorySample::memoryFactor),
        Relaxation.estimate(seen, method, options.lateFrom(), vortensity),
        Diagnosis.of(seen, method, late));
  }

  /** The same run with the same options, but only up to a time. */
  public Measurement until(double orbits) {
    return of(seen.run(), options.withLateTo(orbits));
  }

  /** The relaxation time over τ_vis. */
  public Estimate relaxationOverViscous() {
    double viscous =
        seen.scalesAt(Relaxation.stretch(seen, method, options.lateFrom()).middle()).viscousTime()
            / Units.ORBIT;
    return Double.isFinite(viscous) ? relaxationTime.over(viscous) : Estimate.UNDEFINED;
  }

  /** The mean ṙ over the late stretch, per code time unit. */
  public double lateRate() {
    return seen.radius().slope(method.lateFrom(), method.lateTo()) / Units.ORBIT;
  }

  /** The name of the run. */
  public String name() {
    return seen.run().name();
  }

  /** The setup of the run. */
  public Setup setup() {
    return seen.setup();
  }

  /** Whether some caveat has this effect. */
  public boolean has(Effect effect) {
    return caveats.stream().anyMatch(caveat -> caveat.effect() == effect);
  }

  /** Whether some caveat has this cause. */
  public boolean has(Caveat.Cause cause) {
    return caveats.stream().anyMatch(caveat -> caveat.cause() == cause);
  }

  /** Why there is no late-time value, or else why it is in doubt, as a list in a sentence. */
  public String reasons() {
    Effect mildest = has(Effect.UNDEFINED) ? Effect.UNDEFINED : Effect.DOUBTFUL;
    return caveats.stream()
        .filter(caveat -> caveat.effect().compareTo(mildest) <= 0)
        .map(caveat -> caveat.cause().phrase())
        .collect(Collectors.joining(", "))
        .replaceFirst(", ([^,]*)$", " and $1");
  }

  /** How far the late-time value can be trusted, in a word or two. */
  public String verdict() {
    if (has(Effect.UNDEFINED)) {
      return "undefined";
    }
    if (has(Effect.LOWER_BOUND)) {
      return "lower bound";
    }
    return has(Effect.DOUBTFUL) ? "doubtful" : "sound";
  }
}
