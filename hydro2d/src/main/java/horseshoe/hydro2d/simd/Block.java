package horseshoe.hydro2d.simd;

import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.scheme.Stage;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.scheme.Stencil;
import horseshoe.hydro2d.scheme.Term;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One thread's rings, and a pass over them for each stage. */
final class Block {
  /** The rows of scratch that a block holds for a fluid, roughly. */
  static final int ROWS_PER_FLUID = 55;

  private final Geometry geometry;
  private final State state;
  private final Ledger ledger;
  private final int first;
  private final int end;
  private final Outlet outlet;
  private final Flow flow;
  private final List<Conserved> conserved;
  private final Schedule schedule;
  private final Pass[] passes;

  /** The block of rings {@code first} to {@code end} − 1. */
  Block(Geometry geometry, State state, Ledger ledger, int first, int end) {
    this.geometry = geometry;
    this.state = state;
    this.ledger = ledger;
    this.first = first;
    this.end = end;
    outlet = new Outlet(geometry, state, first, end);
    flow = new Flow(geometry, state);
    conserved =
        geometry.fluids.stream().map(fluid -> new Conserved(geometry.lanes, fluid)).toList();
    schedule = new Schedule(geometry.stages, geometry.nr, first, end);
    passes = new Pass[geometry.stages.size()];
    for (int stage = 0; stage < passes.length; stage++) {
      flow.enter(stage);
      passes[stage] =
          switch (geometry.stages.get(stage)) {
            case Stencil stencil -> passOf(stencil);
            case Term term ->
                stage < geometry.stages.indexOf(Stencil.RECOVERY)
                    ? TermPass.beforeTransport(geometry, term, flow)
                    : TermPass.afterTransport(geometry, term, outlet);
          };
    }
    flow.allocate(schedule);
  }

  private Pass passOf(Stencil stencil) {
    Stream<FluidSlots> fluids = geometry.fluids.stream();
    Stream<Conserved> moving = conserved.stream();
    return switch (stencil) {
      case FORCES -> Pass.all(fluids.map(fluid -> new Forces(geometry, fluid, state, flow)));
      case CENTRING -> Pass.all(fluids.map(fluid -> new Centring(geometry, fluid, state, flow)));
      case HEATING -> new Heating(geometry, state, flow);
      case WALLS_AFTER_FORCES, WALLS_AFTER_DIFFUSION ->
          Pass.all(
              Arrays.stream(Stages.refilledBy(stencil, geometry.setup))
                  .mapToObj(slot -> Walls.beforeTransport(geometry, slot, flow)));
      case DRAG ->
          Pass.all(Stream.of(true, false).map(radial -> new DustDrag(geometry, radial, flow)));
      case DIFFUSION -> new DustDiffusion(geometry, flow);
      case CROSSING -> Pass.all(fluids.map(fluid -> new CrossingSpeeds(geometry, fluid, flow)));
      case RADIAL_TRANSPORT ->
          Pass.all(moving.map(gas -> new RadialTransport(geometry, gas, flow)));
      case AZIMUTHAL_TRANSPORT ->
          Pass.all(moving.map(gas -> new AzimuthalTransport(geometry, gas, flow)));
      case ORBITAL_ADVECTION -> Pass.all(moving.map(gas -> new OrbitalAdvection(geometry, gas)));
      case RECOVERY -> Pass.all(moving.map(gas -> new Recovery(geometry, gas, outlet)));
      // Recovery damps each cell as it writes it.
      case DAMPING -> _ -> {};
      case FLOOR -> new DensityFloor(geometry, outlet, ledger);
      case WALLS -> Walls.afterTransport(geometry, outlet);
      case SURVEY -> new Surveyor(geometry, outlet, ledger);
    };
  }

  void advance() {
    outlet.stepping = true;
    for (Pass pass : passes) {
      pass.begin();
    }
    for (int turn = 0; turn < schedule.stageOf.length; turn++) {
      passes[schedule.stageOf[turn]].run(schedule.ringOf[turn]);
    }
  }

  /** Fills the ghosts and surveys the block as it stands, with no step. */
  void survey() {
    outlet.stepping = false;
    IntStream.range(first, end).forEach(pass(Stencil.WALLS)::run);
    IntStream.range(first, end).forEach(pass(Stencil.SURVEY)::run);
  }

  Pass pass(Stage stage) {
    return passes[geometry.stages.indexOf(stage)];
  }

  void total() {
    double[] sums = Lanes.newSums();
    for (int j = first; j < end; j++) {
      Totals.ofRing(geometry, j, state.now(j), sums, ledger);
    }
  }
}
