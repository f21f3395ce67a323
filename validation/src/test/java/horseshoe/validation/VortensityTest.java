package horseshoe.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.VortensitySample;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VortensityTest {
  private static final Setup HALF = Setup.paper().with(grid(391, 1173));

  /** The value is that of FARGO3D (commit f359328) at t = 0 on this grid. */
  @Test
  void theInitialDiscHasTheVortensityOfFargo3d() {
    VortensitySample sample = sample(HALF, 1, 0, _ -> 1, _ -> 0);
    assertThat(sample.trapped()).isCloseTo(0.00398635910561, within(1e-13));
    assertThat(sample.crossing()).isCloseTo(0.00398635910561, within(1e-13));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1, -3.1})
  void theWindowsFollowThePlanetAndTheCrossingGasIsBehindIt(double azimuth) {
    double plain = sample(HALF, 1, 0, _ -> 1, _ -> 0).crossing();
    VortensitySample sample =
        sample(HALF, 1, azimuth, phi -> 1 + 0.1 * Math.sin(phi - azimuth), _ -> 0);
    double meanSine = (Math.cos(0.2) - Math.cos(0.1)) / 0.1;
    assertThat(sample.crossing() / plain).isCloseTo(1 + 0.1 * meanSine, within(3e-4));
    assertThat(sample.trapped() / plain).isCloseTo(1, within(1e-4));
    assertThat(sample.profile().get(VortensitySample.PROFILE_EDGES.indexOf(0.5)) / plain)
        .isCloseTo(1 + 0.1 * Math.sin(0.55), within(3e-4));
  }

  @Test
  void aRadialSpeedThatGrowsWithAzimuthLowersTheVorticity() {
    double plain = sample(HALF, 1, 0, _ -> 1, _ -> 0).crossing();
    double sheared = sample(HALF, 1, 0, _ -> 1, phi -> 0.01 * Math.sin(phi)).crossing();
    double sigma = HALF.disc().sigmaAt(1);
    assertThat(sigma / sheared - sigma / plain)
        .isCloseTo(-0.01 * Math.cos(0.15), withinPercentage(0.2));
  }

  @ParameterizedTest
  @CsvSource({
    "64, 1, 1",
    "64, 7, 1",
    "64, 13, 0.401",
    "64, 13, 2.499",
    "64, 13, 2.6",
    "2, 8, 1.45"
  })
  void coarseGridsAndWallsStillGiveAboutTheKeplerianValue(int nr, int nphi, double r) {
    Setup setup = Setup.paper().with(grid(nr, nphi));
    VortensitySample sample = sample(setup, r, 0.3, _ -> 1, _ -> 0);
    double keplerian = 2 * setup.disc().sigmaAt(r) * Math.pow(r, 1.5);
    assertThat(sample.crossing()).isCloseTo(keplerian, withinPercentage(10));
    assertThat(sample.profile())
        .hasSize(VortensitySample.PROFILE_EDGES.size() - 1)
        .allSatisfy(value -> assertThat(value).isCloseTo(sample.trapped(), withinPercentage(1e-9)));
  }

  /** With the edge's radius in place of ρ_j, the widening rings would be 10⁻⁴ off. */
  @Test
  void unevenRingsLeaveNoStripes() {
    Setup setup = Setup.following().with(Grid.FOLLOWING.withNphi(8));
    Mesh mesh = setup.mesh().atScale(0.7);
    Fields all = rings(setup.disc(), mesh, _ -> 1, _ -> 0).read(0, mesh.nr());
    var vortensity = new Vortensity(setup.grid(), all);
    for (double r = 0.55; r < 0.9; r += 0.003) {
      assertThat(vortensity.onCircle(r)[0] / exact(setup.disc(), r)).isCloseTo(1, within(2e-5));
    }
  }

  @Test
  void aMeshThatHasShrunkIsCutAtThePlanetsPresentHorseshoeWidth() {
    Setup setup = Setup.following().with(Grid.FOLLOWING.withNphi(32));
    var rings = rings(setup.disc(), setup.mesh().atScale(0.6), _ -> 1, _ -> 0);
    var planet = new PlanetState(1e-5, 0.6, 0, 0, 0);
    VortensitySample sample = Vortensity.sample(setup, 20, rings, planet);
    assertThat(sample.trapped()).isCloseTo(exact(setup.disc(), 0.6), withinPercentage(1e-3));
    double outermost = 0.6 + 2 * HorseshoeScales.of(setup, 0.6).halfWidth();
    for (VortensitySample.Cut cut : VortensitySample.Cut.values()) {
      assertThat(sample.cut(cut).getLast())
          .isCloseTo(exact(setup.disc(), outermost), withinPercentage(1e-3));
    }
    assertThat(Vortensity.sample(setup, 21, rings, planet).cuts()).isEmpty();
  }

  @Test
  void theCutAheadHoldsTheGasThatThePlanetIsMovingTowards() {
    VortensitySample sample = sample(HALF, 1, 0, phi -> 1 + 0.1 * Math.sin(phi), _ -> 0);
    double meanSine = (Math.cos(0.5) - Math.cos(1)) / 0.5;
    double mean = sample.cut(VortensitySample.Cut.MEAN).get(10);
    assertThat(sample.cut(VortensitySample.Cut.AHEAD).get(10) / mean)
        .isCloseTo(1 + 0.1 * meanSine, within(3e-4));
    assertThat(sample.cut(VortensitySample.Cut.BEHIND).get(10) / mean)
        .isCloseTo(1 - 0.1 * meanSine, within(3e-4));
  }

  private static Grid grid(int nr, int nphi) {
    return Grid.of(0.4, 2.5, nr, nphi, Grid.Spacing.LINEAR);
  }

  private static VortensitySample sample(
      Setup setup, double r, double azimuth, DoubleUnaryOperator density, DoubleUnaryOperator vr) {
    var planet = new PlanetState(1e-5, r * Math.cos(azimuth), r * Math.sin(azimuth), 0, 0);
    return Vortensity.sample(setup, 0, rings(setup.disc(), setup.mesh(), density, vr), planet);
  }

  /** Only the rings that are asked for, of a disc with a given azimuthal pattern. */
  private static Vortensity.Rings rings(
      Disc disc, Mesh mesh, DoubleUnaryOperator density, DoubleUnaryOperator vr) {
    return (first, count) -> {
      int cells = count * mesh.nphi();
      var band = new Fields(mesh, first, new double[cells], new double[cells], new double[cells]);
      for (int n = 0; n < cells; n++) {
        double centre = mesh.centre(first + n / mesh.nphi());
        double phi = mesh.phiCentre(n % mesh.nphi());
        band.sigma()[n] = disc.sigmaAt(centre) * density.applyAsDouble(phi);
        band.vr()[n] = vr.applyAsDouble(phi);
        band.vphi()[n] = disc.rotationSpeedAt(centre);
      }
      return band;
    };
  }

  /** Σ/ω of the initial disc, where ω = (1/r) d(r v_φ)/dr. */
  private static double exact(Disc disc, double r) {
    DoubleUnaryOperator spin = x -> x * disc.rotationSpeedAt(x);
    double slope = (spin.applyAsDouble(r + 1e-5) - spin.applyAsDouble(r - 1e-5)) / 2e-5;
    return disc.sigmaAt(r) * r / slope;
  }
}
