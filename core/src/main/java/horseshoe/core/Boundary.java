package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;

/** What happens at the two radial edges of the mesh. */
@RecordBuilder
public record Boundary(Edge inner, Edge outer, Density density) implements BoundaryBuilder.With {

  /** Two walls, beyond which the initial disc goes on. */
  public static final Boundary DEFAULT = new Boundary(Edge.CLOSED, Edge.CLOSED, Density.POWER_LAW);

  /** What crosses an edge. */
  public enum Edge {
    /** Nothing, but a wind's flow. */
    CLOSED,
    /** Whatever flows out. */
    OPEN
  }

  /** How a ghost ring's Σ and energy follow from its mirror image's. */
  public enum Density {
    /** In the ratio of the initial profile. */
    POWER_LAW,
    /** Unscaled. */
    MIRROR
  }
}
