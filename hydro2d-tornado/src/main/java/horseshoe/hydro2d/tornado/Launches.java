package horseshoe.hydro2d.tornado;

import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.layout.Tables;
import horseshoe.hydro2d.scheme.Stage;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.scheme.Stencil;
import java.util.List;
import uk.ac.manchester.tornado.api.KernelContext;

/** The arrays and the constants of a run that its kernels are launched with. */
abstract class Launches {
  final KernelContext thread = new KernelContext();
  final Setup setup;
  final Shape shape;
  final DeviceArrays on;
  final Tables tables;
  final List<Stage> stages;
  final double[] control;
  final double[] step;
  final int nr;
  final int n;
  final int slots;
  final int gasFields;
  final int fluids;
  final int band;
  final int largestGroup;

  Launches(Setup setup, Shape shape, DeviceArrays arrays, Device device) {
    this.setup = setup;
    this.shape = shape;
    on = arrays;
    tables = arrays.tables;
    stages = Stages.of(setup);
    control = arrays.control;
    step = arrays.course.step;
    nr = shape.nr();
    n = shape.n();
    slots = shape.slots();
    gasFields = shape.gas().end();
    fluids = shape.fluids().size();
    band = shape.band(device.units());
    largestGroup = device.largestGroup();
  }

  final int layers(int dust) {
    return dust == 0 ? 1 : fluids - 1;
  }

  /** Whether the ghosts can wait for the launch of the ring means, which saves one. */
  final boolean meansFillWalls() {
    return stages.indexOf(Stencil.WALLS_AFTER_FORCES) + 1
            == stages.indexOf(Stencil.RADIAL_TRANSPORT)
        && !setup.gas().adiabatic();
  }
}
