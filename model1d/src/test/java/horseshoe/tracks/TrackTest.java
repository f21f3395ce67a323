package horseshoe.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Disc;
import horseshoe.core.Planet;
import horseshoe.core.RunFailedException;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.core.Viscosity;
import horseshoe.core.Wind;
import horseshoe.model1d.Model;
import horseshoe.tracks.Track.Ending;
import horseshoe.tracks.Track.Point;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class TrackTest {

  /** Without viscosity only the Lindblad torque acts, and ṙ = A r^(3/2 − β − 2f). */
  @ParameterizedTest
  @CsvSource({
    "0.5, 1, 1, 0.5, 0.5",
    "0.5, 1, 1.7, 0.3, 0.3",
    "0, 0.5, 1, 0.05, 0.05",
    "0.5, 1, 1, 0, 0.001",
    "1.5, 1, 0.8, 0.5, 1.6"
  })
  void lindbladMigrationArrivesOnTimeInwardAndOutward(
      double flaring, double beta, double start, double stopRadius, double end) {
    Disc disc = Setups.disc(0.05, flaring, beta, 8, 0);
    Setup setup =
        Setup.paper()
            .with(disc)
            .with(Setups.planet(1e-5, start))
            .with(Setups.until(1e9, stopRadius));
    double lindblad = -(2.5 + 1.7 * (1 - 2 * flaring) - 0.1 * beta) * Math.pow(0.4 / 0.6, 0.71);
    double rateAtOne = 2 * lindblad * 1e-5 * disc.sigma0() / (0.05 * 0.05);
    double power = beta + 2 * flaring - 0.5;
    double time =
        power == 0
            ? Math.log(end / start) / rateAtOne
            : (Math.pow(end, power) - Math.pow(start, power)) / (power * rateAtOne);

    Track track = Track.of(setup, TrackModel.NONE);

    assertThat(track.ending()).isEqualTo(Ending.STOP);
    assertThat(track.last().radius()).isEqualTo(end);
    assertThat(track.last().orbits()).isCloseTo(time / Units.ORBIT, withinPercentage(0.03));
  }

  @Property(seed = "6", tries = 12)
  void halvingTheStepHalvesTheError(
      @ForAll Model model,
      @ForAll @DoubleRange(min = 0.5, max = 1.2) double beta,
      @ForAll @DoubleRange(min = -5.5, max = -4.5) double logAlpha) {
    Setup setup = Setups.paper(beta, Math.pow(10, logAlpha)).with(Setups.until(600, 0.5));
    double[] radii = new double[3];
    for (int n = 0; n < radii.length; n++) {
      radii[n] =
          new TrackIntegrator(setup, TrackModel.named(model.label()), 0.4, 0.25 / (1 << n))
              .integrate()
              .last()
              .radius();
    }

    // Steps land on whole orbits, so their mean length halves only roughly.
    assertThat((radii[0] - radii[1]) / (radii[1] - radii[2])).isCloseTo(2, within(0.3));
  }

  @ParameterizedTest
  @EnumSource
  void trackFromAnotherRadiusIsTheSameTrackInOtherUnits(TrackModel model) {
    Disc near = Setups.disc(0.05, 0.5, 0.5, 8, 1e-4);
    Disc far = new Disc(0.05 / 2, 0.5, 0.5, near.sigma0() / 8, near.viscosity());
    Setup setup = Setup.paper().with(near).with(Setups.until(500, 0.5));
    Setup scaled = Setup.paper().with(far).with(Setups.planet(1e-5, 4)).with(Setups.until(4000, 2));

    Point expected = Track.of(setup, model).last();
    Point actual = Track.of(scaled, model).last();

    assertThat(actual.radius() / 4).isCloseTo(expected.radius(), within(2e-5));
    assertThat(actual.vortensityRatio()).isCloseTo(expected.vortensityRatio(), within(2e-5));
  }

  @Test
  void uniformViscosityActsAsTheAlphaThatEqualsIt() {
    // ν = α h² √r is uniform for a flaring of −¼.
    Disc alpha = Setups.disc(0.05, -0.25, 1, 8, 1e-4);
    Disc nu = new Disc(0.05, -0.25, 1, alpha.sigma0(), new Viscosity.Constant(1e-4 * 0.05 * 0.05));
    Setup setup = Setup.paper().with(Setups.until(500, 0.5));

    assertThat(Track.of(setup.with(nu), TrackModel.MEMORY).last().radius())
        .isCloseTo(Track.of(setup.with(alpha), TrackModel.MEMORY).last().radius(), within(1e-9));
  }

  @Test
  void memorySpeedsUpAPlanetThatMovesOutToHigherInverseVortensity() {
    Setup setup = Setups.paper(-2, 1e-3).with(Setups.until(100, 0.5));
    Point withMemory = Track.of(setup, TrackModel.MEMORY).last();

    assertThat(withMemory.vortensityRatio()).isLessThan(1);
    assertThat(Track.of(setup, TrackModel.NONE).last().radius())
        .isStrictlyBetween(1.0, withMemory.radius());
  }

  @Test
  void thereIsAPointAtEachOrbitAndAtTheEnd() {
    Track track = Track.of(Setup.paper().with(Setups.until(3.5, 0.5)), TrackModel.MEMORY);

    assertThat(track.points()).extracting(Point::orbits).containsExactly(0.0, 1.0, 2.0, 3.0, 3.5);
  }

  @Test
  void heldOrMasslessPlanetStaysAndIsSaidTo() {
    for (Planet planet :
        List.of(Planet.DEFAULT.withRadius(1.2).withMigrates(false), Setups.planet(0, 1.2))) {
      Setup setup = Setup.paper().with(planet);
      Track track = Track.of(setup, TrackModel.MEMORY);

      assertThat(track.last()).isEqualTo(new Point(3000, 1.2, 0, Double.NaN));
      assertThat(Caveats.of(setup, List.of(track))).singleElement().asString().contains("stays");
    }
  }

  @Test
  void steadyModelStallsInAnInviscidDiscAndIsSaidTo() {
    Setup setup = Setups.paper(0.5, 0).with(Setups.until(5, 0.5));
    Track track = Track.of(setup, TrackModel.STEADY);

    assertThat(track.last()).isEqualTo(new Point(5, 1, 0, Double.NaN));
    assertThat(Caveats.of(setup, List.of(track))).singleElement().asString().contains("stall");
  }

  @Test
  void planetThatOutgrowsTheThermalMassOnItsWayIsWarnedOf() {
    // h³ = 1.25e-4 r^(3/2) falls to 8e-5 at r = 0.743.
    Setup setup = Setups.paper(1.5, 1e-4).with(Setups.planet(8e-5, 1));

    assertThat(Caveats.of(setup, List.of(Track.of(setup, TrackModel.NONE))))
        .singleElement()
        .asString()
        .contains("thermal mass", "r = 0.74");
  }

  @Test
  void discThatItsEdgesFeedWithoutBoundFailsWithAReason() {
    Setup setup = Setup.paper().with(Setups.disc(0.3, 0.5, -1, 8, 1));
    var disc = new ViscousDisc(setup.disc(), Wind.DEFAULT, 1, Units.ORBIT);

    assertThatThrownBy(() -> disc.at(1, 200 * Units.ORBIT))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("lower the viscosity");
  }
}
