package horseshoe.hydro2d.simd;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/** The few vector operations that the loops share. The JVM options force them to be inlined. */
final class Vectors {
  /**
   * The widest vectors that the CPU has, unless the property horseshoe.vectorBits says otherwise.
   */
  static final VectorSpecies<Double> SPECIES =
      switch (Integer.getInteger("horseshoe.vectorBits", 0)) {
        case 128 -> DoubleVector.SPECIES_128;
        case 256 -> DoubleVector.SPECIES_256;
        case 512 -> DoubleVector.SPECIES_512;
        default -> DoubleVector.SPECIES_PREFERRED;
      };

  /** The lanes of a vector, which is also the distance in a row from a cell to its neighbour. */
  static final int WIDE = SPECIES.length();

  private Vectors() {}

  static DoubleVector load(double[] row, int k) {
    return DoubleVector.fromArray(SPECIES, row, k);
  }

  static void store(double[] row, int k, DoubleVector value) {
    value.intoArray(row, k);
  }

  static DoubleVector splat(double value) {
    return DoubleVector.broadcast(SPECIES, value);
  }

  /** Two instructions, where {@code max} takes five to honour NaN and −0. */
  static DoubleVector larger(DoubleVector a, DoubleVector b) {
    return a.blend(b, a.lt(b));
  }

  /** ½ with the sign of a value. */
  static DoubleVector halfSign(DoubleVector value) {
    return value
        .viewAsIntegralLanes()
        .lanewise(VectorOperators.AND, Long.MIN_VALUE)
        .lanewise(VectorOperators.OR, Double.doubleToRawLongBits(0.5))
        .viewAsFloatingLanes()
        .reinterpretAsDoubles();
  }

  /**
   * Van Leer's slope with no comparison: ab + |ab| is 2ab or 0. The least normal number keeps 0/0
   * away, and is lost in any other sum.
   */
  static DoubleVector vanLeer(DoubleVector below, DoubleVector above) {
    DoubleVector product = below.mul(above);
    return product.add(product.abs()).div(below.add(above).add(splat(Double.MIN_NORMAL)));
  }
}
