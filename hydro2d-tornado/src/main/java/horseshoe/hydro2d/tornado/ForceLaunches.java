package horseshoe.hydro2d.tornado;

import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.tornado.Graph.Groups;
import horseshoe.hydro2d.tornado.kernels.Dusts;
import horseshoe.hydro2d.tornado.kernels.Forces;
import horseshoe.hydro2d.tornado.kernels.Pointwise;
import horseshoe.hydro2d.tornado.kernels.Walls;

/** Launches the stages from the forces to the dust's diffusion. */
final class ForceLaunches extends Launches {
  ForceLaunches(Setup setup, Shape shape, DeviceArrays arrays, Device device) {
    super(setup, shape, arrays, device);
  }

  void kick(Graph graph, int dust) {
    int rows = stages.contains(Stencil.HEATING) ? nr + 1 : nr;
    Groups tiles = shape.tiles(Forces.HALO, largestGroup, Math.ceilDiv(rows, band), layers(dust));
    FluidSlots gas = shape.gas();
    graph.launch(
        tiles,
        (tasks, name) ->
            tasks.task(
                name,
                Forces::kick,
                thread,
                control,
                on.state,
                on.kicked,
                tables.ringsBefore,
                on.azimuths,
                step,
                nr,
                n,
                tiles.size(),
                band,
                rows,
                dust,
                gasFields,
                gas.thermal(),
                gas.viscous(),
                shape.planets()));
  }

  void centring(Graph graph) {
    graph.launch(
        Groups.covering(n, nr - 1, fluids),
        (tasks, name) ->
            tasks.task(
                name,
                Pointwise::centre,
                thread,
                control,
                on.state,
                on.kicked,
                tables.ringsBefore,
                step,
                nr,
                n,
                gasFields));
  }

  void heating(Graph graph) {
    graph.launch(
        Groups.covering(n, nr, 1),
        (tasks, name) ->
            tasks.task(
                name,
                Pointwise::heat,
                thread,
                control,
                on.state,
                on.kicked,
                tables.ringsBefore,
                step,
                nr,
                n,
                shape.gas().thermal()));
  }

  void walls(Graph graph) {
    if (!meansFillWalls()) {
      graph.launch(
          Groups.covering(n, 1, 1),
          (tasks, name) ->
              tasks.task(
                  name,
                  Walls::afterForces,
                  thread,
                  control,
                  on.state,
                  on.kicked,
                  tables.profilesBefore,
                  nr,
                  n,
                  slots,
                  gasFields,
                  fluids,
                  shape.gas().thermal()));
    }
  }

  void drag(Graph graph) {
    graph.launch(
        Groups.covering(n, nr + 2 * Rings.GHOSTS, 2),
        (tasks, name) ->
            tasks.task(
                name,
                Dusts::drag,
                thread,
                control,
                on.state,
                on.kicked,
                tables.ringsBefore,
                on.traits,
                step,
                nr,
                n,
                gasFields,
                fluids));
  }

  void diffusion(Graph graph) {
    graph.launch(
        Groups.covering(n, nr, fluids - 1),
        (tasks, name) ->
            tasks.task(
                name,
                Dusts::diffuse,
                thread,
                control,
                on.state,
                on.kicked,
                tables.ringsBefore,
                on.traits,
                step,
                nr,
                n,
                gasFields,
                shape.gas().viscous()));
  }

  void settling(Graph graph) {
    graph.launch(
        Groups.covering(n, nr + 2 * Rings.GHOSTS, fluids - 1),
        (tasks, name) ->
            tasks.task(
                name,
                Dusts::settle,
                thread,
                control,
                on.state,
                on.kicked,
                tables.profilesBefore,
                on.traits,
                nr,
                n,
                slots,
                gasFields));
  }
}
