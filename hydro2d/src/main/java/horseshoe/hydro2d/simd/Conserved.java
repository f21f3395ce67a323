package horseshoe.hydro2d.simd;

/**
 * The ring that is passing through transport. Its quantities are per cell rather than per area,
 * which takes the areas out of every later loop.
 */
final class Conserved {
  static final int INNER = 0;
  static final int OUTER = 1;
  static final int LOWER = 2;
  static final int UPPER = 3;

  final double[] mass;

  /** Mass times u of the inner and outer faces, and times r v of the lower and upper faces. */
  final double[][] momenta;

  /** 1/mass after the radial sweep: one division serves four momenta. */
  final double[] inverseAfterRadial;

  /** 1/mass after the azimuthal sweep. */
  final double[] inverseAfterAzimuthal;

  /** The mass flux of the sweep in hand, on which the momenta ride. */
  final double[] flux;

  Conserved(Lanes lanes) {
    mass = lanes.newRow();
    momenta = lanes.newRows(4);
    inverseAfterRadial = lanes.newRow();
    inverseAfterAzimuthal = lanes.newRow();
    flux = lanes.newRow();
  }
}
