package horseshoe.hydro2d.simd;

/**
 * The state, ring by ring. A sweep overwrites most rings in place. A ring that another thread reads
 * during the step has a second copy to be written instead, so the threads never wait for each other
 * within a step.
 */
final class Gas {
  /** How many rings beyond its block a sweep reads. */
  static final int REACH = 5;

  /**
   * The ghosts on each side. Only the first holds gas; the second spares the sweep a special case.
   */
  private static final int GHOSTS = 2;

  private Ring[] now;
  private Ring[] next;

  /** Empty rings, for blocks that begin at {@code bounds} and end at the last of them. */
  Gas(Lanes lanes, int[] bounds) {
    int nr = bounds[bounds.length - 1];
    now = new Ring[nr + 2 * GHOSTS];
    next = new Ring[now.length];
    for (int j = -GHOSTS; j < nr + GHOSTS; j++) {
      boolean shared = false;
      for (int block = 1; block < bounds.length - 1; block++) {
        shared |= j >= bounds[block] - REACH && j < bounds[block] + REACH;
      }
      now[j + GHOSTS] = new Ring(lanes);
      next[j + GHOSTS] = shared ? new Ring(lanes) : now[j + GHOSTS];
    }
  }

  /** Ring j at the start of the step. */
  Ring now(int j) {
    return now[j + GHOSTS];
  }

  /** Where ring j goes at the end of the step. */
  Ring next(int j) {
    return next[j + GHOSTS];
  }

  /** Makes the rings that were written the present ones. */
  void flip() {
    Ring[] written = next;
    next = now;
    now = written;
  }
}
