package horseshoe.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import horseshoe.core.BadInputException;
import horseshoe.core.Boundary;
import horseshoe.core.Dust;
import horseshoe.core.Gas;
import horseshoe.core.Gravity;
import horseshoe.core.ModelChoice;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Wind;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class CaveatsTest {
  private static final Setup PLAIN = Setup.paper().with(Setups.until(10, 0.5));

  static List<Arguments> outsideTheTheory() {
    Planet planet = Planet.DEFAULT;
    return List.of(
        arguments("dust", PLAIN.withDusts(List.of(Dust.DEFAULT))),
        arguments(
            "adiabatic",
            PLAIN.withGas(Gas.DEFAULT.withEquationOfState(Gas.EquationOfState.ADIABATIC))),
        arguments(
            "no entropy term", PLAIN.with(ModelChoice.DEFAULT.withChiAlpha(OptionalDouble.of(1)))),
        arguments("open edges", PLAIN.withBoundary(Boundary.DEFAULT.withInner(Boundary.Edge.OPEN))),
        arguments("Hill smoothing", PLAIN.with(planet.withSmoothingHill(OptionalDouble.of(2)))),
        arguments("Hill sphere", PLAIN.with(planet.withExcludeHill(true))),
        arguments(
            "subtract_mean_density", PLAIN.with(Gravity.DEFAULT.withSubtractMeanDensity(false))),
        arguments("deep gap", PLAIN.with(planet.withMassRatio(6e-5))),
        arguments("Toomre", PLAIN.with(Setups.disc(0.05, 0.5, 0.5, 0.9, 1e-5))),
        arguments("libration time", PLAIN.with(Setups.disc(0.05, 0.5, 0.5, 8, 1e-2))),
        arguments(
            "thermal mass",
            PLAIN
                .with(ModelChoice.DEFAULT.withShockDistance(0))
                .with(planet.withFinalMassRatio(OptionalDouble.of(1e-3)).withGrowthOrbits(20))));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("outsideTheTheory")
  void whatTheModelsLeaveOutIsNamed(String words, Setup setup) {
    assertThat(caveats(setup)).singleElement().asString().contains(words);
  }

  @Test
  void thePapersCaseNeedsNoCaveatEvenWithAWind() {
    assertThat(caveats(PLAIN.withWind(new Wind(-1e-5)))).isEmpty();
  }

  @Test
  void aSetupWithoutAPlanetOrItsSofteningHasNoTrack() {
    assertThatThrownBy(() -> caveats(PLAIN.withPlanets(List.of())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("no planet");
    assertThatThrownBy(() -> caveats(PLAIN.with(Planet.DEFAULT.withSmoothing(0))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("planet.smoothing");
  }

  private static List<String> caveats(Setup setup) {
    return Caveats.of(setup, List.of(Track.of(setup, TrackModel.KINEMATIC)));
  }
}
