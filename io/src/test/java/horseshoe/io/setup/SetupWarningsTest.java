package horseshoe.io.setup;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetupWarningsTest {

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "planet = []",
        "run.stop_radius = 0",
        "grid.spacing = follow",
        "grid.spacing = follow;numerics.cfl = 0.8",
        "grid.spacing = follow;grid.horseshoe_cells = 10",
        "grid.spacing = follow;planet.radius = 3;disc.toomre_q = 20",
        "grid.spacing = follow;planet.mass_ratio = 3e-5;disc.alpha = 1e-3",
        "planet = {radius = 4, mass_ratio = 0.1, migrates = false}",
        "planet.feels_planets = false",
        "gravity.indirect_planet_on_disc = false;[[planet]];feels_planets = false;[[planet]];radius = 1.5"
      })
  void aSoundSetupDrawsNone(String setup) {
    assertThat(warningsOf(setup)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grid.nr = 200                  | grid.nr = 747 gives 10
          grid.nphi = 1                  | in azimuth
          planet.radius = 2              | damping zone
          planet.mass_ratio = 1e-3       | taper_orbits
          disc.toomre_q = 1              | Toomre
          numerics.cfl = 0.9             | unstable
          run.stop_radius = 0.1          | leave the grid
          [[planet]];[[planet]];radius = 9 | off the grid
          [[planet]];feels_planets = false;[[planet]];radius = 1.587 | indirect_planet_on_disc
          """)
  void aPoorChoiceIsNamedWithItsCure(String setup, String warning) {
    assertThat(warningsOf(setup)).anyMatch(text -> text.contains(warning));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          grid.horseshoe_cells = 7            | grid.horseshoe_cells should be at least 10
          numerics.cfl = 0.8;grid.nphi = 2048 | cfl above 0.5
          numerics.cfl = 0.9                  | cfl above 0.8
          planet.eccentricity = 0.02          | an eccentric orbit
          [[planet]];[[planet]];radius = 1.3  | a second planet
          planet.mass_ratio = 5e-5            | opens a gap
          planet.mass_ratio = 2e-4;disc.alpha = 0.1 | a massive planet
          disc.alpha = 0.1;planet = {final_mass_ratio = 5e-5, growth_orbits = 9} | grows so much
          """)
  void aFollowingMeshSaysWhatItDoesNotSuit(String setup, String warning) {
    assertThat(warningsOf("grid.spacing = follow;" + setup))
        .singleElement()
        .asString()
        .contains(warning);
  }

  private static List<String> warningsOf(String setup) {
    return SetupWarnings.of(Setups.parse(setup).setup());
  }
}
