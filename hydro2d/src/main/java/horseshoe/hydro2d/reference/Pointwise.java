package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.layout.Rings.AREA;
import static horseshoe.hydro2d.layout.Rings.at;

import horseshoe.core.Field;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Profiles;
import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.scheme.Floor;
import horseshoe.hydro2d.scheme.Ghosts;
import horseshoe.hydro2d.scheme.Relaxation;
import horseshoe.hydro2d.scheme.Term;

/** The stages in which each cell changes on its own, or follows its mirror image. */
final class Pointwise {
  private final State state;
  private final int slots;

  Pointwise(State state) {
    this.state = state;
    slots = state.tables.slots;
  }

  void apply(Term term, double[] profiles) {
    int slot = FluidSlots.slotOf(state.setup, term.field());
    int own = state.tables.slotOf(term);
    Plane field = state.field(slot);
    Plane sigma = state.field(FluidSlots.holding(state.fluids, slot).sigma());
    field.set(
        (j, i) ->
            Relaxation.afterTerm(
                profiles, slots, own, j, state.dt(), field.at(j, i), sigma.at(j, i)));
  }

  void damp() {
    double[] profiles = state.tables.profilesAfter;
    for (int index = 0; index < state.fields.size(); index++) {
      int slot = index;
      Plane field = state.field(slot);
      field.set(
          (j, i) ->
              Relaxation.relax(
                  field.at(j, i),
                  Profiles.at(profiles, slots, slot, j, Profiles.TARGET),
                  Relaxation.dampedShare(profiles, slots, slot, j, state.dt())));
    }
  }

  /** Returns the mass that it adds. */
  double applyFloor() {
    double[] floors = Floor.of(state.setup);
    double added = 0;
    for (int fluid = 0; fluid < floors.length; fluid++) {
      Plane sigma = state.field(state.fluids.get(fluid).sigma());
      double floor = floors[fluid];
      added +=
          state.sum(
              (j, i) -> Math.max(floor - sigma.at(j, i), 0) * at(state.tables.ringsAfter, j, AREA));
      sigma.set((j, i) -> Math.max(sigma.at(j, i), floor));
    }
    return added;
  }

  void fillGhosts(int[] refilled, double[] profiles) {
    for (int slot : refilled) {
      Plane field = state.field(slot);
      boolean onFaces = state.fields.get(slot).kind() == Field.Kind.RADIAL_VELOCITY;
      Plane.Cell ghost =
          (j, i) ->
              Ghosts.value(
                  profiles, slots, slot, j, field.at(Ghosts.image(onFaces, state.nr, j), i));
      field.set(-Rings.GHOSTS, onFaces ? 0 : -1, ghost);
      field.set(state.nr, state.nr + Rings.GHOSTS - 1, ghost);
    }
  }
}
