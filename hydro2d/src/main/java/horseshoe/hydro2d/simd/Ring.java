package horseshoe.hydro2d.simd;

/** The state of one ring, as rows in the order of {@link Lanes} with one vector of halo filled. */
final class Ring {
  final double[][] fields;

  /**
   * The planets' potential. The survey has each cell's distance to each planet in hand, so it
   * leaves this for the next step, which then needs no square root.
   */
  final double[] potential;

  Ring(Geometry geometry) {
    fields = geometry.lanes.newRows(geometry.fields.size());
    potential = geometry.lanes.newRow();
  }
}
