package horseshoe.hydro2d.tornado.kernels;

import horseshoe.hydro2d.layout.Step;
import uk.ac.manchester.tornado.api.KernelContext;

/**
 * The small array that tells the kernels whether there is work. The host queues steps without
 * knowing how many will be wanted, and those beyond the last do nothing.
 */
public final class Control {
  /**
   * The device's own count of the kernels that it has run. When a driver refuses a launch,
   * TornadoVM prints the error and goes on, so the host has no other way to tell. As every kernel
   * writes it, TornadoVM also keeps them in their order.
   */
  public static final int LAUNCHES = 0;

  /** What the kernels are to do: {@link #IDLE}, {@link #SURVEY} or {@link #STEP}. */
  public static final int TASK = 1;

  /** How many more steps the device may begin by itself. */
  public static final int STEPS_LEFT = 2;

  /** The task that the host has sent, with its {@link Step}, until it is taken up. */
  public static final int SENT = 3;

  /** The length of the array. */
  public static final int LENGTH = 4;

  /** Nothing. */
  public static final int IDLE = 0;

  /** Survey the state as it is. */
  public static final int SURVEY = 1;

  /** Take a step, and survey the result. */
  public static final int STEP = 2;

  private Control() {}

  /** Counts this launch, from its first thread. */
  public static void count(KernelContext thread, double[] control) {
    if (thread.globalIdx + thread.globalIdy + thread.globalIdz == 0) {
      control[LAUNCHES] += 1;
    }
  }

  /** Counts this launch, the last of its graph, and tells the host the count. */
  public static void report(KernelContext thread, double[] control, double[] report) {
    if (thread.globalIdx + thread.globalIdy + thread.globalIdz == 0) {
      control[LAUNCHES] += 1;
      report[LAUNCHES] = control[LAUNCHES];
    }
  }

  /** 1 during a step, and otherwise 0. A kernel multiplies the bound of its work by it. */
  static int stepping(double[] control) {
    return Math.max((int) control[TASK] - SURVEY, 0);
  }

  /** 1 during a step or a survey, and otherwise 0. */
  static int busy(double[] control) {
    return Math.min((int) control[TASK], 1);
  }
}
