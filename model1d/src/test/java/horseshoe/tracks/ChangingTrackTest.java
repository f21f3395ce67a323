package horseshoe.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Disc;
import horseshoe.core.DiscTable;
import horseshoe.core.ModelChoice;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.core.Wind;
import horseshoe.tracks.FlowReplay.Moment;
import horseshoe.tracks.Track.Point;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Tracks with a wind, growth, a release and thermal diffusion. */
class ChangingTrackTest {
  private static final Setup BRIEF = Setups.paper(0.5, 1e-5).with(Setups.until(200, 0.5));

  /** With β = ½ and f = ½ the Lindblad rate is A q r, so ln r follows the integral of q. */
  @ParameterizedTest
  @CsvSource({"NONE, 0.5, 0", "NONE, 0.5, 1e-6", "KINEMATIC, 1.5, 0"})
  void aGrowingPlanetMovesWithTheIntegralOfItsMass(TrackModel model, double beta, double first) {
    Setup steady =
        Setups.paper(beta, 0)
            .with(ModelChoice.DEFAULT.withShockDistance(0))
            .with(Setups.until(200, 0.5));
    Planet growing =
        Setups.planet(first, 1)
            .withFinalMassRatio(OptionalDouble.of(2e-5 - first))
            .withGrowthOrbits(200);

    // The mean of sin² is ½, so the mean mass is the paper's.
    assertThat(1 - Track.of(steady.with(growing), model).last().radius())
        .isCloseTo(1 - Track.of(steady, model).last().radius(), withinPercentage(0.6));
  }

  /** Without viscosity the trapped gas is that of where the wind has carried the start. */
  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "MIXING"})
  void aWindCarriesTheRememberedGasAway(TrackModel model) {
    // For β = 1 the wind's speed is the same everywhere.
    Setup setup = Setups.paper(1, 0).withWind(new Wind(-1e-4)).with(Setups.until(200, 0.5));
    Point last = Track.of(setup, model).last();
    double origin = 1 - 1e-4 * 200 * Units.ORBIT;
    double width =
        1.1 * Math.pow(0.4 / 0.6, 0.25) * Math.sqrt(1e-5 / 0.05 / Math.sqrt(last.radius()));

    assertThat(last.vortensityRatio() * (1 + 0.5 * width))
        .isCloseTo(Math.sqrt(origin / last.radius()), within(1e-9));
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "MIXING", "KINEMATIC"})
  void aWindThatOutrunsThePlanetTurnsItOutward(TrackModel model) {
    Track track = Track.of(BRIEF.withWind(new Wind(-1e-4)).with(Setups.until(600, 0.5)), model);

    assertThat(track.points().getFirst().rate()).isNegative();
    assertThat(track.last().rate()).isPositive();
  }

  @Test
  void aWindKeepsASteadyDiscAndBringsAnEvolvingOneItsOuterGas() {
    double time = 3000 * Units.ORBIT;
    Disc steady = Setups.disc(0.05, 0.5, 1.5, 8, 1e-3);
    Disc filling = Setups.disc(0.05, 0.5, 0.5, 8, 1e-3);

    assertThat(gain(steady, -1e-4, time)).isCloseTo(1, within(1e-6));
    // The disc fills faster further in, where its viscous time is shorter.
    assertThat(gain(filling, 0, time))
        .isStrictlyBetween(gain(filling, -1e-5, time), gain(filling, 1e-5, time));
  }

  private static double gain(Disc disc, double wind, double time) {
    var evolving = new ViscousDisc(disc, new Wind(wind), 1, Units.ORBIT);
    return evolving.at(1, time).surfaceDensity() / disc.sigmaAt(1);
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "KINEMATIC"})
  void aLedPlanetReachesItsReleaseRadiusOnTimeAndThenMigrates(TrackModel model) {
    Planet led = Planet.DEFAULT.withReleaseOrbits(100).withReleaseRadius(OptionalDouble.of(1.02));
    List<Point> points = Track.of(BRIEF.with(led), model).points();

    assertThat(points.get(50).radius()).isCloseTo(1.01, within(1e-12));
    assertThat(points.get(100).radius()).isCloseTo(1.02, within(1e-12));
    assertThat(points.getLast().radius()).isLessThan(1.02);
  }

  @Test
  void withoutThermalDiffusionTheLindbladRateIsLowerByGamma() {
    Setup inviscid = Setups.paper(1.5, 0).with(Setups.until(1, 0.5));
    Setup adiabatic = inviscid.with(ModelChoice.DEFAULT.withChiAlpha(OptionalDouble.of(0)));

    for (TrackModel model : List.of(TrackModel.NONE, TrackModel.KINEMATIC)) {
      assertThat(1.4 * Track.of(adiabatic, model).points().getFirst().rate())
          .isCloseTo(Track.of(inviscid, model).points().getFirst().rate(), withinPercentage(1e-9));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"MEMORY", "KINEMATIC"})
  void aTablesOwnSlopesActWhereThePlanetIs(TrackModel model) {
    // Inside r = 0.9 the table is the power law, and at r = 1 it has a cliff.
    Setup law = BRIEF.with(Setups.planet(1e-5, 0.7));
    double[] radii = {0.1, 0.5, 0.8, 0.9, 0.999, 1.001, 3};
    double[] sigma =
        Arrays.stream(radii).map(r -> law.disc().sigmaAt(r) / (r > 1 ? 1e3 : 1)).toArray();
    Setup table = law.with(law.disc().withTable(new DiscTable(radii, Map.of("sigma", sigma))));
    Track track = Track.of(table, model);

    assertThat(track.last().radius()).isCloseTo(Track.of(law, model).last().radius(), within(1e-6));
    assertThat(Caveats.of(table, List.of(track))).singleElement().asString().contains("table");
  }

  @Test
  void gasThatIsLedAlongTheModelsOwnTrackGivesThatTracksTorque() {
    List<Point> points = Track.of(BRIEF, TrackModel.KINEMATIC).points();
    Moment last =
        FlowReplay.along(
                BRIEF,
                points.stream().mapToDouble(Point::orbits).toArray(),
                points.stream().mapToDouble(Point::radius).toArray())
            .getLast();
    double r = points.getLast().radius();
    double torque =
        (last.corotationTorque() + last.otherTorque()) * BRIEF.disc().torqueScale(1e-5, r);

    assertThat(2 * torque * Math.sqrt(r) / 1e-5)
        .isCloseTo(points.getLast().rate(), withinPercentage(1));
  }
}
