package horseshoe.hydro2d.simd;

/** The gas after the sources, in the few rings that radial transport is reading. */
final class Kicked {
  private final double[][] u;
  private final double[][] spin;
  private final Gas gas;

  Kicked(Lanes lanes, Gas gas) {
    u = lanes.newRows(4);
    spin = lanes.newRows(3);
    this.gas = gas;
  }

  /** The sources leave Σ alone, so it is read from the state. */
  double[] sigma(int j) {
    return gas.now(j).sigma;
  }

  double[] u(int j) {
    return u[Math.floorMod(j, u.length)];
  }

  /** r v. */
  double[] spin(int j) {
    return spin[Math.floorMod(j, spin.length)];
  }
}
