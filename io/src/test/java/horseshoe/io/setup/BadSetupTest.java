package horseshoe.io.setup;

import static horseshoe.io.setup.Setups.assertRefused;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadSetupTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [disc];alpah = 1                  | 2 | disc.alpah        | valid key is disc.alpha
          [disk];alpha = 1                  | 2 | disk.alpha        | valid key is disc.alpha
          [grid];alpha = 1                  | 2 | grid.alpha        | valid key is disc.alpha
          orbits = 1                        | 1 | orbits            | valid key is run.orbits
          [grid];rmin = 1                   | 2 | grid.rmin         | valid key is grid.r_min
          [planet];mass = 1                 | 2 | planet.mass       | valid key is planet.mass_ratio
          [planet1];radius = 2              | 2 | planet1.radius    | valid key is planet.radius
          ;[ices]                           | 2 | [ices]            | unknown section
          [[disc]];alpha = 1                | 1 | disc              | one section
          planet = 3                        | 1 | planet            | [[planet]] blocks
          [grid];nr = "many"                | 2 | grid.nr           | must be a number
          [grid];nr = 10.5                  | 2 | grid.nr           | whole number
          [grid];nr = 3                     | 2 | grid.nr           | from 4 to
          [grid];nr = 99999999999999999999  | 2 | grid.nr           | from 4 to
          [grid];nr = [1]                   | 2 | grid.nr           | not a list
          [grid];spacing = "cubic"          | 2 | grid.spacing      | linear, log
          [model1d];model = "best"          | 2 | model1d.model     | memory_slow
          [planet];migrates = 1             | 2 | planet.migrates   | true or false
          title = 2026-01-01                | 1 | title             | must be text
          [disc];alpha = nan                | 2 | disc.alpha        | finite
          [disc];alpha = NaN                | 2 | disc.alpha        | must be a number
          [run];orbits = 1e999              | 2 | run.orbits        | finite
          [disc];alpha = -1e-3              | 2 | disc.alpha        | at least 0
          [planet];eccentricity = 1         | 2 | planet.eccentricity | below 1
          [disc];aspect_ratio = 0,05        | 2 | disc.aspect_ratio | decimal comma
          [run];orbits = "3,000"            | 2 | run.orbits        | thousands
          [disc];alpha =                    | 2 | alpha             | expected a value
          [disc;alpha = 1                   | 1 | [disc             | cannot read
          [disc];alpha = 0;alpha = 1        | 3 | alpha             | already on line 2
          [disc];alpha = 0;ALPHA = 1        | 3 | disc.alpha        | already on line 2
          [planet];[planet]                 | 2 | planet            | [[planet]]
          [disc];alpha = 0;nu = 0           | 3 | disc.alpha = 0 (line 2) | exclude
          [disc];toomre_q = 9;sigma0 = 1    | 3 | disc.toomre_q     | exclude
          [planet];radius = "5 au"          | 2 | planet.radius     | units.length
          [planet];mass_ratio = "5 au"      | 2 | planet.mass_ratio | earth, jupiter
          [disc];alpha = "1 earth"          | 2 | disc.alpha        | plain number
          [planet];radius = 3               | 2 | planet.radius     | outside the grid
          [grid];r_max = 0.9                | 2 | planet.radius = 1 (default) | outside the grid
          [planet];eccentricity = 0.7       | 2 | planet.eccentricity | outside the grid
          [gravity];self = "full"           | 2 | gravity.self      | self-gravity
          [planet];accretion = 1            | 2 | planet.accretion  | does not have
          [gas];cooling_beta = 1            | 2 | gas.cooling_beta  | adiabatic
          [gas];density_floor = 0.01        | 2 | gas.density_floor | above the whole disc
          [dust];[dust]                     | 2 | dust              | [[dust]]
          [[dust]];[[dust]];stokes = 0      | 3 | dust2.stokes      | at least
          [[tracer]];r_min = 2;r_max = 1    | 2 | tracer.r_max      | marks nothing
          [grid];edges = [1, 2, 2, 3, 4]    | 2 | grid.edges        | number 3, that is not above
          [grid];edges = [0.5, 1, 2]        | 2 | grid.edges        | 5 or more
          [grid];edges = [0,5, 1, 2, 3, 4]  | 2 | grid.edges        | decimal comma
          [planet];final_mass_ratio = 1e-4  | 2 | growth_orbits     | time to grow
          [planet];smoothing = 1;smoothing_hill = 1 | 3 | smoothing_hill | exclude
          [[planet]];[[planet]];release_orbits = 1 | 3 | planet1.release_orbits | only the first
          planet = [];numerics.frame = "planet" | 2 | numerics.frame | inertial or fixed
          planet = [];grid.spacing = "follow" | 2 | grid.spacing    | needs a planet
          grid.spacing = "follow";[[dust]]  | 1 | dust.stokes       | cannot carry dust
          grid.spacing = "follow";boundary.inner = "open" | 1 | boundary.inner | open edge
          grid.r_max = 0.9;grid.spacing = "follow" | 1 | grid.r_max | either side of 1
          planet.mass_ratio = 1e-30;grid.spacing = "follow";disc.aspect_ratio = 1e-6 | 1 | mass_ratio | million rings
          [[planet]];[[planet]];mass_ratio = 0 | 2 | planet1.radius | same place
          [grid];r_min = 3                  | 2 | grid.r_min        | inner wall
          [grid];nr = 4;r_min = 0.1         | 2 | grid.r_min        | beyond the star
          [grid];nr = 1e5;nphi = 1e5        | 2 | grid.nphi         | too large
          [damping];inner = 0.3             | 2 | damping.inner     | on the grid
          [damping];outer = 3               | 2 | damping.outer     | on the grid
          [damping];inner = 2;outer = 1.5   | 2 | damping.outer     | before the outer
          [disc];aspect_ratio = 0.9         | 2 | disc.sigma_slope  | equilibrium
          [run];stop_radius = 1             | 2 | run.stop_radius   | end at once
          [[sweep]]                         | 1 | [[sweep]]         | empty
          [[sweep]];disc.alpha = []         | 2 | disc.alpha        | empty
          [[sweep]];"disc.alfa" = [1]       | 2 | disc.alfa         | valid key is disc.alpha
          [[sweep]];disc.alpha = [0,;-1]    | 3 | disc.alpha        | at least 0
          [[sweep]];disc.flaring = [0,5, 1] | 2 | disc.flaring      | decimal comma
          [[sweep]];planet.radius = [1, 9]  | 2 | planet.radius = 9 | outside the grid
          [[sweep]];disc.nu = 0;disc.alpha = 0 | 2 | disc.nu        | exclude
          """)
  void aRefusalNamesTheFileTheLineTheKeyAndTheCause(
      String text, int line, String key, String cause) {
    assertRefused(text)
        .withMessageStartingWith("a.toml, line " + line + ": ")
        .withMessageContainingAll(key, cause);
  }

  @ParameterizedTest
  @CsvSource({
    "disc.alpha, KEY=VALUE",
    "disc.alpha=, must be a number",
    "disc.alpah=1, valid key is disc.alpha",
    "grid.r_max=0.9, outside the grid"
  })
  void aRefusalNamesTheOverride(String override, String cause) {
    assertRefused("[planet];radius = 1", override)
        .withMessageStartingWith("a.toml, --set " + override + ": ")
        .withMessageContaining(cause);
  }

  @Test
  void pastTheStatedLimitsComesARefusal(@TempDir Path folder) throws IOException {
    assertRefused("title = " + "[".repeat(100_000)).withMessageContaining("16 levels");
    assertRefused("a.".repeat(100_000) + "a = 1").withMessageContaining("16 levels");
    assertRefused("[[planet]];".repeat(101)).withMessageContainingAll("line 101", "limit of 100");
    String list = " = [" + "1, ".repeat(200) + "];";
    assertRefused("[[sweep]];disc.alpha" + list + "grid.nr" + list + "grid.nphi" + list)
        .withMessageContainingAll("line 3", "limit of 10000");
    Path large = Files.writeString(folder.resolve("large.toml"), "#".repeat((1 << 20) + 1));
    assertThatThrownBy(() -> SetupFile.read(large, List.of()))
        .hasMessageContainingAll("large.toml", "limit of 1 MiB");
  }
}
