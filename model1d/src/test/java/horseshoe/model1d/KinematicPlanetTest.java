package horseshoe.model1d;

import static horseshoe.model1d.Discs.Q;
import static horseshoe.model1d.LocalGas.ISOTHERMAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Units;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Steps, resolution, checkpoints and refusals. */
class KinematicPlanetTest {
  private static final KinematicPlanet START = KinematicPlanet.at(1);
  private static final LocalDisc DISC = Discs.paper(0.5, 1e-5).apply(1);

  @ParameterizedTest
  @CsvSource({"0.5, 1e-5, 3000", "1, 1e-5, 3000", "1, 1e-4, 2000", "1, 0, 1500", "2, 1e-5, 750"})
  void halvingTheCellsAndStepsMovesTheDistanceByUnderOnePerCent(
      double beta, double alpha, double orbits) {
    var disc = Discs.paper(beta, alpha);
    KinematicPlanet fine = START.withResolution(2, Double.POSITIVE_INFINITY);

    assertThat(1 - Discs.run(START, disc, orbits, 1).radius())
        .isCloseTo(1 - Discs.run(fine, disc, orbits, 1).radius(), withinPercentage(1));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1e-5, 1500", "2, 1e-5, 700"})
  void oneLongStepGoesAsFarAsResolvedOnesOrTinyOnes(double beta, double alpha, int orbits) {
    var disc = Discs.paper(beta, alpha);
    double resolved = 1 - Discs.run(START.withResolution(1, 1), disc, orbits, orbits).radius();

    assertThat(1 - Discs.run(START, disc, orbits, 1).radius())
        .isCloseTo(resolved, withinPercentage(0.2));
    assertThat(1 - Discs.run(START, disc, orbits, 50 * orbits).radius())
        .isCloseTo(resolved, withinPercentage(0.2));
  }

  @Test
  void aGrowingPlanetGoesAsFarInLongStepsAsInResolvedOnes() {
    assertThat(1 - grow(START, 100))
        .isCloseTo(1 - grow(START.withResolution(1, 2), 1000), withinPercentage(1));
  }

  private static double grow(KinematicPlanet planet, int steps) {
    var disc = Discs.paper(0.5, 1e-5);
    for (int n = 0; n < steps; n++) {
      double q = Q * (0.2 + 2 * (n + 0.5) / steps);
      planet = planet.step(disc.apply(planet.radius()), ISOTHERMAL, q, 2000 * Units.ORBIT / steps);
    }
    return planet.radius();
  }

  @Test
  void aRestoredPlanetGoesOnAsTheSavedOneDoes() {
    var disc = Discs.paper(0.5, 1e-5);
    KinematicPlanet fresh = START.withSoftening(0.5).withFlowFactor(0.9).withResolution(1, 40);
    for (KinematicPlanet saved : new KinematicPlanet[] {fresh, Discs.run(fresh, disc, 333, 7)}) {
      KinematicPlanet restored = KinematicPlanet.restore(saved.save());

      assertThat(Discs.run(restored, disc, 200, 30).save())
          .isEqualTo(Discs.run(saved, disc, 200, 30).save());
    }
  }

  @Test
  void numbersThatAreNoSavedPlanetAreRefused() {
    double[] saved = START.step(DISC, ISOTHERMAL, Q, 100).save();
    double[] spoilt = saved.clone();
    spoilt[spoilt.length - 1] = Double.NaN;
    for (double[] numbers :
        new double[][] {
          {}, {2}, Arrays.copyOf(saved, 40), Arrays.copyOf(saved, saved.length + 1), spoilt
        }) {
      assertThatIllegalArgumentException()
          .isThrownBy(() -> KinematicPlanet.restore(numbers))
          .withMessageContaining("not a saved planet");
    }
  }

  @Test
  void aPlanetWithoutMassOrDiscStaysAndMayStartLater() {
    KinematicPlanet waiting =
        START
            .step(DISC, ISOTHERMAL, 0, 100)
            .step(new LocalDisc(0, 0.05, 1, 0, 0), ISOTHERMAL, Q, 9);

    assertThat(waiting.migration()).isEqualTo(new Migration(0, 0, 0, 1, false));
    assertThat(waiting.step(DISC, ISOTHERMAL, Q, 500).radius())
        .isEqualTo(START.step(DISC, ISOTHERMAL, Q, 500).radius());
  }

  @Test
  void aStepThatWouldReachTheStarEndsEarly() {
    assertThat(START.step(Discs.paper(1.5, 1e-4).apply(1), ISOTHERMAL, Q, 1e300).radius())
        .isBetween(0.98e-3, 1e-3);
  }

  @Test
  void wildChangesBetweenStepsLeaveEveryNumberFinite() {
    Random random = new Random(1);
    KinematicPlanet planet = START;
    for (int n = 0; n < 60; n++) {
      double r = planet.radius();
      var disc =
          new LocalDisc(
              Math.pow(10, random.nextDouble(-6, -2.5)) / (r * r),
              random.nextDouble(0.02, 0.1),
              random.nextDouble(-3, 4),
              random.nextDouble(-1, 2),
              n % 5 == 0 ? 0 : Math.pow(10, random.nextDouble(-7, -1)));
      var gas = new LocalGas(random.nextGaussian() * 1e-5, 1.4, n % 3 * 1e-3);
      double q = Math.pow(10, random.nextDouble(-8, -4));
      planet = planet.step(disc, gas, q, Math.pow(10, random.nextDouble(-1, 3)) * Math.pow(r, 1.5));

      assertThat(planet.migration().rate()).isFinite();
      assertThat(planet.migration().vortensityRatio()).isBetween(0.1, 10.0);
    }
  }

  @Test
  void badArgumentsAreRefusedByName() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> START.step(DISC, ISOTHERMAL, Q, -1))
        .withMessageContaining("time");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> START.step(DISC, ISOTHERMAL, Double.NaN, 1))
        .withMessageContaining("massRatio");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> START.lead(DISC, ISOTHERMAL, Q, 10, -0.1))
        .withMessageContaining("radius");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> START.withResolution(0, 1))
        .withMessageContaining("refinement");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> START.steadyMigration(Discs.paper(1, 0).apply(1), ISOTHERMAL, Q))
        .withMessageContaining("alpha");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new LocalGas(0, 0.9, 1))
        .withMessageContaining("gamma");
    assertThatIllegalStateException().isThrownBy(START::migration);
    assertThatIllegalStateException()
        .isThrownBy(() -> START.step(DISC, ISOTHERMAL, Q, 1).withSoftening(0.4));
  }
}
