package horseshoe.hydro2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.core.Viscosity;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class FollowingMeshTest {
  /**
   * A planet that the gas never sees is led to a radius, and takes an axisymmetric mesh with it.
   */
  private static Fields afterLeading(Disc disc, double radius, double orbits) {
    Planet guide =
        Planet.DEFAULT
            .withMigrates(false)
            .withTaperOrbits(1e12)
            .withReleaseOrbits(orbits)
            .withReleaseRadius(OptionalDouble.of(radius));
    Setup setup =
        Setup.following()
            .with(Grid.FOLLOWING.withNphi(1).withHorseshoeCells(5).withWakeCells(8))
            .with(disc)
            .with(guide)
            .with(new RunPlan(orbits, 0, 1, orbits));
    try (Simulation simulation = Simulation.start(setup, BackendChoice.reference())) {
      simulation.run(_ -> {});
      return simulation.snapshot().fields();
    }
  }

  /** Σ over the vorticity on edge j. */
  private static double inverseVortensity(Fields fields, int j) {
    double inner = fields.mesh().centre(j - 1);
    double outer = fields.mesh().centre(j);
    double rise = outer * fields.vphi()[j] - inner * fields.vphi()[j - 1];
    return (fields.sigma()[j - 1] + fields.sigma()[j])
        * (outer * outer - inner * inner)
        / (4 * rise);
  }

  @Test
  void aDiscKeepsItsVortensityWhileTheMeshShrinksByHalf() {
    Disc disc = Disc.DEFAULT.withSigmaSlope(1).withViscosity(new Viscosity.Alpha(0));
    Fields fields = afterLeading(disc, 0.5, 30);
    Mesh mesh = fields.mesh();

    assertThat(mesh.scale()).isCloseTo(0.5, within(1e-3));
    double largest = 0;
    for (int j = mesh.ringAt(0.6 * mesh.scale()) + 1; j <= mesh.ringAt(1.7 * mesh.scale()); j++) {
      double r = (mesh.centre(j - 1) + mesh.centre(j)) / 2;
      double step = 1e-5 * r;
      double vorticity =
          ((r + step) * disc.rotationSpeedAt(r + step)
                  - (r - step) * disc.rotationSpeedAt(r - step))
              / (2 * step * r);
      largest =
          Math.max(
              largest, Math.abs(inverseVortensity(fields, j) * vorticity / disc.sigmaAt(r) - 1));
    }
    assertThat(largest).isLessThan(1e-3);
  }

  /** With ν ∝ r^(3/2) and Σ ∝ r^(−1/2), ∂ln Σ/∂t = 9 ν/(2 r²) until the disc has changed. */
  @Test
  void aViscousDiscGrowsInTheDampingZonesAsItDoesBetweenThem() {
    Disc disc = Disc.DEFAULT.withViscosity(new Viscosity.Alpha(2e-3));
    Fields fields = afterLeading(disc, 1, 50);

    for (double radius : new double[] {0.55, 0.7, 1, 1.5, 1.85}) {
      int j = fields.mesh().ringAt(radius);
      double r = fields.mesh().centre(j);
      double growth = 4.5 * disc.viscosityAt(r) / (r * r) * 50 * Units.ORBIT;
      assertThat(fields.sigma()[j] / disc.sigmaAt(r) - 1).isCloseTo(growth, withinPercentage(5));
    }
  }

  /** A far companion raises a tide so smooth that the step's own error is the largest. */
  @Test
  void halvingTheSecondOrderStepChangesATideFarLessThanHalvingTheFirstOrderOne() {
    assertThat(changeOnHalvingTheStep(2)).isLessThan(changeOnHalvingTheStep(1) / 5);
  }

  private static double changeOnHalvingTheStep(int order) {
    Setup tide =
        Setup.paper()
            .with(Grid.of(0.8, 1.25, 12, 128, Grid.Spacing.LOG))
            .with(Damping.of(0.8, 1.25, 1))
            .with(new Disc(0.1, 0.5, 1.5, 1e-6, new Viscosity.Alpha(0)))
            .with(Planet.DEFAULT.withMassRatio(0.1).withRadius(4).withTaperOrbits(0.5))
            .with(Numerics.DEFAULT.withTimeOrder(order));
    return distance(
        sigmaAfter(tide.with(new RunPlan(1, 0, 256, 1))),
        sigmaAfter(tide.with(new RunPlan(1, 0, 512, 1))));
  }

  private static double[] sigmaAfter(Setup setup) {
    try (Simulation simulation = Simulation.start(setup, BackendChoice.reference())) {
      simulation.run(_ -> {});
      return simulation.snapshot().fields().sigma();
    }
  }

  private static double distance(double[] one, double[] other) {
    return Math.sqrt(
        IntStream.range(0, one.length).mapToDouble(k -> Math.pow(one[k] - other[k], 2)).sum());
  }
}
