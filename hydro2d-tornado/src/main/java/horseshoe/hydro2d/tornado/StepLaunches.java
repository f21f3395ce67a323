package horseshoe.hydro2d.tornado;

import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.layout.ScalingTable;
import horseshoe.hydro2d.layout.Tables;
import horseshoe.hydro2d.orbits.Course;
import horseshoe.hydro2d.scheme.Stage;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.scheme.Term;
import horseshoe.hydro2d.tornado.Graph.Groups;
import horseshoe.hydro2d.tornado.kernels.AzimuthalSweeps;
import horseshoe.hydro2d.tornado.kernels.Dusts;
import horseshoe.hydro2d.tornado.kernels.Forces;
import horseshoe.hydro2d.tornado.kernels.Pointwise;
import horseshoe.hydro2d.tornado.kernels.RadialSweep;
import horseshoe.hydro2d.tornado.kernels.RingSurvey;
import horseshoe.hydro2d.tornado.kernels.Speeds;
import horseshoe.hydro2d.tornado.kernels.Turn;
import horseshoe.hydro2d.tornado.kernels.Walls;
import horseshoe.hydro2d.tornado.kernels.WorkGroup;
import java.util.List;
import java.util.stream.IntStream;
import uk.ac.manchester.tornado.api.KernelContext;

/** Turns the list of {@link Stages} into launches. */
final class StepLaunches {
  private final KernelContext thread = new KernelContext();
  private final Setup setup;
  private final Shape shape;
  private final DeviceArrays on;
  private final Tables tables;
  private final List<Stage> stages;
  private final double[] control;
  private final double[] step;
  private final int nr;
  private final int n;
  private final int slots;
  private final int gasFields;
  private final int fluids;
  private final int band;
  private final int largestGroup;

  StepLaunches(Setup setup, Shape shape, DeviceArrays arrays, Device device) {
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

  /** Adds one step, which ends by beginning the next. */
  void addStep(Graph graph) {
    if (setup.grid().follows()) {
      rescale(graph, tables.ringsBefore, tables.ringsAfter, tables.ringScaling, 0);
      rescale(graph, tables.profilesBefore, tables.profilesAfter, tables.profileScaling, 1);
    }
    for (Stage stage : stages) {
      switch (stage) {
        case Term term -> term(graph, term);
        case Stencil stencil -> stencil(graph, stencil);
      }
    }
    addTurn(graph);
  }

  private void stencil(Graph graph, Stencil stencil) {
    switch (stencil) {
      case FORCES -> IntStream.of(0, 1).forEach(dust -> forces(graph, dust));
      case CENTRING -> centring(graph);
      case HEATING -> heating(graph);
      case WALLS_AFTER_FORCES -> walls(graph);
      case DRAG -> drag(graph);
      case DIFFUSION -> diffusion(graph);
      case WALLS_AFTER_DIFFUSION -> settling(graph);
      case CROSSING -> crossing(graph);
      case RADIAL_TRANSPORT -> radialSweep(graph);
      case AZIMUTHAL_TRANSPORT -> IntStream.of(0, 1).forEach(dust -> azimuthalSweeps(graph, dust));
      case FLOOR -> floor(graph);
      case SURVEY -> survey(graph);
      // The azimuthal sweeps, the survey and the turn take these in.
      case ORBITAL_ADVECTION, RECOVERY, DAMPING, WALLS -> {}
    }
  }

  private boolean follows(Stage stage, Stencil earlier) {
    return stages.indexOf(stage) > stages.indexOf(earlier);
  }

  private int layers(int dust) {
    return dust == 0 ? 1 : fluids - 1;
  }

  private void rescale(
      Graph graph, double[] before, double[] after, ScalingTable scaling, int targets) {
    graph.launch(
        Groups.covering(after.length, 1, 1),
        (tasks, name) ->
            tasks.task(
                name,
                Turn::rescale,
                thread,
                control,
                before,
                after,
                scaling.atUnitScale(),
                scaling.powers(),
                on.background,
                step,
                after.length,
                scaling.powers().length,
                targets));
  }

  private void forces(Graph graph, int dust) {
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

  private void term(Graph graph, Term term) {
    int slot = FluidSlots.slotOf(setup, term.field());
    FluidSlots fluid = FluidSlots.holding(shape.fluids(), slot);
    boolean moved = follows(term, Stencil.RADIAL_TRANSPORT);
    if (moved && (slot == fluid.u() || !follows(term, Stencil.DAMPING))) {
      throw new BadInputException(
          "the tornado back end cannot apply %s at its place in the step, between stages that it fuses. Use --backend simd."
              .formatted(term.getClass().getSimpleName()));
    }
    boolean kicked =
        !moved && follows(term, Stencil.FORCES) && (slot == fluid.u() || slot == fluid.v());
    double[] changed = kicked ? on.kicked : on.state;
    double[] profiles = moved ? tables.profilesAfter : tables.profilesBefore;
    graph.launch(
        Groups.covering(n, nr, 1),
        (tasks, name) ->
            tasks.task(
                name,
                Pointwise::term,
                thread,
                control,
                on.state,
                changed,
                profiles,
                step,
                nr,
                n,
                slots,
                tables.slotOf(term),
                slot,
                fluid.sigma()));
  }

  private void centring(Graph graph) {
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

  private void heating(Graph graph) {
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

  /** Whether the ghosts can wait for the launch of the ring means, which saves one. */
  private boolean meansFillWalls() {
    return stages.indexOf(Stencil.WALLS_AFTER_FORCES) + 1
            == stages.indexOf(Stencil.RADIAL_TRANSPORT)
        && !setup.gas().adiabatic();
  }

  private void walls(Graph graph) {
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

  private void drag(Graph graph) {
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

  private void diffusion(Graph graph) {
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

  private void settling(Graph graph) {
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

  private void crossing(Graph graph) {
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

  private void radialSweep(Graph graph) {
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

  private void azimuthalSweeps(Graph graph, int dust) {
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

  private void floor(Graph graph) {
    graph.launch(
        Groups.reducing(nr, 1),
        (tasks, name) ->
            tasks.task(
                name,
                Pointwise::applyFloor,
                thread,
                control,
                on.state,
                on.perRing,
                tables.ringsAfter,
                on.traits,
                nr,
                n,
                gasFields,
                fluids));
  }

  private void survey(Graph graph) {
    FluidSlots gas = shape.gas();
    int sticky = (int) shape.fluids().getLast().viscousLimit();
    graph.launch(
        Groups.reducing(nr, 1),
        (tasks, name) ->
            tasks.task(
                name,
                RingSurvey::survey,
                thread,
                control,
                on.halves,
                on.state,
                on.perRing,
                on.means,
                tables.ringsAfter,
                tables.profilesAfter,
                on.azimuths,
                step,
                nr,
                n,
                slots,
                gasFields,
                fluids,
                gas.thermal(),
                gas.viscous(),
                sticky,
                shape.planets()));
  }

  /** Adds the launch that ends the task in hand, if there is one, and takes up the next. */
  void addTurn(Graph graph) {
    Course course = on.course;
    graph.launch(
        new Groups(WorkGroup.SIZE, Math.ceilDiv(n, WorkGroup.SIZE), 1, 1),
        (tasks, name) ->
            tasks.task(
                name,
                Turn::turn,
                thread,
                control,
                on.state,
                on.perRing,
                on.means,
                tables.ringsAfter,
                tables.profilesAfter,
                course.clock,
                course.rules,
                course.survey,
                step,
                nr,
                n,
                slots,
                gasFields,
                fluids,
                shape.planets()));
  }
}
