package horseshoe.hydro2d.simd;

import java.util.function.IntFunction;

/** Where a block's rings go from recovery on. */
final class Outlet {
  private final State state;
  private final int first;
  private final int end;
  private final int nr;

  /** Takes a neighbour's ring that has been repeated here. */
  private final Ring borrowed;

  /** False while the state is surveyed as it stands. */
  boolean stepping;

  Outlet(Geometry geometry, State state, int first, int end) {
    this.state = state;
    this.first = first;
    this.end = end;
    nr = geometry.nr;
    borrowed = new Ring(geometry);
  }

  boolean owns(int j) {
    return j >= first && j < end;
  }

  Ring ring(int j) {
    if (!stepping) {
      return state.now(j);
    }
    return owns(j) || j < 0 || j >= nr ? state.next(j) : borrowed;
  }

  IntFunction<double[]> rowsOf(int slot) {
    return j -> ring(j).fields[slot];
  }
}
