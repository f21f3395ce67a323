package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.Cases.after;
import static horseshoe.hydro2d.Cases.busy;
import static horseshoe.hydro2d.Cases.difference;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Boundary;
import horseshoe.core.Dust;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Viscosity;
import horseshoe.core.Wind;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Cases;
import horseshoe.hydro2d.Simulation;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The build runs this class at 128, 256 and 512 bits. */
@Tag("every-width")
class SimdAgreementTest {
  @Test
  void theWidthIsTheOneAskedFor() {
    assertThat(VectorHardware.bits())
        .isEqualTo(Integer.getInteger("horseshoe.vectorBits", VectorHardware.bits()));
  }

  @ParameterizedTest
  @CsvSource({"1,LINEAR", "2,LOG", "7,LOG", "13,LINEAR", "32,LOG", "207,LINEAR"})
  void agreesWithTheReferenceAfter200Steps(int nphi, Grid.Spacing spacing) {
    agrees(busy(12, nphi, spacing));
  }

  @Test
  void agreesWithEverySwitchTheOtherWay() {
    agrees(
        busy(12, 21, Grid.Spacing.LOG)
            .with(new Gravity(false, false, false, false))
            .with(Numerics.DEFAULT.withCfl(0.3).withFrame(Numerics.Frame.INERTIAL)));
  }

  @Test
  void agreesWithNoPlanetOnTheFewestRings() {
    agrees(busy(4, 9, Grid.Spacing.LOG).with(new Planet[0]));
  }

  static Stream<Setup> physics() {
    Setup irregular = Cases.irregular(21, 19);
    Setup constant = busy(21, 131, Grid.Spacing.LINEAR);
    Setup following = Cases.following(19);
    return Stream.of(
        irregular,
        irregular.with(Numerics.FOLLOWING).withWind(new Wind(1e-3)),
        Cases.withEverything(irregular),
        Cases.withEverything(
            constant
                .with(constant.disc().withViscosity(new Viscosity.Constant(1e-4)))
                .with(Numerics.FOLLOWING)),
        busy(21, 19, Grid.Spacing.LOG)
            .withDusts(List.of(Dust.DEFAULT))
            .withBoundary(Boundary.DEFAULT.withOuter(Boundary.Edge.OPEN)),
        following,
        following.with(Numerics.DEFAULT),
        Cases.withRiders(following));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("physics")
  void agreesWithAllPhysicsAndGivesTheSameBitsOnAnyNumberOfThreads(Setup setup) {
    Snapshot alone = after(60, setup, BackendChoice.simd(1));

    assertThat(difference(after(60, setup, BackendChoice.reference()), alone)).isLessThan(1e-11);
    for (int threads : new int[] {2, 5}) {
      assertThat(after(60, setup, BackendChoice.simd(threads)))
          .usingRecursiveComparison()
          .isEqualTo(alone);
    }
  }

  private static void agrees(Setup setup) {
    Snapshot expected = after(200, setup, BackendChoice.reference());
    assertThat(difference(expected, after(200, setup, BackendChoice.simd(1)))).isLessThan(1e-11);
  }

  @Test
  void givesTheSameBitsOnAnyNumberOfThreads() {
    Setup setup = busy(23, 19, Grid.Spacing.LOG);
    Snapshot alone = after(30, setup, BackendChoice.simd(1));
    for (int threads : new int[] {2, 3, 5, 64}) {
      Snapshot shared = after(30, setup, BackendChoice.simd(threads));
      assertThat(shared).usingRecursiveComparison().as("%d threads", threads).isEqualTo(alone);
    }
  }

  @Test
  void sumsLeaveOutTheCellsThatARowRepeats() {
    Setup setup = busy(12, 13, Grid.Spacing.LINEAR);
    try (Simulation simd = Simulation.start(setup, BackendChoice.simd(2));
        Simulation reference = Simulation.start(setup, BackendChoice.reference())) {
      Cases.advance(simd, 10);
      Cases.advance(reference, 10);
      assertThat(simd.discSample().mass())
          .isCloseTo(reference.discSample().mass(), withinPercentage(1e-11));
      assertThat(simd.discSample().angularMomentum())
          .isCloseTo(reference.discSample().angularMomentum(), withinPercentage(1e-11));
    }
  }
}
