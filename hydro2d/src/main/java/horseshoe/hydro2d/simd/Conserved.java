package horseshoe.hydro2d.simd;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.scheme.Travel;

/**
 * The ring of one fluid that is passing through transport. Its quantities are per cell rather than
 * per area, which takes the areas out of every later loop.
 */
final class Conserved {
  static final int INNER = 0;
  static final int OUTER = 1;
  static final int LOWER = 2;
  static final int UPPER = 3;

  /** The fluid's own riders follow its four momenta. */
  static final int FIRST_RIDER = 4;

  final FluidSlots fluid;
  final double[] mass;

  /** Mass times u of the inner and outer faces, times r v of the lower and upper, and so on. */
  final double[][] carried;

  /** 1/mass after the radial sweep: one division serves all that is carried. */
  final double[] inverseAfterRadial;

  /** 1/mass after the azimuthal sweep. */
  final double[] inverseAfterAzimuthal;

  /** The mass flux of the sweep in hand, on which the rest rides. */
  final double[] flux;

  /** The ring's {@link Travel}. */
  double travel;

  Conserved(Lanes lanes, FluidSlots fluid) {
    this.fluid = fluid;
    mass = lanes.newRow();
    carried = lanes.newRows(FIRST_RIDER + fluid.end() - fluid.firstRider());
    inverseAfterRadial = lanes.newRow();
    inverseAfterAzimuthal = lanes.newRow();
    flux = lanes.newRow();
  }

  /** The row that carries the rider in a slot. */
  double[] rider(int slot) {
    return carried[FIRST_RIDER + slot - fluid.firstRider()];
  }
}
