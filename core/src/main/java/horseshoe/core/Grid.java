package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * How a setup asks for its {@link Mesh}. On a following mesh the radii are in units of the first
 * planet's semi-major axis, and {@link Setup} derives the number of rings.
 *
 * @param edges the ring edges, if the spacing is {@code LISTED}
 * @param horseshoeCells on a following mesh, the rings across the horseshoe region at the start
 * @param wakeCells on a following mesh, the rings to a scale height where the wake is launched
 * @param spongeHeights on a following mesh, how many scale heights from the planet the rings begin
 *     to widen and the wake to be absorbed
 */
@RecordBuilder
public record Grid(
    double rMin,
    double rMax,
    int nr,
    int nphi,
    Spacing spacing,
    List<Double> edges,
    double horseshoeCells,
    double wakeCells,
    double spongeHeights)
    implements GridBuilder.With {

  /** The paper's grid. */
  public static final Grid DEFAULT =
      new Grid(0.4, 2.5, 782, 2346, Spacing.LINEAR, List.of(), 10.5, 12, 5);

  /** The defaults of a mesh that follows the planet. */
  public static final Grid FOLLOWING =
      DEFAULT.withSpacing(Spacing.FOLLOW).withRMin(0.5).withRMax(2).withNphi(512);

  /** How the ring edges are spread. */
  public enum Spacing {
    /** Evenly in r. */
    LINEAR,
    /** Evenly in ln r. */
    LOG,
    /** Finely round the first planet, with whose orbit they shrink and grow. */
    FOLLOW,
    /** As a list gives them. */
    LISTED
  }

  /** Copies the edges. */
  public Grid {
    edges = List.copyOf(edges);
  }

  /** A linear or logarithmic grid. */
  public static Grid of(double rMin, double rMax, int nr, int nphi, Spacing spacing) {
    return DEFAULT.withRMin(rMin).withRMax(rMax).withNr(nr).withNphi(nphi).withSpacing(spacing);
  }

  /** A grid of the given ring edges. */
  public static Grid listed(List<Double> edges, int nphi) {
    return of(edges.getFirst(), edges.getLast(), edges.size() - 1, nphi, Spacing.LISTED)
        .withEdges(edges);
  }

  /** The number of cells. */
  public long cells() {
    return (long) nr * nphi;
  }

  /** Whether the mesh moves with the first planet. */
  public boolean follows() {
    return spacing == Spacing.FOLLOW;
  }

  /** The mesh at t = 0. Only a following one needs the disc and the planets. */
  Mesh mesh(Disc disc, List<Planet> planets) {
    return switch (spacing) {
      case LINEAR -> spread(j -> rMin + j * (rMax - rMin) / nr);
      case LOG -> spread(j -> rMin * StrictMath.exp(j * StrictMath.log(rMax / rMin) / nr));
      case LISTED -> Mesh.of(edges.stream().mapToDouble(edge -> edge).toArray(), nphi);
      case FOLLOW -> FollowingRings.mesh(this, disc, planets);
    };
  }

  private Mesh spread(DoubleUnaryOperator edge) {
    double[] all = IntStream.rangeClosed(0, nr).asDoubleStream().map(edge).toArray();
    all[nr] = rMax;
    return Mesh.of(all, nphi);
  }
}
