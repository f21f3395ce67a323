package horseshoe.hydro2d.tornado.kernels;

import uk.ac.manchester.tornado.api.KernelContext;

/**
 * The device's own count of the kernels that it has run. When a driver refuses a launch, TornadoVM
 * prints the error and goes on, so the host has no other way to tell that a stage was left out.
 */
public final class Launches {
  /** Where the count stands in the report, the one small array that every graph brings back. */
  public static final int COUNT = 0;

  /** Where the results of a reduction begin in the report. */
  public static final int RESULTS = 1;

  private Launches() {}

  /** Adds one to the count, from the first thread of the launch. */
  public static void count(KernelContext thread, double[] report) {
    if (thread.globalIdx + thread.globalIdy == 0) {
      report[COUNT] += 1;
    }
  }
}
