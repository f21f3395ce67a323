package horseshoe.hydro2d.tornado.kernels;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.CENTRE;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * The kernels through which numbers cross to and from the host. Each array that crosses serves one
 * graph in one direction. One that comes back starts with the count of {@link Control#LAUNCHES}.
 */
public final class Transfers {
  /** The entries before the contents of a report. */
  public static final int HEADER = 1;

  /** The entries before the contents of what is sent: a task and its steps, or a band's rings. */
  public static final int ADDRESS = 2;

  /** The arrays that one launch of {@link #claim} takes. */
  public static final int CLAIMED = 8;

  private Transfers() {}

  /**
   * Seems to read and write its arrays, and never does. TornadoVM tells the driver for good that an
   * array is read-only or write-only, from what the first graph that has it does with it.
   */
  public static void claim(
      KernelContext thread,
      double[] control,
      double[] a,
      double[] b,
      double[] c,
      double[] d,
      double[] e,
      double[] f,
      double[] g,
      double[] h) {
    Control.count(thread, control);
    if (control[Control.TASK] < Control.IDLE) {
      a[0] += 1;
      b[0] += 1;
      c[0] += 1;
      d[0] += 1;
      e[0] += 1;
      f[0] += 1;
      g[0] += 1;
      h[0] += 1;
    }
  }

  /** Takes a task, and then the clock, the survey, the step and the background, out of the mail. */
  public static void post(
      KernelContext thread,
      double[] control,
      double[] mail,
      double[] clock,
      double[] survey,
      double[] step,
      double[] background,
      int clockLength,
      int planets,
      int backgroundLength) {
    Control.count(thread, control);
    int me = thread.globalIdx;
    if (me == 0) {
      control[Control.SENT] = mail[0];
      control[Control.STEPS_LEFT] = mail[1];
    }
    int surveyAt = ADDRESS + clockLength;
    int stepAt = surveyAt + Survey.length(planets);
    copy(me, mail, ADDRESS, clock, 0, clockLength);
    copy(me, mail, surveyAt, survey, 0, Survey.length(planets));
    copy(me, mail, stepAt, step, 0, Step.length(planets));
    copy(me, mail, stepAt + Step.length(planets), background, 0, backgroundLength);
  }

  /** Reports the clock, the survey and the step. */
  public static void fetch(
      KernelContext thread,
      double[] control,
      double[] report,
      double[] clock,
      double[] survey,
      double[] step,
      int clockLength,
      int planets) {
    Control.report(thread, control, report);
    int me = thread.globalIdx;
    int surveyAt = HEADER + clockLength;
    copy(me, clock, 0, report, HEADER, clockLength);
    copy(me, survey, 0, report, surveyAt, Survey.length(planets));
    copy(me, step, 0, report, surveyAt + Survey.length(planets), Step.length(planets));
  }

  private static void copy(int me, double[] from, int first, double[] to, int start, int length) {
    for (int k = me; k < length; k += WorkGroup.SIZE) {
      to[start + k] = from[first + k];
    }
  }

  /** The place of a cell in a band of {@code rows} rings, after its header. */
  public static int inBand(int rows, int n, int slot, int row, int i) {
    return (slot * rows + row) * n + i;
  }

  /** Reports the band of rings from {@code address[0]} to before {@code address[1]}. */
  public static void cut(
      KernelContext thread,
      double[] control,
      double[] address,
      double[] state,
      double[] report,
      int nr,
      int n,
      int rows) {
    Control.report(thread, control, report);
    int i = thread.globalIdx;
    int row = thread.globalIdy;
    int slot = thread.globalIdz;
    int j = (int) address[0] + row;
    if (Math.max(i - n, j - (int) address[1]) < 0) {
      report[HEADER + inBand(rows, n, slot, row, i)] = Planes.get(state, nr, n, slot, j, i);
    }
  }

  /** Puts a band, which starts with its address, into the state. */
  public static void paste(
      KernelContext thread,
      double[] control,
      double[] band,
      double[] state,
      int nr,
      int n,
      int rows) {
    Control.count(thread, control);
    int i = thread.globalIdx;
    int row = thread.globalIdy;
    int slot = thread.globalIdz;
    int j = (int) band[0] + row;
    if (Math.max(i - n, j - (int) band[1]) < 0) {
      state[Planes.index(nr, n, slot, j, i)] = band[ADDRESS + inBand(rows, n, slot, row, i)];
    }
  }

  /** Reports each ring's mass, and then each one's angular momentum. A work group takes a ring. */
  public static void totals(
      KernelContext thread,
      double[] control,
      double[] state,
      double[] rings,
      double[] report,
      int nr,
      int n,
      int gasFields,
      int fluids) {
    Control.report(thread, control, report);
    int j = thread.globalIdy;
    double mass = 0;
    double momentum = 0;
    for (int i = thread.localIdx; i < n; i += WorkGroup.SIZE) {
      for (int fluid = 0; fluid < fluids; fluid++) {
        int slot = Planes.slot(gasFields, fluid);
        double sigma = Planes.get(state, nr, n, slot, j, i);
        mass += sigma;
        momentum += sigma * Planes.onLowerFace(state, nr, n, slot + 2, j, Planes.upper(n, i));
      }
    }
    double area = at(rings, j, AREA);
    RingSurvey.keep(
        thread, report, HEADER + j, nr, area * mass, area * at(rings, j, CENTRE) * momentum);
  }
}
