package horseshoe.hydro2d.simd;

import horseshoe.core.Fields;
import horseshoe.hydro2d.layout.Rings;

/**
 * The state, ring by ring. A step overwrites most rings in place. A ring that another thread reads
 * during the step has a second copy to be written instead, so the threads never wait for each other
 * within a step.
 */
final class State {
  private Ring[] now;
  private Ring[] next;
  private final Rows[] fields;

  /** Empty rings, for blocks that begin at {@code bounds} and end at the last of them. */
  State(Geometry geometry, int[] bounds) {
    int reach = Schedule.reach(geometry.stages);
    now = new Ring[geometry.nr + 2 * Rings.GHOSTS];
    next = new Ring[now.length];
    for (int j = -Rings.GHOSTS; j < geometry.nr + Rings.GHOSTS; j++) {
      boolean shared = false;
      for (int block = 1; block < bounds.length - 1; block++) {
        shared |= j >= bounds[block] - reach && j < bounds[block] + reach;
      }
      now[j + Rings.GHOSTS] = new Ring(geometry);
      next[j + Rings.GHOSTS] = shared ? new Ring(geometry) : now[j + Rings.GHOSTS];
    }
    fields = new Rows[geometry.fields.size()];
    for (int index = 0; index < fields.length; index++) {
      int slot = index;
      fields[slot] = new Rows(geometry.nr);
      fields[slot].point(j -> now(j).fields[slot]);
    }
  }

  /** Ring j at the start of the step. Past the ghosts it is the last of them, and of no use. */
  Ring now(int j) {
    return now[Math.min(Math.max(j + Rings.GHOSTS, 0), now.length - 1)];
  }

  /** Where ring j goes at the end of the step. */
  Ring next(int j) {
    return next[j + Rings.GHOSTS];
  }

  /** One field at the start of the step. */
  Rows rowsOf(int slot) {
    return fields[slot];
  }

  void load(Geometry geometry, Fields band) {
    for (int slot = 0; slot < geometry.fields.size(); slot++) {
      double[] values = band.get(geometry.fields.get(slot).name());
      for (int j = band.firstRing(); j < band.firstRing() + band.rings(); j++) {
        geometry.lanes.fromCells(values, band.index(j, 0), now(j).fields[slot]);
      }
    }
  }

  /** Makes the rings that were written the present ones. */
  void flip() {
    Ring[] written = next;
    next = now;
    now = written;
    for (int index = 0; index < now.length; index++) {
      for (int slot = 0; slot < fields.length && !now[index].equals(next[index]); slot++) {
        fields[slot].point(index - Rings.GHOSTS, now[index].fields[slot]);
      }
    }
  }
}
