package horseshoe.io.setup;

import static horseshoe.io.setup.Setups.assertRefused;
import static horseshoe.io.setup.Setups.parse;
import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Boundary;
import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Dust;
import horseshoe.core.Gas;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.ModelChoice;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Tracer;
import horseshoe.core.Viscosity;
import horseshoe.core.Wind;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SetupFileTest {

  @Test
  void anEmptyFileIsThePapersCase() {
    assertThat(parse("").setup()).isEqualTo(Setup.paper());
    assertThat(parse("").notes()).isEmpty();
  }

  @Test
  void everyKeyReachesItsOwnPlace() {
    SetupFile file =
        parse(
            """
            title = "t"
            disc = {aspect_ratio = 0.1, flaring = 0.2, sigma_slope = 0.3, sigma0 = 0.4, nu = 0.5}
            grid = {r_min = 0.6, r_max = 7, nr = 80, nphi = 9, spacing = "log"}
            damping = {inner = 0.7, outer = 6, time = 5}
            gravity = {subtract_mean_density = false, indirect_disc_on_disc = true}
            numerics = {cfl = 0.25, frame = "inertial"}
            run = {orbits = 11, stop_radius = 0.8, samples_per_orbit = 12, snapshot_orbits = 13}
            model1d = {model = "mixing", memory_factor = 14}
            [[planet]];mass_ratio = 0.01;radius = 2;eccentricity = 0.15;migrates = false
            taper_orbits = 16;smoothing = 0.17
            [[planet]];feels_planets = false
            """,
            "gravity.indirect_planet_on_disc=false");

    assertThat(file.setup())
        .isEqualTo(
            Setup.paper()
                .withTitle("t")
                .withDisc(new Disc(0.1, 0.2, 0.3, 0.4, new Viscosity.Constant(0.5)))
                .withGrid(Grid.of(0.6, 7, 80, 9, Grid.Spacing.LOG))
                .withDamping(Damping.of(0.7, 6, 5))
                .withPlanets(
                    List.of(
                        Planet.DEFAULT
                            .withMassRatio(0.01)
                            .withRadius(2)
                            .withEccentricity(0.15)
                            .withMigrates(false)
                            .withTaperOrbits(16)
                            .withSmoothing(0.17),
                        Planet.DEFAULT.withFeelsPlanets(false)))
                .withGravity(new Gravity(false, false, true, true))
                .withNumerics(Numerics.DEFAULT.withCfl(0.25).withFrame(Numerics.Frame.INERTIAL))
                .withRun(new RunPlan(11, 0.8, 12, 13))
                .withModel1d(ModelChoice.DEFAULT.withModel("mixing").withMemoryFactor(14)));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          [grid];nr = 3e3                    | grid.nr=3000
          [grid];nr = 3000.0                 | grid.nr=3000
          [grid];nr = " 3_000 "              | grid.nr=3000
          [GRID];Spacing = "LOG"             | grid.spacing=log
          [grid];spacing = log # bare        | grid.spacing=log
          [grid];spacing\u00a0= “log”        | grid.spacing=log
          grid.nr = 100;[Grid];nphi = 2346   | grid.nr=100
          "grid.nr" = 100                    | GRID.NR = "100"
          [disc];alpha = 1d-4                | disc.alpha=0.0001
          [disc];flaring = .25               | disc.flaring=0.25
          [disc];flaring = −1                | disc.flaring=-1
          [planet];migrates = False          | planet.migrates=false
          [[Planet]];migrates = "FALSE"      | planet0.migrates=false
          [run];orbits = "30 orbits"         | run.orbits=30
          title = "1.10 = a # b"             | title=1.10 = a # b
          """)
  void otherSpellingsGiveTheCleanResult(String written, String override) {
    assertThat(parse(written).setup())
        .isEqualTo(parse("", override).setup())
        .isNotEqualTo(Setup.paper());
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ar-EG"})
  void theLocaleChangesNothing(String tag) {
    String text = "[DISC];ASPECT_RATIO = 0.07;[GRID];SPACING = \"LINEAR\";R_MIN = 0.7";
    String expected = parse(text).resolvedText();
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      assertThat(parse(text).resolvedText()).isEqualTo(expected);
      assertRefused("title = \"\";title = \"\"").withMessageContainingAll("line 2", "line 1");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void everyKeyOfFurtherPhysicsReachesItsOwnPlace() {
    Setup setup =
        parse(
                """
                gas = {equation_of_state = "adiabatic", gamma = 1.5, cooling_beta = 2, density_floor = 1e-9}
                wind.speed = -1e-4;damping.energy = false
                boundary = {outer = "open", density = "mirror"}
                numerics = {frame = "fixed", frame_rate = 3, time_order = 2}
                grid = {edges = [0.4, 0.5, 0.9, 1.2, 2.5], nphi = 7}
                [[dust]];stokes = 4;feedback = false;[[dust]];dust_to_gas = 5;diffusion = false
                [[tracer]];r_min = 0.6;r_max = 0.8
                [planet];smoothing_hill = 6;exclude_hill = true;release_orbits = 7
                release_radius = 0.9;final_mass_ratio = 1e-4;growth_orbits = 8
                """)
            .setup();

    assertThat(setup)
        .isEqualTo(
            Setup.paper()
                .withGas(new Gas(Gas.EquationOfState.ADIABATIC, 1.5, OptionalDouble.of(2), 1e-9))
                .withWind(new Wind(-1e-4))
                .with(Damping.DEFAULT.withEnergy(false))
                .withBoundary(
                    Boundary.DEFAULT
                        .withOuter(Boundary.Edge.OPEN)
                        .withDensity(Boundary.Density.MIRROR))
                .with(new Numerics(0.44, Numerics.Frame.FIXED, 3, 2, false))
                .with(Grid.listed(List.of(0.4, 0.5, 0.9, 1.2, 2.5), 7))
                .withDusts(List.of(new Dust(4, 0.01, false, true), new Dust(0.01, 5, true, false)))
                .withTracers(List.of(new Tracer(0.6, 0.8)))
                .with(
                    Planet.DEFAULT
                        .withSmoothingHill(OptionalDouble.of(6))
                        .withExcludeHill(true)
                        .withReleaseOrbits(7)
                        .withReleaseRadius(OptionalDouble.of(0.9))
                        .withFinalMassRatio(OptionalDouble.of(1e-4))
                        .withGrowthOrbits(8)));
    String resolved = SetupFile.of(setup, "given", List.of()).resolvedText();
    assertThat(SetupFile.parse(resolved, "resolved", List.of()).setup()).isEqualTo(setup);
  }

  @Test
  void aFollowingMeshBringsItsOwnDefaultsAndCountsItsRings() {
    SetupFile file = parse("[grid];nr = 50", "grid.spacing=follow");

    assertThat(file.setup()).isEqualTo(Setup.following());
    assertThat(file.notes()).singleElement().asString().startsWith("grid.nr is ignored");
    assertThat(file.with(List.of("grid.horseshoe_cells=21")).setup().grid().nr())
        .isGreaterThan(file.setup().grid().nr());
  }

  @Test
  void aDiscWithoutPlanetsHasAnInertialFrameAndReadsBack() {
    SetupFile file = parse("planet = []");

    assertThat(file.setup().planets()).isEmpty();
    assertThat(file.setup().numerics().frame()).isEqualTo(Numerics.Frame.INERTIAL);
    assertThat(parse("[planet];radius = 2", "planet=[]").setup()).isEqualTo(file.setup());
    assertThat(SetupFile.parse(file.resolvedText(), "", List.of()).setup()).isEqualTo(file.setup());
  }

  @Test
  void aCompanionMayLieOffTheGrid() {
    assertThat(parse("[[planet]];[[planet]];radius = 9").setup().planets()).hasSize(2);
    assertThat(parse("[planet];radius = 0.1;migrates = false").setup().run().stopRadius()).isZero();
  }

  @Test
  void dustsAreNumberedFromOneAsTheirFieldsAre() {
    assertThat(parse("", "dust1.stokes=1", "dust2.stokes=2").setup().dusts())
        .extracting(Dust::stokes)
        .containsExactly(1.0, 2.0);
    assertRefused("", "dust0.stokes=1").withMessageContaining("the first dust is dust1");
  }

  @Test
  void anExampleMayBePastedWithItsFences() {
    assertThat(parse("```toml;[grid];nr = 9;```").setup().grid().nr()).isEqualTo(9);
  }

  @Test
  void anOverrideReplacesEvenABadValue() {
    assertThat(parse("[grid];nr = -1", "grid.nr=10", "grid.nr=20").setup().grid().nr())
        .isEqualTo(20);
  }

  @Test
  void anOverrideTakesThePlaceOfItsRival() {
    SetupFile file = parse("[disc];alpha = 1e-3;sigma0 = 1e-3", "disc.nu=1e-6", "disc.toomre_q=4");

    assertThat(file.setup()).isEqualTo(parse("[disc];nu = 1e-6;toomre_q = 4").setup());
    assertThat(file.notes()).contains("disc.nu takes the place of disc.alpha");
    assertThat(file.with(List.of("disc.alpha=0")).setup().disc().viscosity())
        .isEqualTo(new Viscosity.Alpha(0));
    assertRefused("", "disc.nu=1e-6", "disc.alpha=1e-3").withMessageContaining("exclude");
  }

  @Test
  void anOverrideReachesOrAddsALaterPlanet() {
    Setup two = parse("[[planet]];[[planet]];radius = 1.5").setup();

    assertThat(parse("[[planet]];[[planet]]", "planet1.radius=1.5").setup()).isEqualTo(two);
    assertThat(parse("", "planet[1].radius=1.5").setup()).isEqualTo(two);
    assertRefused("", "planet2.radius=1.5").withMessageContaining("there is no planet2");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "grid.nphi=1",
        "grid.nphi=7",
        "planet.mass_ratio=0",
        "disc.alpha=0",
        "disc.nu=0",
        "damping.inner=0.4",
        "damping.outer=2.5",
        "run.stop_radius=0"
      })
  void limitingCasesAreAllowedAsWritten(String override) {
    String[] keyAndValue = override.split("=", 2);

    assertThat(parse("", override).value(keyAndValue[0])).contains(keyAndValue[1]);
  }

  @Test
  void defaultsThatAreOffANarrowGridMoveOntoIt() {
    SetupFile file = parse("[grid];r_min = 0.8;r_max = 1.25");

    // (1.25 / 0.8)^(1/7) = 1.06583
    assertThat(file.setup().damping()).isEqualTo(Damping.of(0.8527, 1.173, 0.3));
    assertThat(file.setup().run().stopRadius()).isEqualTo(0.8527);
    assertThat(file.notes()).hasSize(3);
  }

  @Test
  void defaultsThatSuitAnotherGridStay() {
    SetupFile file = parse("[grid];r_min = 0.5;r_max = 4");

    assertThat(file.setup().damping()).isEqualTo(Setup.paper().damping());
    assertThat(file.notes()).isEmpty();
  }

  @Test
  void aDefaultZoneGivesWayToAPlanet() {
    Setup setup = parse("[grid];r_min = 1.5;r_max = 15;[planet];radius = 5.2").setup();

    assertThat(5.2).isStrictlyBetween(setup.damping().inner(), setup.damping().outer());
  }

  @Test
  void physicsDifferencesAreNamedByTheKeysThatChanged() {
    SetupFile paper = parse("");

    assertThat(paper.physicsDifferences(parse("title = \"x\";run.orbits = 1;model1d.model = none")))
        .isEmpty();
    assertThat(paper.physicsDifferences(parse("", "disc.sigma0=" + 0.05 / (Math.PI * 8))))
        .isEmpty();
    assertThat(paper.physicsDifferences(parse("disc.aspect_ratio = 0.1;grid.nr = 9")))
        .containsExactly("disc.aspect_ratio", "grid.nr");
    assertThat(paper.physicsDifferences(parse("disc.toomre_q = 9;disc.nu = 0")))
        .containsExactly("disc.toomre_q", "disc.alpha", "disc.nu");
    assertThat(paper.physicsDifferences(parse("", "planet1.radius=1.5")))
        .contains("planet1.radius");
  }
}
