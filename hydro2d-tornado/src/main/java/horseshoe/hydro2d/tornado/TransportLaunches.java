package horseshoe.hydro2d.tornado;

import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.tornado.Graph.Groups;
import horseshoe.hydro2d.tornado.kernels.AzimuthalSweeps;
import horseshoe.hydro2d.tornado.kernels.RadialSweep;
import horseshoe.hydro2d.tornado.kernels.Speeds;

/** Launches the stages that move the fluids. */
final class TransportLaunches extends Launches {
  TransportLaunches(Setup setup, Shape shape, DeviceArrays arrays, Device device) {
    super(setup, shape, arrays, device);
  }

  void crossing(Graph graph) {
    graph.launch(
        Groups.reducing(nr, fluids),
        (tasks, name) ->
            tasks.task(
                name,
                Speeds::crossing,
                thread,
                control,
                on.kicked,
                on.speeds,
                on.means,
                tables.ringsBefore,
                step,
                nr,
                n,
                gasFields,
                setup.numerics().timeOrder()));
  }

  void radialSweep(Graph graph) {
    if (!stages.contains(Stencil.CROSSING)) {
      graph.launch(
          Groups.reducing(nr, fluids),
          (tasks, name) ->
              tasks.task(
                  name,
                  Speeds::means,
                  thread,
                  control,
                  on.kicked,
                  on.means,
                  tables.profilesBefore,
                  nr,
                  n,
                  slots,
                  gasFields,
                  meansFillWalls() ? 1 : 0));
    }
    graph.launch(
        Groups.covering(n, Math.ceilDiv(nr, band), fluids),
        (tasks, name) ->
            tasks.task(
                name,
                RadialSweep::momenta,
                thread,
                control,
                on.state,
                on.kicked,
                on.speeds,
                on.carried,
                tables.ringsBefore,
                step,
                nr,
                n,
                band,
                gasFields,
                setup.numerics().fifthOrder() ? 1 : 0));
    graph.launch(
        Groups.covering(n, nr, gasFields - shape.gas().firstRider()),
        (tasks, name) ->
            tasks.task(
                name,
                RadialSweep::riders,
                thread,
                control,
                on.state,
                on.speeds,
                on.carried,
                tables.ringsBefore,
                on.traits,
                step,
                nr,
                n));
  }

  void azimuthalSweeps(Graph graph, int dust) {
    Groups tiles = shape.tiles(AzimuthalSweeps.HALO, largestGroup, nr, layers(dust));
    graph.launch(
        tiles,
        (tasks, name) ->
            tasks.task(
                name,
                AzimuthalSweeps::sweep,
                thread,
                control,
                on.speeds,
                on.means,
                on.carried,
                on.halves,
                on.state,
                tables.ringsBefore,
                tables.ringsAfter,
                tables.profilesAfter,
                on.traits,
                step,
                nr,
                n,
                tiles.size(),
                slots,
                dust,
                gasFields));
  }
}
