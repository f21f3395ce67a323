package horseshoe.hydro2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.Disc;
import horseshoe.core.Grid;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.RunFailedException;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Viscosity;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SimulationTest {
  private static final Setup SMALL = Cases.busy(16, 30, Grid.Spacing.LOG);

  @Test
  void samplesFallExactlyOnTheirTimesAndOnTheEnd() {
    List<Double> times = new ArrayList<>();
    try (Simulation simulation =
        Simulation.start(SMALL.with(new RunPlan(0.35, 0.5, 10, 1)), BackendChoice.reference())) {
      assertThat(simulation.run(seen -> times.add(seen.orbits()))).isEqualTo(Outcome.FINISHED);
    }
    assertThat(times).containsExactly(0.0, 0.1, 0.2, 0.3, 0.35);
  }

  @ParameterizedTest
  @ValueSource(strings = {"simd", "reference"})
  void aRestartGoesOnToTheSameBits(String backend) {
    for (Setup setup :
        List.of(SMALL, Cases.withEverything(SMALL), Cases.withRiders(Cases.following(12)))) {
      Snapshot unbroken = Cases.after(140, setup, new BackendChoice(backend, null, 1));
      Snapshot saved = Cases.after(117, setup, new BackendChoice(backend, null, 2));
      try (Simulation resumed =
          Simulation.resume(setup, saved, new BackendChoice(backend, null, 3))) {
        assertThat(Cases.advance(resumed, 23)).usingRecursiveComparison().isEqualTo(unbroken);
      }
    }
  }

  @Test
  void aRunEndsAtTheFirstSampleInsideTheStopRadius() {
    Setup setup =
        SMALL
            .with(new Disc(0.08, 0, 1, 1e-2, new Viscosity.Alpha(1e-2)))
            .with(Planet.DEFAULT.withMassRatio(1e-3))
            .with(new RunPlan(100, 0.995, 20, 100));
    List<Double> axes = new ArrayList<>();
    try (Simulation simulation = Simulation.start(setup, BackendChoice.reference())) {
      assertThat(simulation.run(seen -> axes.add(seen.planetSample(0).a())))
          .isEqualTo(Outcome.REACHED_STOP_RADIUS);
    }
    assertThat(axes.removeLast()).isLessThanOrEqualTo(0.995);
    assertThat(axes).allMatch(a -> a > 0.995);
  }

  @ParameterizedTest
  @CsvSource({
    "simd,sigma,-1e-9",
    "simd,sigma,NaN",
    "simd,vr,NaN",
    "simd,vphi,Infinity",
    "reference,sigma,-1e-9",
    "reference,sigma,NaN",
    "reference,vr,NaN",
    "reference,vphi,Infinity"
  })
  void aBrokenCellIsNamedWithItsFieldAndTheTime(String backend, String field, double value) {
    Snapshot state = Cases.after(3, SMALL, BackendChoice.reference());
    double[] values =
        switch (field) {
          case "sigma" -> state.fields().sigma();
          case "vr" -> state.fields().vr();
          default -> state.fields().vphi();
        };
    values[state.fields().index(9, 4)] = value;
    assertThatThrownBy(() -> Simulation.resume(SMALL, state, new BackendChoice(backend, null, 2)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContainingAll(field + " is ", "ring 9, column 4", "orbits (step 3)");
  }

  @Test
  void anUnstableStepEndsTheRunRatherThanFillingItWithNaN() {
    Setup setup =
        SMALL
            .with(Numerics.DEFAULT.withCfl(30).withFrame(Numerics.Frame.INERTIAL))
            .with(new RunPlan(100, 0, 1, 100));
    try (Simulation simulation = Simulation.start(setup, BackendChoice.simd(1))) {
      assertThatThrownBy(() -> simulation.run(seen -> {}))
          .isInstanceOf(RunFailedException.class)
          .hasMessageContaining("in the cell at ring");
    }
  }

  @Test
  void theEstimateOfTheStepsIsExactForAQuietDisc() {
    // FARGO3D takes 4000 steps for these 20 orbits.
    Setup setup =
        Setup.paper()
            .with(Grid.of(0.4, 2.5, 128, 384, Grid.Spacing.LINEAR))
            .with(new RunPlan(20, 0.5, 20, 100));
    assertThat(Simulation.estimateSteps(setup)).isEqualTo(4000);
  }
}
