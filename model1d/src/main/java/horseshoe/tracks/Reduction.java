package horseshoe.tracks;

import horseshoe.core.HorseshoeScales;
import horseshoe.model1d.KinematicPlanet;
import horseshoe.model1d.LocalDisc;
import horseshoe.model1d.LocalGas;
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
  private final Rate withMemory;

  /** ṙ of a planet at r = 1 that has forgotten its start. */
  private interface Rate {
    double of(LocalDisc disc, double massRatio, double staticRate);
  }

  /**
   * The reduction under one of the two memory models, or the kinematic one.
   *
   * @param factor the memory factor, or the kinematic model's flow factor
   * @param softening in scale heights
   */
  public Reduction(PhysicalDisc disc, TrackModel model, double factor, double softening) {
    this.disc = disc;
    this.softening = softening;
    withoutMemory = MigrationSolver.of(Model.NONE).withSoftening(softening);
    withMemory =
        model == TrackModel.KINEMATIC ? kinematic(factor) : memory(model.stateless(), factor);
  }

  private Rate memory(Model model, double memoryFactor) {
    var solver = MigrationSolver.of(model).withMemoryFactor(memoryFactor).withSoftening(softening);
    return (local, massRatio, staticRate) -> {
      double start = staticRate < 0 ? FAR_OUTSIDE : FAR_INSIDE;
      return solver.solve(local, new MigratingPlanet(massRatio, 1, start)).rate();
    };
  }

  private Rate kinematic(double flowFactor) {
    var planet = KinematicPlanet.at(1).withSoftening(softening).withFlowFactor(flowFactor);
    return (local, massRatio, _) ->
        planet.steadyMigration(local, LocalGas.ISOTHERMAL, massRatio).rate();
  }

  /** The reduction in one panel of the paper's maps. */
  public static Reduction paper(double alpha, double densitySlope) {
    return new Reduction(PhysicalDisc.paper(alpha, densitySlope), TrackModel.MEMORY_SLOW, 0.4, 0.6);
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
    // Adding zero turns the −0.0 of a stalled planet into 0.
    return staticRate == 0 ? 1 : withMemory.of(local, massRatio, staticRate) / staticRate + 0.0;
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
