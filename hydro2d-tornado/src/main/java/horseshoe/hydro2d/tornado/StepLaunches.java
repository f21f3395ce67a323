package horseshoe.hydro2d.tornado;

import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.ScalingTable;
import horseshoe.hydro2d.orbits.Course;
import horseshoe.hydro2d.scheme.Stage;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.scheme.Term;
import horseshoe.hydro2d.tornado.Graph.Groups;
import horseshoe.hydro2d.tornado.kernels.Pointwise;
import horseshoe.hydro2d.tornado.kernels.RingSurvey;
import horseshoe.hydro2d.tornado.kernels.Turn;
import horseshoe.hydro2d.tornado.kernels.WorkGroup;
import java.util.stream.IntStream;

/** Turns the list of {@link Stages} into launches. */
final class StepLaunches extends Launches {
  private final ForceLaunches forces;
  private final TransportLaunches transport;

  StepLaunches(Setup setup, Shape shape, DeviceArrays arrays, Device device) {
    super(setup, shape, arrays, device);
    forces = new ForceLaunches(setup, shape, arrays, device);
    transport = new TransportLaunches(setup, shape, arrays, device);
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
      case FORCES -> IntStream.of(0, 1).forEach(dust -> forces.kick(graph, dust));
      case CENTRING -> forces.centring(graph);
      case HEATING -> forces.heating(graph);
      case WALLS_AFTER_FORCES -> forces.walls(graph);
      case DRAG -> forces.drag(graph);
      case DIFFUSION -> forces.diffusion(graph);
      case WALLS_AFTER_DIFFUSION -> forces.settling(graph);
      case CROSSING -> transport.crossing(graph);
      case RADIAL_TRANSPORT -> transport.radialSweep(graph);
      case AZIMUTHAL_TRANSPORT ->
          IntStream.of(0, 1).forEach(dust -> transport.azimuthalSweeps(graph, dust));
      case FLOOR -> floor(graph);
      case SURVEY -> survey(graph);
      // The azimuthal sweeps, the survey and the turn take these in.
      case ORBITAL_ADVECTION, RECOVERY, DAMPING, WALLS -> {}
    }
  }

  private boolean follows(Stage stage, Stencil earlier) {
    return stages.indexOf(stage) > stages.indexOf(earlier);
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
