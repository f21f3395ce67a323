package horseshoe.io.setup;

import static horseshoe.io.setup.Setups.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PhysicalUnitsTest {

  @Test
  void aSetupInPhysicalUnitsEqualsItsTwinInCodeUnits() {
    SetupFile physical =
        parse(
            """
            [units];star_mass = "0.5 sun";length = "5.2 au"
            [disc];sigma0 = "300 g/cm2"
            [grid];r_min = "2.08 au";r_max = "13 AU"
            [damping];inner = "2.704 au";outer = "9.984au"
            [[planet]];mass_ratio = "3 earth";radius = "5.2 au"
            [[planet]];mass_ratio = "1 jupiter";radius = "7.8 au"
            [run];stop_radius = "2.6 au"
            """);
    // sigma0 = 300 (5.2 au)² / (0.5 M_sun), in exact arithmetic.
    SetupFile twin =
        parse(
            """
            [disc];sigma0 = 0.0018260087375471454
            [[planet]];mass_ratio = 1.802094e-5
            [[planet]];mass_ratio = 1.9091884e-3;radius = 1.5
            """);

    assertThat(physical.setup()).isEqualTo(twin.setup());
    assertThat(physical.physicsDifferences(twin)).isEmpty();
  }

  /** For the Sun and 1 au: an orbit is a sidereal year, and r₀² Ω₀ is 1 au times 29.785 km/s. */
  @ParameterizedTest
  @CsvSource({
    "run.orbits, 1 kyr, 999.98",
    "planet.taper_orbits, 10 years, 9.9998",
    "disc.nu, 4.4557e14 cm^2/s, 1e-5",
    "disc.nu, 4.4557e10 m2 s-1, 1e-5",
    "disc.sigma0, 88850 kg/m², 1e-3",
    "planet.mass_ratio, 5.9722e24 kg, 3.0035e-6",
    "planet.mass_ratio, 317.83 M_earth, 9.546e-4",
    "planet.radius, 2.2794e8 km, 1.5237"
  })
  void unitsAgreeWithTheSolarSystem(String key, String quantity, double expected) {
    String value = parse("units.length = 1", key + "=" + quantity).value(key).orElseThrow();

    assertThat(Double.parseDouble(value)).isCloseTo(expected, withinPercentage(0.005));
  }

  @Test
  void anOrbitFollowsKeplersThirdLaw() {
    SetupFile file = parse("[units];star_mass = 4;length = \"4 au\";[run];orbits = \"400 yr\"");

    assertThat(file.setup().run().orbits()).isCloseTo(100, withinPercentage(0.005));
  }
}
