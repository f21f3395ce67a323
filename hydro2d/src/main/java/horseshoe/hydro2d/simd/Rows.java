package horseshoe.hydro2d.simd;

/** A field as some stage has left it: a row for each ring, with one vector of halo filled. */
@FunctionalInterface
interface Rows {
  double[] at(int j);
}
