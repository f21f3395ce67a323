package horseshoe.hydro2d.scheme;

import horseshoe.core.Field;
import horseshoe.core.Setup;
import horseshoe.hydro2d.layout.FluidSlots;
import java.util.List;
import java.util.stream.IntStream;

/** The step. */
public final class Stages {
  private static final List<Stage> STEP =
      List.of(
          Stencil.FORCES,
          new WindTorque(),
          Stencil.CENTRING,
          Stencil.HEATING,
          Stencil.WALLS_AFTER_FORCES,
          Stencil.DRAG,
          Stencil.DIFFUSION,
          Stencil.WALLS_AFTER_DIFFUSION,
          Stencil.CROSSING,
          Stencil.RADIAL_TRANSPORT,
          Stencil.AZIMUTHAL_TRANSPORT,
          Stencil.ORBITAL_ADVECTION,
          Stencil.RECOVERY,
          Stencil.DAMPING,
          new Cooling(),
          Stencil.FLOOR,
          Stencil.WALLS,
          Stencil.SURVEY);

  private Stages() {}

  /** The stages that a setup needs, in their order. */
  public static List<Stage> of(Setup setup) {
    return STEP.stream().filter(stage -> stage.appliesTo(setup)).toList();
  }

  /** The slots of the fields whose ghosts one of the three stages of walls fills. */
  public static int[] refilledBy(Stencil walls, Setup setup) {
    List<FluidSlots> fluids = FluidSlots.of(setup);
    return switch (walls) {
      case WALLS_AFTER_FORCES ->
          IntStream.concat(
                  fluids.stream().flatMapToInt(fluid -> IntStream.of(fluid.u(), fluid.v())),
                  IntStream.of(FluidSlots.slotOf(setup, Field.ENERGY)).filter(slot -> slot >= 0))
              .toArray();
      case WALLS_AFTER_DIFFUSION ->
          IntStream.range(0, setup.dusts().size())
              .filter(dust -> setup.dusts().get(dust).diffusion())
              .map(dust -> fluids.get(dust + 1).sigma())
              .toArray();
      default -> IntStream.range(0, fluids.getLast().end()).toArray();
    };
  }

  /** The terms among them. */
  public static List<Term> terms(Setup setup) {
    return of(setup).stream().filter(Term.class::isInstance).map(Term.class::cast).toList();
  }
}
