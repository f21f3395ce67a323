package horseshoe.hydro2d.scheme;

import horseshoe.core.Dust;
import horseshoe.core.Setup;

/** The stages that each back end walks in its own way. Face j counts as a part of ring j. */
public enum Stencil implements Stage {
  /** {@link Pressure}, {@link Potential}, {@link Rotation} and {@link Stress}, in one update. */
  FORCES(1, 1),
  /** {@link Rotation#centring}. */
  CENTRING(1, 0),
  /** The work of {@link Compression} on an adiabatic gas. */
  HEATING(0, 1),
  /** The {@link Ghosts} of the velocities and the energy. */
  WALLS_AFTER_FORCES(0, 0),
  /** {@link Drag} between the gas and each dust, in the ghosts too. */
  DRAG(1, 0),
  /** The {@link Diffusion} of each dust. */
  DIFFUSION(1, 1),
  /** The {@link Ghosts} of each dust that has diffused. */
  WALLS_AFTER_DIFFUSION(0, 0),
  /** The {@link Crossing} speeds, where they are not simply the velocities. */
  CROSSING(1, 1),
  /** Van Leer advection across the rings. */
  RADIAL_TRANSPORT(2, 3),
  /** Van Leer advection by what is left of v beside its ring mean. */
  AZIMUTHAL_TRANSPORT(0, 0),
  /** Parabolic advection by the fraction of a cell in a ring's {@link Travel}. */
  ORBITAL_ADVECTION(0, 0),
  /** The move by whole cells, and the return from momenta to velocities, on the new mesh. */
  RECOVERY(1, 0),
  /** {@link Relaxation} towards the undisturbed disc. */
  DAMPING(0, 0),
  /** The least density. */
  FLOOR(0, 0),
  /** The {@link Ghosts} of every field. */
  WALLS(0, 0),
  /** The {@link Rates} that limit the next step, and the disc's pulls. */
  SURVEY(0, 1);

  private final int inwardReach;
  private final int outwardReach;

  Stencil(int inwardReach, int outwardReach) {
    this.inwardReach = inwardReach;
    this.outwardReach = outwardReach;
  }

  @Override
  public boolean appliesTo(Setup setup) {
    return switch (this) {
      case CENTRING -> setup.numerics().timeOrder() == 2;
      case CROSSING -> setup.numerics().timeOrder() == 2 || setup.grid().follows();
      case HEATING -> setup.gas().adiabatic();
      case DRAG -> !setup.dusts().isEmpty();
      case DIFFUSION, WALLS_AFTER_DIFFUSION -> setup.dusts().stream().anyMatch(Dust::diffusion);
      case FLOOR -> setup.gas().densityFloor() > 0;
      default -> true;
    };
  }

  @Override
  public int inwardReach() {
    return inwardReach;
  }

  @Override
  public int outwardReach() {
    return outwardReach;
  }
}
