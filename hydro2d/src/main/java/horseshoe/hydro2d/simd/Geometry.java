package horseshoe.hydro2d.simd;

import horseshoe.core.Field;
import horseshoe.core.Setup;
import horseshoe.hydro2d.layout.Azimuths;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Tables;
import horseshoe.hydro2d.scheme.Stage;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.scheme.Stencil;
import java.util.List;

/** What all threads read and none writes during a step. */
final class Geometry {
  final Setup setup;
  final int nr;
  final int planets;
  final Lanes lanes;
  final Tables tables;
  final List<Stage> stages;
  final List<Field> fields;
  final List<FluidSlots> fluids;

  /** Whether the crossing speeds differ from the velocities. */
  final boolean crosses;

  final double[] cos;
  final double[] sin;

  /** The {@link Step} in hand. */
  final double[] step;

  Geometry(Setup setup) {
    this.setup = setup;
    nr = setup.grid().nr();
    planets = setup.planets().size();
    lanes = new Lanes(setup.grid().nphi());
    tables = new Tables(setup);
    stages = Stages.of(setup);
    fields = Field.of(setup);
    fluids = FluidSlots.of(setup);
    crosses = stages.contains(Stencil.CROSSING);
    step = new double[Step.length(planets)];
    cos = lanes.newRow();
    sin = lanes.newRow();
    double[] azimuths = Azimuths.of(setup.mesh());
    lanes.fromCells(azimuths, 0, cos);
    lanes.fromCells(azimuths, lanes.cells, sin);
  }

  double dt() {
    return step[Step.DT];
  }

  boolean isActive(int j) {
    return j >= 0 && j < nr;
  }
}
