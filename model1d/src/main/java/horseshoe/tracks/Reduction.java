package horseshoe.tracks;

import static horseshoe.model1d.LocalGas.ISOTHERMAL;

import horseshoe.core.HorseshoeScales;
import horseshoe.model1d.KinematicPlanet;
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

  private static final double LIGHT = 1e-9;

  private final PhysicalDisc disc;
  private final double softening;
  private final Factor reduction;

  /** f_red of a planet at r = 1. */
  private interface Factor {
    double of(LocalDisc disc, double massRatio);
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
    reduction =
        model == TrackModel.KINEMATIC ? kinematic(factor) : memory(model.stateless(), factor);
  }

  private Factor memory(Model model, double memoryFactor) {
    var without = MigrationSolver.of(Model.NONE).withSoftening(softening);
    var with = MigrationSolver.of(model).withMemoryFactor(memoryFactor).withSoftening(softening);
    return (local, massRatio) -> {
      double staticRate = without.solve(local, new MigratingPlanet(massRatio, 1, 1)).rate();
      var planet = new MigratingPlanet(massRatio, 1, staticRate < 0 ? FAR_OUTSIDE : FAR_INSIDE);
      return staticRate == 0 ? 1 : Math.abs(with.solve(local, planet).rate() / staticRate);
    };
  }

  /** The static rate is the model's own: that in a disc too light to move the planet, scaled up. */
  private Factor kinematic(double flowFactor) {
    var planet = KinematicPlanet.at(1).withSoftening(softening).withFlowFactor(flowFactor);
    return (local, massRatio) -> {
      var light =
          new LocalDisc(
              LIGHT * local.surfaceDensity(),
              local.aspectRatio(),
              local.densitySlope(),
              local.temperatureSlope(),
              local.alpha());
      double staticRate = planet.steadyMigration(light, ISOTHERMAL, massRatio).rate() / LIGHT;
      double rate = planet.steadyMigration(local, ISOTHERMAL, massRatio).rate();
      return staticRate == 0 ? 1 : rate / staticRate;
    };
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
    return reduction.of(disc.local(radius), disc.massRatio(mass));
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
