package horseshoe.hydro2d.simd;

/** The last few rows that a stage has written, each reused when no later stage needs it. */
final class Window implements Rows {
  private double[][] rows = {};

  void allocate(Lanes lanes, int count) {
    rows = lanes.newRows(count);
  }

  @Override
  public double[] at(int j) {
    return rows[Math.floorMod(j, rows.length)];
  }
}
