package horseshoe.io.fargo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.BadInputException;
import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import horseshoe.io.setup.SetupFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FargoSetupTest {
  static final String PARAMETERS =
      """
      Setup mine
      AspectRatio 0.04
      Sigma0 1e-3
      SigmaSlope 1
      FlaringIndex 0.25
      Alpha 1e-4
      DampingZone 1.331
      TauDamp 0.5
      PlanetConfig one.cfg
      ThicknessSmoothing 0.4
      IndirectTerm yes
      Nx 300
      Ny 100
      Xmin -3.141592653589793
      Xmax 3.141592653589793
      Ymin 0.5
      Ymax 2.42
      Spacing Log
      Frame G
      CFL 0.4
      DT 0.314159
      Ninterm 40
      Ntot 2000
      """;

  private static final String STOCK_FLAGS = "-DX -DY -DCYLINDRICAL -DISOTHERMAL -DPOTENTIAL";

  private Scratch scratch;

  @BeforeEach
  void writeThePlanet(@TempDir Path folder) throws IOException {
    scratch = new Scratch(folder);
    scratch.write("one.cfg", "Planet 1.0 3e-6 0 YES NO\n");
  }

  /** The first of two entries wins, so these lines override the standard ones. */
  private FargoSetup read(String firstLines, String... overrides) throws IOException {
    Path file = scratch.write("in/a.par", firstLines.replace(';', '\n') + "\n" + PARAMETERS);
    return FargoSetup.read(file, List.of(overrides));
  }

  private Setup setup(String firstLines) throws IOException {
    return read(firstLines).file().setup();
  }

  private String notes(String firstLines) throws IOException {
    return String.join("\n", read(firstLines).notes());
  }

  @Test
  void eachParameterReachesItsKey() throws IOException {
    Setup setup = setup("Eccentricity 0.1;MassTaper 31.4159");
    assertThat(setup.disc()).isEqualTo(new Disc(0.04, 0.25, 1, 1e-3, new Viscosity.Alpha(1e-4)));
    assertThat(setup.grid()).isEqualTo(Grid.of(0.5, 2.42, 100, 300, Grid.Spacing.LOG));
    assertThat(setup.planets())
        .containsExactly(
            Planet.DEFAULT
                .withMassRatio(3e-6)
                .withEccentricity(0.1)
                .withTaperOrbits(5)
                .withSmoothing(0.4)
                .withFeelsPlanets(false));
    assertThat(setup.numerics()).isEqualTo(Numerics.DEFAULT.withCfl(0.4));
    assertThat(setup.run()).isEqualTo(new RunPlan(100, 0, 20, 2));
  }

  @Test
  void dampingZoneIsARatioOfPeriods() throws IOException {
    Damping damping = setup("").damping();
    assertThat(damping.inner()).isCloseTo(0.5 * 1.21, within(1e-14));
    assertThat(damping.outer()).isCloseTo(2.42 / 1.21, within(1e-14));
    Setup undamped = setup("DampingZone 0.9");
    assertThat(undamped.damping()).isEqualTo(Damping.none(undamped.grid()));
  }

  @Test
  void orbitalRadiusStretchesTheOrbitTheMeshAndTheTimesOnce() throws IOException {
    Setup setup = setup("OrbitalRadius 4;SemiMajorAxis 1.5;PlanetMass 1e-4;DT 0.0785398163397");
    assertThat(setup.planet().radius()).isEqualTo(6);
    assertThat(setup.planet().massRatio()).isEqualTo(1e-4);
    assertThat(setup.grid().rMin()).isEqualTo(2);
    assertThat(setup.run()).isEqualTo(new RunPlan(200, 0, 10, 4));

    Setup ofARun = setup("RealType float64;OrbitalRadius 2");
    assertThat(ofARun.planet().radius()).isEqualTo(2);
    assertThat(ofARun.grid().rMin()).isEqualTo(0.5);
  }

  @Test
  void theHillSphereAndTheReleaseReachTheirKeys() throws IOException {
    String lines =
        "ThicknessSmoothing 0;RocheSmoothing 2;ExcludeHill yes;ReleaseDate 6.28318;ReleaseRadius 1.2";
    Planet planet = setup(lines).planet();
    assertThat(planet.smoothingHill()).hasValue(2);
    assertThat(planet.excludeHill()).isTrue();
    assertThat(planet.releaseOrbits()).isEqualTo(1);
    assertThat(planet.releaseRadius()).hasValue(1.2);
  }

  @Test
  void excludeHillWithoutHillcutLeavesNoForceAsInFargo3d() throws IOException {
    scratch.write("setups/mine/mine.opt", "FARGO_OPT += " + STOCK_FLAGS + " -DGASINDIRECTTERM");
    assertThat(setup("ExcludeHill yes").planet().migrates()).isFalse();
    assertThat(setup("ExcludeHill yes").gravity().indirectDiscOnPlanet()).isFalse();
    assertThat(notes("ExcludeHill yes")).contains("no HILLCUT");
  }

  @Test
  void eachFrameHasItsTwin() throws IOException {
    assertThat(setup("Frame F").numerics().frame()).isEqualTo(Numerics.Frame.INERTIAL);
    assertThat(setup("Frame C").numerics().frame()).isEqualTo(Numerics.Frame.PLANET);
    Numerics turning = setup("Frame F;OmegaFrame 0.9").numerics();
    assertThat(turning.frame()).isEqualTo(Numerics.Frame.FIXED);
    assertThat(turning.frameRate()).isEqualTo(0.9);
  }

  @Test
  void aCompanionMayLieOffTheGrid() throws IOException {
    assertThat(setup("SemiMajorAxis 9").planet().radius()).isEqualTo(9);
  }

  @Test
  void aPlanetFileOfPublicFargo3dNeedNotBeThere() throws IOException {
    Planet saturn = setup("PlanetConfig planets/MobileSaturn.cfg").planet();
    assertThat(saturn.massRatio()).isEqualTo(3e-4);
    assertThat(saturn.migrates()).isTrue();
    assertThat(notes("PlanetConfig planets/jupiter.cfg")).contains("is not found");
    scratch.write("planets/jupiter.cfg", "Mine 1.0 2e-3 0 NO NO");
    assertThat(setup("PlanetConfig planets/jupiter.cfg").planet().massRatio()).isEqualTo(2e-3);
  }

  @Test
  void aCustomMeshComesFromTheEdgesThatItsRunWrote() throws IOException {
    scratch.write("out/domain_y.dat", "0.45\n0.5\n0.6\n0.9\n1.1\n2.42\n3");
    scratch.write("out/domain_x.dat", "-3.14159265\n0\n3.14159265");
    assertThat(setup("Spacing N;Ny 4;Nx 2;OutputDir @out").grid())
        .isEqualTo(Grid.listed(List.of(0.5, 0.6, 0.9, 1.1, 2.42), 2));
  }

  @Test
  void allThatIsLackingIsNamedAtOnceAndBeforeABadValue() {
    assertThatThrownBy(() -> read("Noise 0.01;Spacing N;Inclination 0.1;SelfGravity yes;Sigma0 x"))
        .hasMessageContainingAll("noise", "custom mesh", "inclined", "self-gravity");
  }

  @Test
  void gammaWithoutABuildNeedsTheUsersWord() throws IOException {
    Setup setup = read("Gamma 1.3", "gas.equation_of_state=adiabatic").file().setup();
    assertThat(setup.gas().gamma()).isEqualTo(1.3);
    assertThat(setup.damping().energy()).isFalse();
  }

  @Test
  void onlyARunWritesOneForYes() throws IOException {
    assertThat(setup("IndirectTerm 1").gravity().indirectPlanetOnDisc()).isFalse();
    assertThat(notes("IndirectTerm 1")).contains("IndirectTerm 1 is read as no");
    assertThat(setup("RealType float64;IndirectTerm 1").gravity().indirectPlanetOnDisc()).isTrue();
  }

  @Test
  void theStockSetupFillsInWhatIsOmittedAndSaysSo() throws IOException {
    Path file = scratch.write("b.par", "Setup fargo\nPlanetConfig one.cfg");
    FargoSetup converted = FargoSetup.read(file, List.of());
    assertThat(converted.file().setup().disc().viscosity()).isEqualTo(new Viscosity.Constant(1e-5));
    assertThat(converted.file().setup().numerics().frame())
        .isEqualTo(Numerics.Frame.GUIDING_CENTRE);
    assertThat(converted.notes()).anyMatch(note -> note.contains("Nu 1e-5"));
    assertThat(setup("Setup fargo").disc().viscosity()).isEqualTo(new Viscosity.Alpha(1e-4));
  }

  @Test
  void eachAssumptionComesWithTheOverrideThatChangesIt() throws IOException {
    assertThat(setup("").gravity()).isEqualTo(new Gravity(false, true, false, false));
    String[] offered =
        Pattern.compile("--set (\\S+)")
            .matcher(notes(""))
            .results()
            .map(match -> match.group(1))
            .toArray(String[]::new);
    Setup changed = read("", offered).file().setup();
    assertThat(changed.gravity()).isEqualTo(new Gravity(true, true, true, true));
    assertThat(changed.damping().inner()).isEqualTo(changed.grid().rMin());
    assertThat(changed.damping().outer()).isEqualTo(changed.grid().rMax());
  }

  @Test
  void theSetupsSourceGivesFlagsAndDefaultsAndASummaryOverrulesIt() throws IOException {
    scratch.write("setups/mine/mine.opt", "FARGO_OPT += " + STOCK_FLAGS + " -DBM08");
    scratch.write("setups/mine/mine.par", "Eccentricity 0.2");

    Setup setup = setup("");
    assertThat(setup.gravity()).isEqualTo(new Gravity(true, true, false, false));
    assertThat(setup.damping()).isEqualTo(Damping.none(setup.grid()));
    assertThat(setup.planet().eccentricity()).isEqualTo(0.2);
    assertThat(notes("")).contains("mine.opt").doesNotContain("assumed no");

    writeSummary(STOCK_FLAGS + " -DGASINDIRECTTERM");
    assertThat(setup("OutputDir @outputs/a").gravity())
        .isEqualTo(new Gravity(false, true, true, true));
    assertThat(notes("OutputDir @outputs/a"))
        .contains("differs from that run in BM08, GASINDIRECTTERM");
  }

  private void writeSummary(String flags) throws IOException {
    scratch.write(
        "outputs/a/summary4.dat",
        "SETUP 'mine' of FARGO3D\nCOMPILATION OPTION SECTION:\n====\n" + flags + "\n");
  }

  @Test
  void displayKeysPassQuietlyAndPrivateKeysAreListedOnce() throws IOException {
    assertThat(notes("PlotLog yes;Cmap jet;vmin 0;MyKnob 1;MYKNOB 2;Other a"))
        .containsOnlyOnce("MyKnob, Other")
        .doesNotContain("MYKNOB", "PlotLog", "Cmap", "vmin");
  }

  @Test
  void includedFilesNestAndTheFirstEntryWins() throws IOException {
    scratch.write("in/outer.par", "Ny 50\nInclude in/inner.par\nNx 60");
    scratch.write("in/inner.par", "Ny 51\nNx 61");
    Grid grid = setup("include outer.par").grid();
    assertThat(List.of(grid.nr(), grid.nphi())).containsExactly(50, 61);
  }

  @Test
  void withoutAPlanetFileThereIsNoPlanetAndNoFrameToFollowIt() throws IOException {
    assertThat(setup("PlanetConfig NONE").planets()).isEmpty();
    assertThat(setup("PlanetConfig NONE").numerics().frame()).isEqualTo(Numerics.Frame.INERTIAL);
  }

  @Test
  void theCommentedFileReadsBackAsTheSameSetup() throws IOException {
    FargoSetup converted = read("Frame C;Odd\u001bKey 1", "run.orbits=7");
    assertThat(converted.commentedText()).contains("# - assumed no BM08");
    assertThat(SetupFile.parse(converted.commentedText(), "a.toml", List.of()).setup())
        .isEqualTo(converted.file().setup());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Nz 20                  | 3D (Nz 20 in
          Gamma 1.4              | asks for an energy equation (Gamma 1.4 in
          SelfGravity yes        | self-gravity
          Spacing N              | a custom mesh
          Xmax 1                 | not the full circle
          Coordinates cartesian  | other than cylindrical
          Ymax 3e13              | units other than
          Inclination 0.1        | an inclined orbit
          Noise 0.01             | noise
          Sigma0 1d-3            | a.par, line 1: Sigma0 must be a number
          ;AspectRatio 0,05      | a.par, line 2: AspectRatio must be a number
          Ymin nan               | a.par, line 1: Ymin must be a number
          DT                     | a.par, line 1: DT must be a number
          Nx 12.5                | a.par, line 1: Nx must be a whole number
          Nu 1e-5                | a.par, line 1: Nu must be 0 when Alpha is not
          PlanetConfig gone.cfg  | a.par, line 1: PlanetConfig must name a file
          PlanetConfig a.par     | a.par, line 1: a planet needs six columns
          Include gone.par       | a.par, line 1: Include must name a file
          Include a.par          | a.par, line 1: Include a.par loops
          Eccentricity 1.2       | a.par, line 1 (Eccentricity 1.2): planet.eccentricity must be
          ;Ymin 3                | a.par, line 2 (Ymin 3)
          DampingZone 9          | a.par, line 1 (DampingZone 9)
          PlanetMass 7           | a.par, line 1 (PlanetMass 7)
          DustSize 1             | dust of a kind of its own (DustSize 1 in
          """)
  void whatCannotBeRunIsRefusedByName(String lines, String message) {
    assertThatThrownBy(() -> read(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource({
    "-DZ, 3D",
    "-DNFLUIDS=3, no DRAGFORCE",
    "-DNFLUIDS=2 -DDRAGFORCE -DCONSTANTDRAG, a drag on dust other than",
    "-DNFLUIDS=2 -DDRAGFORCE -DSTOKESNUMBER -DDUSTSIZE, dust of a kind of its own",
    "-DDUST, dust of a kind of its own",
    "-DSELF_GRAVITY, self-gravity",
    "-DADIABATIC -DBETA_COOLING, cooling",
    "-DACCRETION, accretion",
    "-DPOLYTROPIC, a polytropic gas",
    "-DMHD, magnetic fields",
    "-DNODEFAULTSTAR, a binary",
    "-DCGS, units"
  })
  void aBuildWithOtherPhysicsIsRefusedByName(String flag, String physics) throws IOException {
    writeSummary(STOCK_FLAGS + " " + flag);
    assertThatThrownBy(() -> read("OutputDir outputs/a"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll(physics, "summary4.dat");
  }
}
