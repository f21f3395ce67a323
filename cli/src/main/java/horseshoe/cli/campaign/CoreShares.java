package horseshoe.cli.campaign;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Divides cores among workers 0, 1, … A worker's share never falls, and grows as others leave. */
final class CoreShares {
  private final int cores;
  private final List<Integer> working;

  CoreShares(int cores, int workers) {
    this.cores = cores;
    this.working = new ArrayList<>(IntStream.range(0, workers).boxed().toList());
  }

  synchronized int of(int worker) {
    int spare = working.indexOf(worker) < cores % working.size() ? 1 : 0;
    return Math.max(1, cores / working.size() + spare);
  }

  synchronized void leave(int worker) {
    working.remove(Integer.valueOf(worker));
  }
}
