package horseshoe.model1d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MigrationSolverTest {
  private static final MigrationSolver MEMORY = MigrationSolver.of(Model.MEMORY);
  private static final MigratingPlanet PLANET = new MigratingPlanet(1e-5, 1, 1.2);
  private static final History HISTORY = new History(1e4, 1.8e-3);

  private static LocalDisc disc(double densitySlope, double alpha) {
    return new LocalDisc(2e-3, 0.05, densitySlope, 0, alpha);
  }

  @ParameterizedTest
  @EnumSource
  void inviscidDiscIsTheLimitOfASmallViscosity(Model model) {
    MigrationSolver solver = MigrationSolver.of(model);
    double staticRate = MigrationSolver.of(Model.NONE).solve(disc(0.5, 0), PLANET).rate();
    double limit = solver.solve(disc(0.5, 1e-30), PLANET, HISTORY).rate();

    for (double zero : new double[] {0.0, -0.0}) {
      assertThat(solver.solve(disc(0.5, zero), PLANET, HISTORY).rate())
          .isCloseTo(limit, within(1e-9 * Math.abs(staticRate)));
    }
  }

  @Test
  void inviscidGasRemembersTheStartForEver() {
    double crossing = 1 - 0.014056748;

    assertThat(MEMORY.solve(disc(0.5, 0), PLANET).vortensityRatio())
        .isCloseTo(1.2 / crossing, withinPercentage(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1.0143", "1, 1.0071"})
  void withoutMemoryOnlyTheBackgroundGradientIsLeft(double beta, double ratio) {
    assertThat(MEMORY.withMemoryFactor(0).solve(disc(beta, 0), PLANET).vortensityRatio())
        .isCloseTo(ratio, within(5e-5));
    assertThat(MEMORY.solve(disc(beta, 1e-3), PLANET).vortensityRatio())
        .isCloseTo(ratio, within(5e-5));
  }

  @Test
  void runawayIsAResultThatKeepsTheStaticTorque() {
    Migration migration = MigrationSolver.of(Model.STEADY).solve(disc(2, 1e-5), PLANET);

    assertThat(migration.isRunaway()).isTrue();
    assertThat(migration.rate()).isNaN();
    assertThat(migration.staticTorque())
        .isEqualTo(MEMORY.solve(disc(2, 1e-5), PLANET).staticTorque());
  }

  @ParameterizedTest
  @EnumSource
  void planetWithoutMassOrGasStaysPut(Model model) {
    MigrationSolver solver = MigrationSolver.of(model);

    assertThat(solver.solve(disc(1, 0), new MigratingPlanet(0, 1, 1), HISTORY).rate()).isZero();
    assertThat(solver.solve(new LocalDisc(0, 0.05, 1, 0, 1e-4), PLANET, HISTORY).rate()).isZero();
  }

  @ParameterizedTest
  @CsvSource({"1.24e-4, false", "1.26e-4, true"})
  void planetAboveTheThermalMassIsFlagged(double massRatio, boolean above) {
    Migration migration = MEMORY.solve(disc(1, 1e-4), new MigratingPlanet(massRatio, 1, 1));

    assertThat(migration.aboveThermalMass()).isEqualTo(above);
  }

  @Test
  void threadsCanShareOneSolver() {
    List<LocalDisc> discs = IntStream.range(0, 4000).mapToObj(n -> disc(n / 1500.0, 1e-5)).toList();

    assertThat(discs.parallelStream().map(disc -> MEMORY.solve(disc, PLANET)).toList())
        .isEqualTo(discs.stream().map(disc -> MEMORY.solve(disc, PLANET)).toList());
  }

  @ParameterizedTest
  @ValueSource(doubles = {-1, Double.NaN, Double.POSITIVE_INFINITY})
  void badValuesAreRefusedByName(double bad) {
    Map<String, DoubleConsumer> uses =
        Map.of(
            "massRatio", x -> new MigratingPlanet(x, 1, 1),
            "radius", x -> new MigratingPlanet(1e-5, x, 1),
            "startRadius", x -> new MigratingPlanet(1e-5, 1, x),
            "surfaceDensity", x -> new LocalDisc(x, 0.05, 1, 0, 0),
            "aspectRatio", x -> new LocalDisc(1, x, 1, 0, 0),
            "alpha", x -> new LocalDisc(1, 0.05, 1, 0, x),
            "elapsedTime", x -> new History(x, 1),
            "startSurfaceDensity", x -> new History(1, x),
            "memoryFactor", MEMORY::withMemoryFactor,
            "softening", MEMORY::withSoftening);

    uses.forEach(
        (name, use) ->
            assertThatIllegalArgumentException()
                .isThrownBy(() -> use.accept(bad))
                .withMessageStartingWith(name + " must be"));
  }

  @Test
  void slopesMustBeNumbers() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> disc(Double.NaN, 0))
        .withMessageContaining("densitySlope");
    assertThatIllegalArgumentException()
        .isThrownBy(() -> new LocalDisc(1, 0.05, 1, Double.NaN, 0))
        .withMessageContaining("temperatureSlope");
  }

  @Test
  void mixingAsksForItsHistory() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> MigrationSolver.of(Model.MIXING).solve(disc(1, 1e-4), PLANET))
        .withMessageContaining("History");
  }

  @Test
  void unknownModelListsTheValidOnes() {
    assertThat(Model.named("Memory_Slow")).isEqualTo(Model.MEMORY_SLOW);
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Model.named("memroy"))
        .withMessageContainingAll(
            "memroy", "none, memory, memory_slow, mixing, steady, steady_full");
  }
}
