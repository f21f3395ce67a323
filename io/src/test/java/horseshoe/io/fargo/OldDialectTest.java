package horseshoe.io.fargo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.Boundary;
import horseshoe.core.Damping;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OldDialectTest {
  private static final String PARAMETERS =
      """
      Sigma0 2e-4
      AlphaViscosity 1e-4
      PlanetConfig one.cfg
      ThicknessSmoothing 0.6
      MassTaper 5
      Rmin 0.5
      Rmax 2.0
      Nrad 32
      Nsec 64
      RadialSpacing A
      InnerBoundary Rigid
      DT 0.314159265359
      Ninterm 20
      Ntot 40
      """;

  @TempDir private Path folder;

  /** In this dialect the last of two entries wins. */
  private FargoSetup read(String lastLines) throws IOException {
    var scratch = new Scratch(folder);
    scratch.write("one.cfg", "One 1.0 1e-5 0.0 YES NO");
    scratch.write("greedy.cfg", "One 1.0 1e-5 1.0 YES NO");
    return FargoSetup.read(
        scratch.write("a.par", PARAMETERS + lastLines.replace(';', '\n')), List.of());
  }

  @Test
  void aFileOfTheOriginalFargoIsTranslatedWithANoteOnTheScheme() throws IOException {
    FargoSetup converted = read("");
    Setup setup = converted.file().setup();
    assertThat(setup.grid()).isEqualTo(Grid.of(0.5, 2, 32, 64, Grid.Spacing.LINEAR));
    assertThat(setup.disc().viscosity()).isEqualTo(new Viscosity.Alpha(1e-4));
    assertThat(setup.damping()).isEqualTo(Damping.none(setup.grid()));
    assertThat(setup.gravity()).isEqualTo(new Gravity(false, true, true, true));
    assertThat(setup.planet().taperOrbits()).isEqualTo(5);
    assertThat(String.join("\n", converted.notes()))
        .contains("FARGO3D's scheme")
        .doesNotContain("private");
  }

  @Test
  void adsgsEnergyEquationCoolingAndZonesReachTheirKeys() throws IOException {
    Setup setup =
        read("RadialSpacing L;InnerBoundary Open;EnergyEquation Yes;ViscousHeating No;BetaCooling Yes;BetaCoolingTime 20;WaveKillingZones Yes;WKZRmin 0.6;WKZRmax 1.8;DiscardGasIndirectTerm Yes")
            .file()
            .setup();
    assertThat(setup.grid().spacing()).isEqualTo(Grid.Spacing.LOG);
    assertThat(setup.boundary().inner()).isEqualTo(Boundary.Edge.OPEN);
    assertThat(setup.gas().gamma()).isEqualTo(1.4);
    assertThat(setup.gas().coolingBeta()).hasValue(20);
    assertThat(setup.damping()).isEqualTo(Damping.of(0.6, 1.8, 0.3));
    assertThat(setup.gravity()).isEqualTo(new Gravity(false, true, false, false));
  }

  @Test
  void whatThoseCodesHaveAndWeLackIsNamedAtOnce() {
    assertThatThrownBy(
            () ->
                read(
                    "SelfGravity Z;NbPart 100;EnergyEquation Yes;InnerBoundary N;CavityRadius 1;CavityRatio 10;PlanetConfig greedy.cfg"))
        .hasMessageContainingAll(
            "self-gravity", "dust", "viscous heating", "InnerBoundary N", "a cavity", "accretion");
  }

  @Test
  void aBadValueIsNamedAsTheFileSpellsIt() {
    assertThatThrownBy(() -> read("Nsec 0")).hasMessageContaining("line 15: Nsec must be above 0");
  }
}
