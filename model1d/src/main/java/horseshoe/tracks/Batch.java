package horseshoe.tracks;

import horseshoe.model1d.History;
import horseshoe.model1d.KinematicPlanet;
import horseshoe.model1d.LocalDisc;
import horseshoe.model1d.LocalGas;
import horseshoe.model1d.MigratingPlanet;
import horseshoe.model1d.Migration;
import horseshoe.model1d.MigrationSolver;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The library over arrays, for the Python package: a call across JPype costs several rates, so the
 * loops are here. Each input has one value for each planet, or one for all. A result holds the
 * components of {@link Migration} in turn, each for all planets.
 */
public final class Batch {
  private static final int COMPONENTS = 5;

  private final int count;
  private final double[][] discs;
  private final double[] massRatios;

  /**
   * Planets in their discs.
   *
   * @param discs the components of {@link LocalDisc}, and then those of {@link LocalGas}
   */
  public Batch(int count, double[][] discs, double[] massRatios) {
    this.count = count;
    this.discs = discs;
    this.massRatios = massRatios;
  }

  /** {@link MigrationSolver#solve}; the history is its two components, or none. */
  public double[] solve(
      MigrationSolver solver, double[] radii, double[] startRadii, double[][] history) {
    return collect(
        i -> {
          var planet = new MigratingPlanet(at(massRatios, i), at(radii, i), at(startRadii, i));
          MigrationSolver local = solver.withGas(gas(i));
          return history.length == 0
              ? local.solve(disc(i), planet)
              : local.solve(disc(i), planet, new History(at(history[0], i), at(history[1], i)));
        });
  }

  /** The planets after a step: a led one if there are rates. */
  public KinematicPlanet[] step(
      KinematicPlanet[] planets, double[] times, double @Nullable [] rates) {
    KinematicPlanet[] next = new KinematicPlanet[count];
    forEach(
        i ->
            next[i] =
                rates == null
                    ? planets[i].step(disc(i), gas(i), at(massRatios, i), at(times, i))
                    : planets[i].lead(
                        disc(i), gas(i), at(massRatios, i), at(times, i), at(rates, i)));
    return next;
  }

  /** {@link KinematicPlanet#migration} of each. */
  public double[] migrations(KinematicPlanet[] planets) {
    return collect(i -> planets[i].migration());
  }

  /** {@link KinematicPlanet#steadyMigration} of each. */
  public double[] steadyMigrations(KinematicPlanet[] planets) {
    return collect(i -> planets[i].steadyMigration(disc(i), gas(i), at(massRatios, i)));
  }

  /** {@link KinematicPlanet#radius} of each. */
  public static double[] radii(KinematicPlanet[] planets) {
    double[] radii = new double[planets.length];
    for (int i = 0; i < radii.length; i++) {
      radii[i] = planets[i].radius();
    }
    return radii;
  }

  private double[] collect(IntFunction<Migration> migrations) {
    double[] result = new double[Math.multiplyExact(COMPONENTS, count)];
    forEach(
        i -> {
          Migration migration = migrations.apply(i);
          result[i] = migration.staticTorque();
          result[count + i] = migration.dynamicalTorque();
          result[2 * count + i] = migration.rate();
          result[3 * count + i] = migration.vortensityRatio();
          result[4 * count + i] = migration.aboveThermalMass() ? 1 : 0;
        });
    return result;
  }

  private void forEach(IntConsumer work) {
    for (int i = 0; i < count; i++) {
      try {
        work.accept(i);
      } catch (IllegalArgumentException refused) {
        throw count == 1
            ? refused
            : new IllegalArgumentException(refused.getMessage() + " (element " + i + ")", refused);
      }
    }
  }

  private LocalDisc disc(int i) {
    return new LocalDisc(
        at(discs[0], i), at(discs[1], i), at(discs[2], i), at(discs[3], i), at(discs[4], i));
  }

  private LocalGas gas(int i) {
    return new LocalGas(at(discs[5], i), at(discs[6], i), at(discs[7], i));
  }

  private static double at(double[] values, int i) {
    return values[values.length == 1 ? 0 : i];
  }
}
