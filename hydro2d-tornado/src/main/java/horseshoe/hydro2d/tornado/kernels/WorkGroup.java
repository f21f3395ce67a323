package horseshoe.hydro2d.tornado.kernels;

import uk.ac.manchester.tornado.api.KernelContext;

/**
 * Tree reductions over the threads of a work group, whose size is a power of two. The order of the
 * operations is fixed, so a run gives the same bits each time.
 */
public final class WorkGroup {
  /** The most threads in a group. At 255 registers each, they still fit a multiprocessor. */
  public static final int LARGEST = 128;

  private WorkGroup() {}

  /** The sum of every thread's value. Every thread must call it, and every thread gets it. */
  static double sum(KernelContext thread, double[] shared, double value) {
    int me = thread.localIdx;
    share(thread, shared, value);
    for (int stride = thread.localGroupSizeX / 2; stride > 0; stride /= 2) {
      if (me < stride) {
        shared[me] += shared[me + stride];
      }
      thread.localBarrier();
    }
    return shared[0];
  }

  /** The largest of every thread's value, in the same way. */
  static double largest(KernelContext thread, double[] shared, double value) {
    int me = thread.localIdx;
    share(thread, shared, value);
    for (int stride = thread.localGroupSizeX / 2; stride > 0; stride /= 2) {
      if (me < stride) {
        shared[me] = Math.max(shared[me], shared[me + stride]);
      }
      thread.localBarrier();
    }
    return shared[0];
  }

  private static void share(KernelContext thread, double[] shared, double value) {
    // Some threads may still be reading the result of the reduction before.
    thread.localBarrier();
    shared[thread.localIdx] = value;
    thread.localBarrier();
  }
}
