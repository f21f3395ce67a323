package horseshoe.hydro2d.tornado.kernels;

import uk.ac.manchester.tornado.api.KernelContext;

/**
 * Reductions over the threads of a work group. Every thread must call them, and every thread gets
 * the result. The order of the operations is fixed, so a run gives the same bits each time.
 */
public final class WorkGroup {
  /** The most threads in any group. At 255 registers each, they still fit a multiprocessor. */
  public static final int LARGEST = 256;

  /** The threads of a group that reduces. */
  public static final int SIZE = 128;

  /** The threads that take a share of the values each, before one combines their results. */
  private static final int LEADERS = 8;

  private WorkGroup() {}

  static double sum(KernelContext thread, double value) {
    return reduce(thread, value, false);
  }

  static double largest(KernelContext thread, double value) {
    return reduce(thread, value, true);
  }

  /** The mean of a ring's n values. {@code columns} is n, or 0 if there is nothing to do. */
  static double mean(KernelContext thread, double[] values, int first, int columns, int n) {
    double sum = 0;
    for (int i = thread.localIdx; i < columns; i += SIZE) {
      sum += values[first + i];
    }
    return sum(thread, sum) * (1.0 / n);
  }

  private static double reduce(KernelContext thread, double value, boolean largest) {
    int me = thread.localIdx;
    double[] shared = thread.allocateDoubleLocalArray(SIZE + 1);
    shared[me] = value;
    thread.localBarrier();
    if (me < LEADERS) {
      double part = value;
      for (int other = me + LEADERS; other < SIZE; other += LEADERS) {
        part = combine(part, shared[other], largest);
      }
      shared[me] = part;
    }
    thread.localBarrier();
    if (me == 0) {
      double whole = shared[0];
      for (int other = 1; other < LEADERS; other++) {
        whole = combine(whole, shared[other], largest);
      }
      // It has a place of its own, as others still read it when the next reduction begins.
      shared[SIZE] = whole;
    }
    thread.localBarrier();
    return shared[SIZE];
  }

  private static double combine(double one, double other, boolean largest) {
    return largest ? Math.max(one, other) : one + other;
  }
}
