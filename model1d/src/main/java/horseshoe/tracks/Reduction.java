package horseshoe.tracks;

import horseshoe.core.HorseshoeScales;
import horseshoe.model1d.LocalDisc;
import horseshoe.model1d.MigratingPlanet;
import horseshoe.model1d.MigrationSolver;
import horseshoe.model1d.Model;

/**
 * How much the dynamical torque slows a planet that has long forgotten where it started. Radii are
 * in au and masses in Earth masses.
 */
public final class Reduction {
  // Starting radii, over the present one, that no memory reaches.
  private static final double FAR_OUTSIDE = 1e300;
  private static final double FAR_INSIDE = 1e-20;

  private final PhysicalDisc disc;
  private final double softening;
  private final MigrationSolver withoutMemory;
  private final MigrationSolver withMemory;

  /** The reduction under one of the two memory models; the softening is in scale heights. */
  public Reduction(PhysicalDisc disc, Model model, double memoryFactor, double softening) {
    this.disc = disc;
    this.softening = softening;
    withoutMemory = MigrationSolver.of(Model.NONE).withSoftening(softening);
    withMemory = MigrationSolver.of(model).withMemoryFactor(memoryFactor).withSoftening(softening);
  }

  /** The reduction in one panel of the paper's maps. */
  public static Reduction paper(double alpha, double densitySlope) {
    return new Reduction(PhysicalDisc.paper(alpha, densitySlope), Model.MEMORY_SLOW, 0.4, 0.6);
  }

  /** The disc. */
  public PhysicalDisc disc() {
    return disc;
  }

  /** f_red, the migration rate over the static one; above 1 for β &gt; 3/2, NaN in a runaway. */
  public double factor(double mass, double radius) {
    LocalDisc local = disc.local(radius);
    double massRatio = disc.massRatio(mass);
    double staticRate = withoutMemory.solve(local, new MigratingPlanet(massRatio, 1, 1)).rate();
    if (staticRate == 0) {
      return 1;
    }
    double start = staticRate < 0 ? FAR_OUTSIDE : FAR_INSIDE;
    return Math.abs(
        withMemory.solve(local, new MigratingPlanet(massRatio, 1, start)).rate() / staticRate);
  }

  /** The mass at which τ_vis = τ_lib/2. Only a heavier planet's trapped gas has a memory. */
  public double memoryOnsetMass(double radius) {
    double h = disc.aspectRatio(radius);
    HorseshoeScales ofEarth =
        HorseshoeScales.of(disc.massRatio(1), 1, h, disc.alpha() * h * h, softening);
    // τ_vis/τ_lib grows as the mass to the power 3/2.
    return Math.pow(ofEarth.librationTime() / (2 * ofEarth.viscousTime()), 2.0 / 3);
  }
}
