package horseshoe.validation.verify;

import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;

/** The parts from which the problems build their setups. */
final class Setups {
  static final Viscosity INVISCID = new Viscosity.Constant(0);

  /** How the names of the first dust's fields begin. */
  static final String DUST = "dust1_";

  /** It does nothing but make the grid turn, at Ω = 1. */
  static final Planet MASSLESS_PLANET =
      Planet.DEFAULT.withMassRatio(0).withMigrates(false).withFeelsPlanets(false);

  private Setups() {}

  /** A disc between bare walls, with no planet, on a grid that stands still. */
  static Setup bare(Disc disc, Grid grid, double orbits, int samplesPerOrbit) {
    return Setup.paper()
        .with(disc)
        .with(grid)
        .with(Damping.none(grid))
        .with(new Planet[0])
        .with(new RunPlan(orbits, 0, samplesPerOrbit, orbits));
  }

  /** An inviscid disc with Σ = 1 and one sound speed everywhere. Its rotation is Keplerian. */
  static Disc uniformDisc(double soundSpeed) {
    return new Disc(soundSpeed, 0.5, 0, 1, INVISCID);
  }

  /** A grid for an axisymmetric problem. */
  static Grid radialGrid(double rMin, double rMax, int nr, Grid.Spacing spacing) {
    return Grid.of(rMin, rMax, nr, 1, spacing);
  }

  /** An axisymmetric grid about r = 1, so narrow that its curvature hardly counts. */
  static Grid annulus(double width, int nr) {
    return radialGrid(1 - width / 2, 1 + width / 2, nr, Grid.Spacing.LINEAR);
  }

  /**
   * One ring at r = 1. The walls hold v_r at zero, which leaves a periodic problem in φ. Such a
   * grid has no outer ghost, so the disc must be inviscid.
   */
  static Grid singleRing(int nphi) {
    return Grid.of(0.9, 1.1, 1, nphi, Grid.Spacing.LINEAR);
  }

  static Mesh mesh(Grid grid) {
    return Setup.paper().with(grid).mesh();
  }
}
