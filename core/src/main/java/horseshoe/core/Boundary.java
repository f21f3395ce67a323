package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.Optional;

/**
 * What happens at the two radial edges of the mesh.
 *
 * @param outerDensity the rule at the outer edge, if it is not {@code density}
 */
@RecordBuilder
public record Boundary(Edge inner, Edge outer, Density density, Optional<Density> outerDensity)
    implements BoundaryBuilder.With {

  /** Two walls, beyond which the initial disc goes on. */
  public static final Boundary DEFAULT =
      new Boundary(Edge.CLOSED, Edge.CLOSED, Density.POWER_LAW, Optional.empty());

  /** Whether both edges treat the density alike. */
  public boolean hasOneDensityRule() {
    return outerDensity.orElse(density) == density;
  }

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
