package horseshoe.hydro2d.tornado.kernels;

import horseshoe.hydro2d.layout.Background;
import horseshoe.hydro2d.layout.Profiles;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.orbits.Clock;
import horseshoe.hydro2d.scheme.Elementary;
import horseshoe.hydro2d.scheme.Rates;
import uk.ac.manchester.tornado.api.KernelContext;

/** What lies between two steps: the end of one, and the beginning of the next. */
public final class Turn {
  private Turn() {}

  /**
   * Fills the ghosts, with a thread a column, and sums the {@link Survey} over the rings. Then one
   * thread moves the clock and the planets. Every group forms the sums, which keeps the barriers
   * out of branches.
   */
  public static void turn(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] perRing,
      double[] means,
      double[] rings,
      double[] profiles,
      double[] clock,
      double[] rules,
      double[] survey,
      double[] step,
      int nr,
      int n,
      int slots,
      int gasFields,
      int fluids,
      int planets) {
    Control.count(thread, control);
    int me = thread.localIdx;
    int i = thread.globalIdx;
    if (i < n) {
      Walls.fillAll(state, profiles, nr, n, slots, gasFields, fluids, i);
    }
    // Only this thread may read the task, as it is about to change it.
    int reporting = i == 0 ? Control.busy(control) : 0;
    double rate = WorkGroup.largest(thread, rate(perRing, means, rings, me, nr, fluids));
    if (reporting > 0) {
      survey[Survey.RATE] = rate;
    }
    for (int entry = Survey.RATE + 1; entry < Survey.length(planets); entry++) {
      double part = 0;
      for (int j = me; j < nr; j += WorkGroup.SIZE) {
        part += perRing[entry * nr + j];
      }
      double sum = WorkGroup.sum(thread, part);
      if (reporting > 0) {
        survey[entry] = sum;
      }
    }
    if (i == 0) {
      next(control, clock, rules, survey, step);
    }
  }

  /** The fastest rate in a thread's share of the rings, their shear included. */
  private static double rate(
      double[] perRing, double[] means, double[] rings, int me, int nr, int fluids) {
    double rate = perRing[Survey.RATE * nr];
    for (int j = 1 + me; j < nr; j += WorkGroup.SIZE) {
      rate = Math.max(rate, perRing[Survey.RATE * nr + j]);
      for (int fluid = 0; fluid < fluids; fluid++) {
        rate =
            Math.max(rate, Rates.shear(rings, means[fluid * nr + j - 1], means[fluid * nr + j], j));
      }
    }
    return rate;
  }

  private static void next(
      double[] control, double[] clock, double[] rules, double[] survey, double[] step) {
    if (Control.stepping(control) > 0) {
      Clock.end(clock, rules, survey);
    }
    control[Control.TASK] = control[Control.SENT];
    control[Control.SENT] = Control.IDLE;
    if (control[Control.STEPS_LEFT] * (1 - clock[Clock.STOPPED]) > 0) {
      control[Control.STEPS_LEFT] -= 1;
      control[Control.TASK] = Control.STEP;
      Clock.begin(clock, rules, survey, step);
    }
  }

  /**
   * Makes a table of a following mesh at the step's end that at its start, and rescales it, with a
   * thread an entry.
   *
   * @param targets 1 for the {@link Profiles}, whose targets follow the {@link Background}
   */
  public static void rescale(
      KernelContext thread,
      double[] control,
      double[] before,
      double[] after,
      double[] unit,
      double[] powers,
      double[] background,
      double[] step,
      int length,
      int columns,
      int targets) {
    Control.count(thread, control);
    int entry = thread.globalIdx;
    if (entry < length * Control.busy(control)) {
      double logScale = Elementary.log(step[Step.SCALE]);
      double value = unit[entry] * Elementary.exp(powers[entry % columns] * logScale);
      if (entry % Profiles.COLUMNS == (targets > 0 ? Profiles.TARGET : -1)) {
        value *= Background.onTarget(background, unit, entry - Profiles.TARGET, logScale);
      }
      before[entry] = after[entry];
      after[entry] = value;
    }
  }
}
