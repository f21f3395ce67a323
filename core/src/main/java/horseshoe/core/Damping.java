package horseshoe.core;

/**
 * The wave-damping zones r &lt; inner and r &gt; outer. A zone that ends at its wall is empty.
 *
 * @param time the damping time at the wall, in units of the local 1/Ω
 */
public record Damping(double inner, double outer, double time) {

  /** No damping anywhere on the grid. */
  public static Damping none(Grid grid) {
    return new Damping(grid.rMin(), grid.rMax(), 1);
  }
}
