package horseshoe.model1d;

import static horseshoe.model1d.Discs.Q;
import static horseshoe.model1d.LocalGas.ISOTHERMAL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The gap that the wake digs, and the pressure of an island. */
class GapTest {
  private static final KinematicPlanet START = KinematicPlanet.at(1);

  /** The viscous torque 3πν r² Ω (Σ₀ − Σ) balances the one-sided torque 0.39 q² Σ r⁴ Ω²/h³. */
  @ParameterizedTest
  @ValueSource(doubles = {0.05, 1})
  void aHeldPlanetsGapIsAsDeepAsViscosityAllows(double depth) {
    double h = 0.01;
    double q = 0.1 * h * h * h;
    double alpha = 0.39 * q * q / (3 * Math.PI * Math.pow(h, 5) * depth);
    var disc = new LocalDisc(1e-6, h, 1.5, 0.5, alpha);
    double without = START.step(disc, ISOTHERMAL, q, 0).migration().staticTorque();

    Migration late = START.lead(disc, ISOTHERMAL, q, 1e3 / alpha, 0).migration();

    assertThat(without / late.staticTorque() - 1).isCloseTo(depth, withinPercentage(5));
  }

  /** Gas that passes through the whole wake takes as much of its flux as it gives. */
  @Test
  void aSteadyWindBringsThePlanetItsGasUnchanged() {
    var disc = new LocalDisc(1e-3, 0.01, 2, -0.5, 0);
    var wind = new LocalGas(-1e-6, 1, Double.POSITIVE_INFINITY);
    var conditions = new Conditions(disc, wind, 1e-7, 1, 0);
    var equation = new GapEquation(KinematicSettings.DEFAULT, conditions, 0, 1e9);
    Gap gap = new Gap(equation.after(Gap.NONE.values()));

    // Where the flux peaks, at (4/5)^(1/5) × 3.14 scale heights, δΣ/Σ is that flux over the wind's.
    double torque = 0.39 * 1e-14 / 1e-6;
    double deposit = 1.25 * Math.pow(0.8, 0.8) * Math.pow(1.8, -1.25) / (3.14 * 0.01);
    assertThat(1 - gap.vortensity(3))
        .isCloseTo(torque * deposit / (Math.PI * 1e-6), withinPercentage(10));
    assertThat(gap.vortensity(0)).isCloseTo(1, within(0.002));
  }

  @Test
  void runningIntoItsOwnGapSlowsAPlanet() {
    var disc = Discs.paper(1.5, 1e-5);

    assertThat(Discs.run(START, disc, 1000, 1).radius())
        .isGreaterThan(Discs.run(START.withShockDistance(0), disc, 1000, 1).radius());
  }

  @Test
  void anIslandOfThinGasNarrowsTheHorseshoeRegionButARingDoesNot() {
    var conditions = new Conditions(Discs.paper(2, 0).apply(1), ISOTHERMAL, Q, 1, Double.NaN);
    FlowGrid grid = KinematicSettings.DEFAULT.grid();
    Flow flow = new Flow(KinematicSettings.DEFAULT, conditions, StirredGas.untouched(grid));
    double[] thin = new double[grid.size()];
    for (int j = 0; j < grid.trappedPairs(); j++) {
      thin[grid.row(j, FlowGrid.OUTER)] = 0.01;
      thin[grid.row(j, FlowGrid.INNER)] = 0.01;
    }
    double fullRing = -flow.halfWidth() / flow.scales().librationTime();

    assertThat(flow.breadthFor(thin, fullRing)).isCloseTo(1, within(1e-12));
    assertThat(flow.breadthFor(thin, 3 * fullRing)).isLessThan(0.95);
  }
}
