package horseshoe.model1d;

import static horseshoe.model1d.Discs.Q;
import static horseshoe.model1d.LocalGas.ISOTHERMAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.Units;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The kinematic model's flow, without the gap, against theory, and against {@link ExplicitFlow},
 * which is in turn held to the figures of a separate prototype.
 */
class KinematicTheoryTest {
  private static final KinematicPlanet START = KinematicPlanet.at(1).withShockDistance(0);

  /** ¾ (x_s/r)⁴ (h/q)², the unsaturated horseshoe drag over k Γ₀. */
  private static final double DRAG = 0.75 * Math.pow(1.1, 4) * 0.4 / 0.6;

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 1, 2})
  void theFlowStartsWithTheUnsaturatedHorseshoeDrag(double beta) {
    var disc = Discs.paper(beta, 0);
    var plain = new ExplicitFlow(disc, false);
    plain.step(false);
    double torque = START.step(disc.apply(1), ISOTHERMAL, Q, 0).migration().dynamicalTorque();

    assertThat(plain.flowTorque).isCloseTo(DRAG * (1.5 - beta), withinPercentage(1));
    assertThat(torque / unit(disc.apply(1))).isCloseTo(DRAG * (1.5 - beta), withinPercentage(1));
  }

  /** The prototype's shares have two decimals. */
  @ParameterizedTest
  @CsvSource({"1e-3, 300, 1.36", "1e-4, 600, 0.64", "1e-5, 2000, 0.09"})
  void aHeldPlanetsTorqueSaturatesAsInThePrototype(double alpha, int orbits, double share) {
    var disc = Discs.paper(0.5, alpha);
    var plain = new ExplicitFlow(disc, false);
    var refined = new ExplicitFlow(disc, true);
    for (int n = 0; n < orbits; n++) {
      plain.step(false);
      refined.step(false);
    }
    Migration held = START.lead(disc.apply(1), ISOTHERMAL, Q, orbits * Units.ORBIT, 0).migration();
    double cutOff = new StaticTorque(0.6).at(disc.apply(1), ISOTHERMAL, Q, 1).dragShare();

    assertThat(plain.flowTorque / DRAG).isCloseTo(share, within(0.005 + 0.04 * share));
    assertThat(held.dynamicalTorque() / unit(disc.apply(1)) / cutOff)
        .isCloseTo(refined.flowTorque, within(0.005 + 0.04 * share));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 0.901, 0.733", "1, 0.874, 0.642"})
  void thePlainModelGivesThePrototypesTracks(double beta, double at1000, double at3000) {
    var plain = new ExplicitFlow(Discs.paper(beta, 1e-5), false);

    assertThat(plain.runTo(1000).radius).isCloseTo(at1000, within(0.005));
    assertThat(plain.runTo(3000).radius).isCloseTo(at3000, within(0.005));
  }

  /** Two prototypes differed by 3 % in this time. */
  @Test
  void thePlainModelRunsAwayWhenThePrototypeDoes() {
    assertThat(new ExplicitFlow(Discs.paper(2, 1e-5), false).runTo(3000).orbits)
        .isCloseTo(890, withinPercentage(3));
  }

  /** These planets are too slow for an island, whose pressure the brute force leaves out. */
  @ParameterizedTest
  @CsvSource({"0.5, 1e-5, 8, 2000", "1, 1e-4, 8, 1000", "2, 1e-5, 16, 1000"})
  void theLibraryMovesAPlanetAsBruteForceDoes(
      double beta, double alpha, double toomreQ, double orbits) {
    var disc = Discs.paper(beta, alpha, toomreQ);
    ExplicitFlow explicit = new ExplicitFlow(disc, true).runTo(orbits);

    assertThat(1 - Discs.run(START, disc, explicit.orbits, 1).radius())
        .isCloseTo(1 - explicit.radius, withinPercentage(1));
  }

  /** A slow drift leaves the trapped gas with the curvature ν v″ = −k ṙ/r. */
  @Test
  void slowDriftPilesUpAParabolaOfTrappedGas() {
    var disc = new LocalDisc(1e-3, 0.2, 0.5, 1.5, 1e-10);
    double q = 1e-6;
    HorseshoeScales scales = HorseshoeScales.of(q, 1, 0.2, 1e-10 * 0.04, 0.6);
    double rate = -2e-4 / scales.viscousTime();
    double peak = -rate * scales.viscousTime() / 2;
    KinematicPlanet led = START.lead(disc, ISOTHERMAL, q, 50 * scales.viscousTime(), rate);
    double halfWayOut = (1 / led.inverseVortensity(0.5) + 1 / led.inverseVortensity(-0.5)) / 2;

    assertThat(halfWayOut - 1 / led.inverseVortensity(0)).isCloseTo(peak / 4, withinPercentage(3));
  }

  @Test
  void withoutAVortensityGradientOnlyTheStaticTorqueActs() {
    Migration late = Discs.run(START, Discs.paper(1.5, 1e-5), 1000, 1).migration();

    assertThat(late.dynamicalTorque()).isZero();
    assertThat(late.vortensityRatio()).isOne();
  }

  /** Only the motion through the gas counts, and it has no preferred side. */
  @ParameterizedTest
  @ValueSource(doubles = {-1e-5, 1e-5})
  void aWindPastAHeldPlanetActsAsTheOppositeMotionDoes(double wind) {
    LocalDisc disc = Discs.paper(1, 1e-5).apply(1);
    double time = 300 * Units.ORBIT;
    KinematicPlanet blown = START.lead(disc, new LocalGas(wind, 1, 1e30), Q, time, 0);
    KinematicPlanet led = START.lead(disc, ISOTHERMAL, Q, time, -wind);

    assertThat(blown.inverseVortensity(0) - 1)
        .isCloseTo(led.inverseVortensity(0) - 1, withinPercentage(3));
    assertThat(Math.signum(blown.inverseVortensity(0) - 1)).isEqualTo(Math.signum(wind));
  }

  @Test
  void withoutViscosityAPlanetThatTurnsBackFindsItsGasAsItLeftIt() {
    var disc = Discs.paper(0.5, 0);
    double time = 4000 * Units.ORBIT;
    KinematicPlanet in = START.lead(disc.apply(1), ISOTHERMAL, Q, time, -2e-6);
    KinematicPlanet back = in.lead(disc.apply(in.radius()), ISOTHERMAL, Q, time, 2e-6);

    assertThat(in.inverseVortensity(0)).isCloseTo(1 / in.radius(), within(0.003));
    assertThat(back.inverseVortensity(0)).isCloseTo(1, within(0.003));
  }

  @Test
  void aPlanetThatGrowsKeepsItsOldGasInTheMiddleOfItsWiderRegion() {
    var disc = Discs.paper(0.5, 1e-7);
    KinematicPlanet planet = START.lead(disc.apply(1), ISOTHERMAL, Q, 5000 * Units.ORBIT, -2e-6);
    KinematicPlanet small = planet;
    for (int n = 1; n <= 300; n++) {
      planet = planet.lead(disc.apply(planet.radius()), ISOTHERMAL, Q * (1 + n / 100.0), 1e-3, 0);
    }

    // x_s has doubled.
    for (double offset : new double[] {0, 0.2, -0.8}) {
      assertThat(planet.inverseVortensity(offset))
          .isCloseTo(small.inverseVortensity(2 * offset), within(0.002));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2})
  void theSteadyMigrationIsWhereALightDiscsPlanetSettles(double beta) {
    var disc = new LocalDisc(1e-4, 0.05, beta, 0.5, 2e-5);
    KinematicPlanet late = START.step(disc, ISOTHERMAL, Q, 3000 * Units.ORBIT);
    double r = late.radius();
    var there = new LocalDisc(1e-4 * Math.pow(r, -beta), 0.05 * Math.pow(r, 0.25), beta, 0.5, 2e-5);
    Migration steady = late.steadyMigration(there, ISOTHERMAL, Q);

    assertThat(late.migration().dynamicalTorque())
        .isCloseTo(steady.dynamicalTorque(), withinPercentage(2));
  }

  /** The fit was made to linear theory at this softening. */
  @ParameterizedTest
  @CsvSource({"0, 0", "0.5, 1", "1.5, 0", "1.5, 1"})
  void theLindbladTorqueIsNearThePublishedFitAtItsOwnSoftening(double beta, double zeta) {
    assertThat(WakeTorque.of(new LocalDisc(1, 0.05, beta, zeta, 0), 0.4))
        .isCloseTo(-(2.5 + 1.7 * zeta - 0.1 * beta), withinPercentage(8));
  }

  private static double unit(LocalDisc disc) {
    return Math.pow(Q / disc.aspectRatio(), 2) * disc.surfaceDensity();
  }
}
