package horseshoe.hydro2d.simd;

import horseshoe.core.Setup;
import horseshoe.hydro2d.scheme.Azimuths;
import horseshoe.hydro2d.scheme.Rings;

/** The tables that all threads read and none writes. */
final class Geometry {
  final int nr;
  final int planets;
  final Lanes lanes;
  final double[] rings;
  final double[] cos;
  final double[] sin;

  Geometry(Setup setup) {
    nr = setup.grid().nr();
    planets = setup.planets().size();
    lanes = new Lanes(setup.grid().nphi());
    rings = Rings.of(setup);
    cos = lanes.newRow();
    sin = lanes.newRow();
    double[] azimuths = Azimuths.of(setup.mesh());
    lanes.fromCells(azimuths, 0, cos);
    lanes.fromCells(azimuths, lanes.cells, sin);
  }
}
