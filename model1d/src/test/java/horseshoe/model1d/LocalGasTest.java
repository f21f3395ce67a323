package horseshoe.model1d;

import static horseshoe.model1d.Discs.Q;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Winds and thermal diffusion. */
class LocalGasTest {
  private static final LocalDisc WARM = new LocalDisc(1e-3, 0.05, 0.5, 1, 1e-3);
  private static final LocalDisc QUIET = Discs.paper(0.5, 1e-5).apply(1);
  private static final MigratingPlanet START = new MigratingPlanet(Q, 1, 1);

  /** The values are those of a separate implementation, which matches chemcomp at b = 0.4. */
  @ParameterizedTest
  @CsvSource({"0.4, -2.966314, 3.388516", "0.6, -2.224295, 1.879721"})
  void theNonIsothermalTorqueMatchesTheReference(double b, double lindblad, double corotation) {
    var gas = new LocalGas(0, 1.4, 1e-5 / (0.05 * 0.05));
    StaticTorque.Parts parts = new StaticTorque(b).at(WARM, gas, Q, 1);
    var solver = MigrationSolver.of(Model.NONE).withSoftening(b).withGas(gas);

    assertThat(gas.effectiveGamma(0.05)).isCloseTo(1.399043, within(1e-6));
    assertThat(parts.lindblad()).isCloseTo(lindblad, within(1e-6));
    assertThat(parts.corotation()).isCloseTo(corotation, within(1e-6));
    assertThat(solver.solve(WARM, START).staticTorque() / parts.unit())
        .isCloseTo(lindblad + corotation, within(2e-6));
  }

  @ParameterizedTest
  @CsvSource({"0, 1.4", "1e-9, 1.4", "1e9, 1", "1e200, 1", "Infinity, 1"})
  void theWakeIsAdiabaticWithoutDiffusionAndIsothermalWithMuch(double chiAlpha, double gamma) {
    var gas = new LocalGas(0, 1.4, chiAlpha);
    StaticTorque.Parts parts = new StaticTorque(0.6).at(WARM, gas, Q, 1);
    StaticTorque.Parts isothermal = new StaticTorque(0.6).at(WARM, LocalGas.ISOTHERMAL, Q, 1);

    assertThat(parts.lindblad() * gamma).isCloseTo(isothermal.lindblad(), within(1e-8));
    assertThat(parts.scales().halfWidth() * Math.pow(gamma, 0.25))
        .isCloseTo(isothermal.scales().halfWidth(), within(1e-10));
    assertThat(parts.corotation()).isFinite();
  }

  @ParameterizedTest
  @EnumSource
  void aPlanetThatMovesWithTheWindFeelsNoDynamicalTorque(Model model) {
    double staticRate = MigrationSolver.of(Model.NONE).solve(QUIET, START).rate();
    Migration carried =
        blown(model, staticRate).solve(QUIET, START, new History(0, QUIET.surfaceDensity()));

    assertThat(carried.rate()).isCloseTo(staticRate, withinPercentage(1e-12));
    assertThat(carried.dynamicalTorque() / carried.staticTorque()).isCloseTo(0, within(1e-14));
  }

  @Test
  void inAWindTheSlowLawTakesTheSpeedThroughTheGas() {
    double wind = -5e-5;
    var planet = new MigratingPlanet(Q, 1, 0.99);
    Migration now = blown(Model.MEMORY_SLOW, wind).solve(QUIET, planet);
    double halfWidth = 1.1 * Math.pow(0.4 / 0.6, 0.25) * Math.sqrt(Q / 0.05);
    double perSpeed =
        2 * Math.PI * (1 - now.vortensityRatio()) * QUIET.surfaceDensity() * halfWidth;

    assertThat(now.rate()).isGreaterThan(wind);
    assertThat(now.dynamicalTorque())
        .isCloseTo(perSpeed * (now.rate() - wind), withinPercentage(1e-7));
    assertThat(Q / 2 * now.rate())
        .isCloseTo(now.staticTorque() + now.dynamicalTorque(), withinPercentage(1e-7));
  }

  private static MigrationSolver blown(Model model, double wind) {
    return MigrationSolver.of(model).withGas(new LocalGas(wind, 1, Double.POSITIVE_INFINITY));
  }
}
