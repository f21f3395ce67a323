package horseshoe.hydro2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import horseshoe.core.Wind;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WindTest {
  private static final double SPEED = -1e-4;

  @ParameterizedTest
  @ValueSource(doubles = {0.5, 2})
  void theGasDriftsAtTheWindsSpeedAndKeepsItsDensity(double slope) {
    Disc disc = new Disc(0.05, 0, slope, 1e-3, new Viscosity.Alpha(0));
    Setup setup =
        Setup.paper()
            .with(disc)
            .with(Grid.of(0.4, 2.5, 128, 1, Grid.Spacing.LOG))
            .with(new Planet[0])
            .withWind(new Wind(SPEED))
            .with(Numerics.DEFAULT.withFrame(Numerics.Frame.INERTIAL))
            .with(new RunPlan(10, 0, 20, 10));
    List<Fields> samples = new ArrayList<>();
    try (Simulation simulation = Simulation.start(setup, BackendChoice.reference())) {
      simulation.run(seen -> samples.add(seen.snapshot().fields()));
    }

    Mesh mesh = setup.mesh();
    for (int ring = mesh.ringAt(0.6) + 1; ring < mesh.ringAt(1.8); ring++) {
      int j = ring;
      double u = samples.stream().mapToDouble(sample -> sample.vr()[j]).average().orElseThrow();
      assertThat(u).isCloseTo(SPEED * Math.pow(mesh.edge(j), slope - 1), withinPercentage(4));
      assertThat(samples.getLast().sigma()[j] / disc.sigmaAt(mesh.centre(j)))
          .isCloseTo(1, within(1e-3));
    }
  }
}
