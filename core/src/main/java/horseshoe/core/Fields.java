package horseshoe.core;

/**
 * The gas in consecutive whole rings of a grid: all of them, or a band. Cell (j, i) is at index
 * {@code (j - firstRing) * nphi + i}.
 *
 * <p>The arrays are large, so they are shared rather than copied: nobody writes to them once they
 * are in here.
 */
public final class Fields {
  private final Grid grid;
  private final int firstRing;
  private final double[] sigma;
  private final double[] vr;
  private final double[] vphi;

  /** The rings from {@code firstRing} on, as many as the arrays hold. */
  public Fields(Grid grid, int firstRing, double[] sigma, double[] vr, double[] vphi) {
    if (sigma.length % grid.nphi() != 0
        || vr.length != sigma.length
        || vphi.length != sigma.length
        || firstRing < 0
        || firstRing + sigma.length / grid.nphi() > grid.nr()) {
      throw new IllegalArgumentException("the fields are not whole rings of " + grid);
    }
    this.grid = grid;
    this.firstRing = firstRing;
    this.sigma = sigma;
    this.vr = vr;
    this.vphi = vphi;
  }

  /** The whole grid, of which these rings are a part. */
  public Grid grid() {
    return grid;
  }

  /** The innermost ring held. */
  public int firstRing() {
    return firstRing;
  }

  /** The number of rings held. */
  public int rings() {
    return sigma.length / grid.nphi();
  }

  /** The index of column i, which wraps, in ring j of the grid. */
  public int index(int j, int i) {
    return (j - firstRing) * grid.nphi() + Math.floorMod(i, grid.nphi());
  }

  /** Σ at cell centres. */
  public double[] sigma() {
    return sigma;
  }

  /** v_r on each cell's inner face. It is zero on both walls, so the outer wall is not stored. */
  public double[] vr() {
    return vr;
  }

  /** The inertial v_φ on each cell's lower-azimuth face. */
  public double[] vphi() {
    return vphi;
  }
}
