package horseshoe.core;

/**
 * A polar mesh over the full circle, with azimuth from −π to π.
 *
 * <p>Fields are stored ring by ring: cell (j, i) is at index {@code j * nphi + i}. Σ is at cell
 * centres, v_r on a cell's inner face and v_φ on its lower-azimuth face.
 */
public record Grid(double rMin, double rMax, int nr, int nphi, Spacing spacing) {

  /** How the ring edges are spread. */
  public enum Spacing {
    LINEAR,
    LOG
  }

  /** The number of cells. */
  public long cells() {
    return (long) nr * nphi;
  }

  /** The inner edge of ring j. Beyond 0 and nr the spacing simply goes on. */
  public double edge(int j) {
    if (j == nr) {
      return rMax;
    }
    return switch (spacing) {
      case LINEAR -> rMin + j * (rMax - rMin) / nr;
      case LOG -> rMin * StrictMath.exp(j * StrictMath.log(rMax / rMin) / nr);
    };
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

  /** The ring that holds radius r, or the nearest one if r is off the grid. */
  public int ringAt(double r) {
    double fraction =
        switch (spacing) {
          case LINEAR -> (r - rMin) / (rMax - rMin);
          case LOG -> StrictMath.log(r / rMin) / StrictMath.log(rMax / rMin);
        };
    return Math.clamp((long) Math.floor(fraction * nr), 0, nr - 1);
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
}
