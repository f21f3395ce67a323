package horseshoe.core;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a run at one time: an array of ring edges times a scale, and equal columns over the
 * full circle from −π to π. Only a mesh that follows the planet has a scale other than 1.
 *
 * <p>Fields are stored ring by ring: cell (j, i) is at index {@code j * nphi + i}.
 */
public final class Mesh {
  private final double[] edges;
  private final int nphi;
  private final double scale;

  private Mesh(double[] edges, int nphi, double scale) {
    this.edges = edges;
    this.nphi = nphi;
    this.scale = scale;
  }

  /** The mesh of scale 1 with these rising edges, of which there are at least two. */
  public static Mesh of(double[] edges, int nphi) {
    return new Mesh(edges.clone(), nphi, 1);
  }

  /** The same rings at another scale. */
  public Mesh atScale(double other) {
    return new Mesh(edges, nphi, other);
  }

  /** The factor by which every edge has been multiplied. */
  public double scale() {
    return scale;
  }

  /** The number of rings. */
  public int nr() {
    return edges.length - 1;
  }

  /** The number of columns. */
  public int nphi() {
    return nphi;
  }

  /** The number of cells. */
  public long cells() {
    return (long) nr() * nphi;
  }

  /** The inner wall. */
  public double rMin() {
    return edge(0);
  }

  /** The outer wall. */
  public double rMax() {
    return edge(nr());
  }

  /** The nr + 1 edges. */
  public double[] edges() {
    return IntStream.rangeClosed(0, nr()).mapToDouble(this::edge).toArray();
  }

  /**
   * The inner edge of ring j. Beyond a wall the widths go on in the ratio of the last two, which
   * continues a linear and a logarithmic spacing alike.
   */
  public double edge(int j) {
    if (j >= 0 && j <= nr()) {
      return scale * edges[j];
    }
    int wall = j < 0 ? 0 : nr();
    int inwards = j < 0 ? 1 : -1;
    double width = edges[wall] - edges[wall + inwards];
    double ratio = nr() == 1 ? 1 : width / (edges[wall + inwards] - edges[wall + 2 * inwards]);
    double edge = edges[wall];
    for (int ghost = 0; ghost < Math.abs(j - wall); ghost++) {
      width *= ratio;
      edge += width;
    }
    return scale * edge;
  }

  /** The centre of ring j: the arithmetic mean of its edges, on a logarithmic grid too. */
  public double centre(int j) {
    return 0.5 * (edge(j) + edge(j + 1));
  }

  /** The radial width of ring j. */
  public double width(int j) {
    return edge(j + 1) - edge(j);
  }

  /** The area of one cell of ring j. */
  public double cellArea(int j) {
    return centre(j) * width(j) * dphi();
  }

  /** The ring that holds radius r, or the nearest one if r is off the mesh. */
  public int ringAt(double r) {
    int found = Arrays.binarySearch(edges, r / scale);
    return Math.clamp(found >= 0 ? found : -found - 2, 0, nr() - 1);
  }

  /** The azimuthal width of a cell. */
  public double dphi() {
    return 2 * Math.PI / nphi;
  }

  /** The lower azimuthal edge of column i. */
  public double phiEdge(int i) {
    return -Math.PI + i * dphi();
  }

  /** The azimuth of the centre of column i. */
  public double phiCentre(int i) {
    return -Math.PI + (i + 0.5) * dphi();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Mesh mesh
        && nphi == mesh.nphi
        && scale == mesh.scale
        && Arrays.equals(edges, mesh.edges);
  }

  @Override
  public int hashCode() {
    return Objects.hash(Arrays.hashCode(edges), nphi, scale);
  }

  @Override
  public String toString() {
    return nr() + " × " + nphi + " cells from r = " + rMin() + " to " + rMax();
  }
}
