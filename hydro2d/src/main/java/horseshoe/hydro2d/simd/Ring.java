package horseshoe.hydro2d.simd;

import horseshoe.core.Fields;

/** The state of one ring, as rows in the order of {@link Lanes} with one vector of halo filled. */
final class Ring {
  static final int ROWS = 4;

  final double[] sigma;
  final double[] u;
  final double[] v;

  /**
   * The planets' potential. The survey has each cell's distance to each planet in hand, so it
   * leaves this for the next step, which then needs no square root.
   */
  final double[] potential;

  Ring(Lanes lanes) {
    sigma = lanes.newRow();
    u = lanes.newRow();
    v = lanes.newRow();
    potential = lanes.newRow();
  }

  /** Takes the values of ring j of some fields. */
  void load(Lanes lanes, Fields fields, int j) {
    lanes.fromCells(fields.sigma(), fields.index(j, 0), sigma);
    lanes.fromCells(fields.vr(), fields.index(j, 0), u);
    lanes.fromCells(fields.vphi(), fields.index(j, 0), v);
  }
}
