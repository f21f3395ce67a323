package horseshoe.hydro2d.tornado.kernels;

import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.reference.Gravity;
import horseshoe.hydro2d.reference.State;
import horseshoe.hydro2d.reference.TimeStep;
import horseshoe.hydro2d.reference.Totals;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * Reductions in two stages. First a work group takes each ring, and leaves quantity k of ring j in
 * {@code perRing[k * nr + j]}; then a work group takes each quantity, and reduces it over the
 * rings. Neighbouring threads always read neighbouring values.
 */
public final class Reductions {
  /** The disc's mass, among the results of {@link #ringTotals}. */
  public static final int MASS = 0;

  /** Its angular momentum. */
  public static final int ANGULAR_MOMENTUM = 1;

  /** The number of those results. */
  public static final int TOTALS = 2;

  private Reductions() {}

  /** The mean v of each ring. */
  public static void ringMeans(
      KernelContext thread, double[] report, double[] gas, double[] meanVphi, int n) {
    Launches.count(thread, report);
    double[] shared = thread.allocateDoubleLocalArray(WorkGroup.LARGEST);
    int j = thread.globalIdy;
    keep(
        thread,
        meanVphi,
        j,
        sumOfRow(thread, shared, gas, State.index(n, State.VPHI, j, 0), n) / n);
  }

  /** Each ring's mean v, and its share of each entry of a {@link Survey}. */
  public static void ringSurvey(
      KernelContext thread,
      double[] report,
      double[] state,
      double[] rings,
      double[] azimuths,
      double[] step,
      double[] meanVphi,
      double[] perRing,
      int planets,
      int nr,
      int n) {
    Launches.count(thread, report);
    double[] shared = thread.allocateDoubleLocalArray(WorkGroup.LARGEST);
    int j = thread.globalIdy;
    double sigma = sumOfRow(thread, shared, state, State.index(n, State.SIGMA, j, 0), n) / n;
    double vphi = sumOfRow(thread, shared, state, State.index(n, State.VPHI, j, 0), n) / n;
    keep(thread, meanVphi, j, vphi);

    double rate = 0;
    for (int i = thread.localIdx; i < n; i += thread.localGroupSizeX) {
      rate = Math.max(rate, TimeStep.cellRate(state, rings, vphi, n, j, i));
    }
    keep(thread, perRing, Survey.RATE * nr + j, WorkGroup.largest(thread, shared, rate));

    for (int entry = Survey.STAR; entry < Survey.length(planets); entry++) {
      double pull = 0;
      for (int i = thread.localIdx; i < n; i += thread.localGroupSizeX) {
        pull += Gravity.pull(state, rings, azimuths, step, sigma, entry - Survey.STAR, n, j, i);
      }
      keep(thread, perRing, entry * nr + j, WorkGroup.sum(thread, shared, pull));
    }
  }

  /** The second stage of {@link #ringSurvey}, which also brings in the shear between rings. */
  public static void discSurvey(
      KernelContext thread,
      double[] report,
      double[] perRing,
      double[] meanVphi,
      double[] rings,
      int nr) {
    Launches.count(thread, report);
    double[] shared = thread.allocateDoubleLocalArray(WorkGroup.LARGEST);
    int entry = thread.globalIdy;
    // Every group forms both, which keeps the barriers out of branches.
    double sum = sumOfRow(thread, shared, perRing, entry * nr, nr);
    double rate = perRing[Survey.RATE * nr];
    for (int j = 1 + thread.localIdx; j < nr; j += thread.localGroupSizeX) {
      double shear = TimeStep.shearRate(rings, meanVphi[j - 1], meanVphi[j], j);
      rate = Math.max(rate, Math.max(perRing[Survey.RATE * nr + j], shear));
    }
    double largest = WorkGroup.largest(thread, shared, rate);
    keep(thread, report, Launches.RESULTS + entry, entry == Survey.RATE ? largest : sum);
  }

  /** Each ring's mass and angular momentum. */
  public static void ringTotals(
      KernelContext thread,
      double[] report,
      double[] state,
      double[] rings,
      double[] perRing,
      int nr,
      int n) {
    Launches.count(thread, report);
    double[] shared = thread.allocateDoubleLocalArray(WorkGroup.LARGEST);
    int j = thread.globalIdy;
    double mass = 0;
    double angularMomentum = 0;
    for (int i = thread.localIdx; i < n; i += thread.localGroupSizeX) {
      mass += Totals.mass(state, rings, n, j, i);
      angularMomentum += Totals.angularMomentum(state, rings, n, j, i);
    }
    keep(thread, perRing, MASS * nr + j, WorkGroup.sum(thread, shared, mass));
    keep(
        thread, perRing, ANGULAR_MOMENTUM * nr + j, WorkGroup.sum(thread, shared, angularMomentum));
  }

  /** The second stage of {@link #ringTotals}. */
  public static void discTotals(KernelContext thread, double[] report, double[] perRing, int nr) {
    Launches.count(thread, report);
    double[] shared = thread.allocateDoubleLocalArray(WorkGroup.LARGEST);
    int entry = thread.globalIdy;
    keep(
        thread,
        report,
        Launches.RESULTS + entry,
        sumOfRow(thread, shared, perRing, entry * nr, nr));
  }

  private static double sumOfRow(
      KernelContext thread, double[] shared, double[] values, int start, int length) {
    double sum = 0;
    for (int i = thread.localIdx; i < length; i += thread.localGroupSizeX) {
      sum += values[start + i];
    }
    return WorkGroup.sum(thread, shared, sum);
  }

  /** Stores a value that the whole group holds, from one of its threads. */
  private static void keep(KernelContext thread, double[] results, int index, double value) {
    if (thread.localIdx == 0) {
      results[index] = value;
    }
  }
}
