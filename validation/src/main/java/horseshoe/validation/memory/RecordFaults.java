package horseshoe.validation.memory;

import static horseshoe.validation.memory.Caveat.Effect.DOUBTFUL;
import static horseshoe.validation.memory.Caveat.Effect.NOTE;
import static horseshoe.validation.memory.Caveat.Effect.UNDEFINED;

import horseshoe.core.Units;
import horseshoe.validation.memory.Caveat.Cause;
import horseshoe.validation.memory.Caveat.Effect;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** What a run's series lack, and where the options of a measurement do not suit them. */
final class RecordFaults {
  private static final double FEWEST_LIBRATIONS = 4;

  /** A gap is longer than so many usual spacings, and than half the standard smoothing. */
  private static final double GAP_SPACINGS = 4;

  /** The share of the late stretch that gaps may hide before its value is in doubt. */
  private static final double MOST_HIDDEN = 0.1;

  private final List<Caveat> found = new ArrayList<>();
  private final Observations seen;
  private final Method method;
  private final double libration;
  private final double standardSmoothing;

  private RecordFaults(Observations seen, Method method) {
    this.seen = seen;
    this.method = method;
    libration = seen.scalesAt(method.lateMiddle()).librationTime() / Units.ORBIT;
    standardSmoothing = Method.standardSmoothing(seen.span());
  }

  static List<Caveat> of(Observations seen, Method method, int lateSamples) {
    var faults = new RecordFaults(seen, method);
    faults.checkLength();
    faults.checkSamples(lateSamples);
    faults.checkGaps("vortensity", seen.storedRatio());
    faults.checkGaps("planet's", seen.radius());
    faults.checkOptions();
    return faults.found;
  }

  private void checkLength() {
    if (method.lateTo() < FEWEST_LIBRATIONS * libration) {
      add(
          Cause.SHORT_RUN,
          DOUBTFUL,
          "The run is too short: it covers %.2g libration times, and the horseshoe flow takes"
              + " about %.0f (%.0f orbits) to settle.",
          method.lateTo() / libration,
          FEWEST_LIBRATIONS,
          FEWEST_LIBRATIONS * libration);
    }
    if (!seen.isFinished()) {
      add(
          Cause.UNFINISHED,
          NOTE,
          "The series end at %.0f of the run's %.0f orbits, and nothing is said of the rest.",
          seen.radius().end(),
          seen.setup().run().orbits());
    }
  }

  private void checkSamples(int lateSamples) {
    if (method.outward() && !seen.hasProfiles()) {
      add(
          Cause.NO_PROFILE,
          UNDEFINED,
          "The planet moves outward, and the mirrored windows need the vortensity profile, which"
              + " this folder lacks.");
      return;
    }
    if (lateSamples < SlowModes.ENOUGH_SAMPLES) {
      add(
          Cause.FEW_SAMPLES,
          lateSamples == 0 ? UNDEFINED : DOUBTFUL,
          "The late stretch holds %d of the %d vortensity samples that an error bar needs. Run for"
              + " longer, or save more snapshots.",
          lateSamples,
          SlowModes.ENOUGH_SAMPLES);
    }
    if (!seen.hasProfiles()) {
      add(
          Cause.NO_PROFILE,
          NOTE,
          "The folder lacks the vortensity profile, so the error bar leaves out the choice of"
              + " windows.");
    }
  }

  private void checkGaps(String series, TimeFunction samples) {
    double longest = Math.max(GAP_SPACINGS * samples.spacing(), standardSmoothing / 2);
    List<Stretch> gaps = new ArrayList<>(samples.gaps(longest));
    if (samples.start() > seen.span().from() + longest) {
      gaps.add(new Stretch(seen.span().from(), samples.start()));
    }
    if (gaps.isEmpty()) {
      return;
    }
    Stretch widest = gaps.stream().max(Comparator.comparingDouble(Stretch::length)).orElseThrow();
    double hidden =
        gaps.stream().mapToDouble(method.late()::overlap).sum() / method.late().length();
    add(
        Cause.GAP,
        hidden > MOST_HIDDEN ? DOUBTFUL : NOTE,
        "The %s series has no rows between %.0f and %.0f orbits%s. A straight line stands in, for"
            + " %.0f %% of the late stretch.",
        series,
        widest.from(),
        widest.to(),
        gaps.size() > 1 ? ", the widest of " + gaps.size() + " gaps" : "",
        100 * hidden);
  }

  private void checkOptions() {
    if (method.smoothing() > seen.span().length() / 3) {
      oddOption("--smoothing is over a third of the run, so it blurs the start into the end.");
    }
    if (method.smoothing() < standardSmoothing / 20) {
      oddOption("--smoothing is so short that the rate is noise, and the memory divides by it.");
    }
    if (method.late().length() < Math.min(libration, method.lateTo() / 6)
        && seen.span().from() < method.lateFrom()) {
      oddOption("The late stretch is shorter than a libration, so it does not average them out.");
    }
    if (method.lateFrom() < libration && method.lateFrom() < method.lateTo() / 2) {
      oddOption("The late stretch begins in the first libration, before any gas is trapped.");
    }
    if (method.trapped().overlaps(method.crossing())) {
      oddOption("--trapped and --crossing overlap, so they do not tell the two gases apart.");
    }
  }

  private void oddOption(String message) {
    found.add(new Caveat(Cause.ODD_OPTION, DOUBTFUL, message));
  }

  @SuppressWarnings("AnnotateFormatMethod") // Its annotation needs a library that we do not ship.
  private void add(Cause cause, Effect effect, String format, Object... values) {
    found.add(Caveat.of(cause, effect, format, values));
  }
}
