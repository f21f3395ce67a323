package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/**
 * The wave-damping zones r &lt; inner and r &gt; outer. A zone that ends at its wall is empty. On a
 * following mesh the radii are in units of the first planet's semi-major axis.
 *
 * @param time the damping time at the wall, in units of the local 1/Ω
 * @param energy whether an adiabatic gas's energy is damped too
 */
@RecordBuilder
public record Damping(double inner, double outer, double time, boolean energy)
    implements DampingBuilder.With {

  /** The paper's zones. */
  public static final Damping DEFAULT = new Damping(0.52, 1.92, 0.3, true);

  /** The zones of a mesh that follows the planet. */
  public static final Damping FOLLOWING = DEFAULT.withInner(0.6).withOuter(1.7);

  /** The zones that end at these radii. */
  public static Damping of(double inner, double outer, double time) {
    return DEFAULT.withInner(inner).withOuter(outer).withTime(time);
  }

  /** No damping anywhere on the grid. */
  public static Damping none(Grid grid) {
    return of(grid.rMin(), grid.rMax(), 1);
  }
}
