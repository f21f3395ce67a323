package horseshoe.validation.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.validation.flow.Streamlines.Point;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * A pendulum's flow: with x = r − 1, dφ/dt = −3x/2 and dx/dt = −(3/8) w² sin φ. It conserves x² +
 * w² cos²(φ/2), so its separatrix is x = ± w sin(φ/2).
 */
class StreamlinesTest {
  private static final double WIDTH = 0.05;

  private static Streamlines pendulum(double width, double azimuth, double drift) {
    double[] edges =
        IntStream.rangeClosed(0, 60).mapToDouble(j -> 1 + 0.02 * Math.sinh(j / 10.0 - 3)).toArray();
    Mesh mesh = Mesh.of(edges, 128);
    double[] vr = new double[60 * 128];
    double[] vphi = new double[vr.length];
    for (int n = 0; n < vr.length; n++) {
      double phi = mesh.phiCentre(n % 128) - azimuth;
      double r = mesh.centre(n / 128);
      vr[n] = -0.375 * width * width * Math.sin(phi) + drift * mesh.edge(n / 128);
      vphi[n] = r * (1 - 1.5 * (r - 1));
    }
    double cos = Math.cos(azimuth);
    double sin = Math.sin(azimuth);
    return new Streamlines(
        new Fields(mesh, 0, vr, vr, vphi),
        new PlanetState(1e-4, cos, sin, drift * cos - sin, drift * sin + cos));
  }

  @ParameterizedTest
  @CsvSource({"0, 0, 0.12", "2.5, 0, -0.12", "-1, -0.001, 0.12"})
  void theSeparatrixIsThePendulumsWhereverThePlanetIsAndHoweverItDrifts(
      double azimuth, double drift, double limit) {
    List<Point> line = pendulum(WIDTH, azimuth, drift).separatrix(limit);

    assertThat(line.getFirst().r() - 1).isCloseTo(Math.copySign(WIDTH, limit), within(2e-4));
    assertThat(line.getLast().r() - 1).isCloseTo(-Math.copySign(WIDTH, limit), within(2e-4));
    assertThat(line)
        .filteredOn(point -> Math.abs(point.phi()) > 0.3)
        .allSatisfy(
            point ->
                assertThat(Math.abs(point.r() - 1))
                    .isCloseTo(WIDTH * Math.abs(Math.sin(point.phi() / 2)), within(2e-4)));
  }

  @Test
  void gasBeyondTheSeparatrixPassesAndGasWithinItTurns() {
    Streamlines flow = pendulum(WIDTH, 0, 0);

    assertThat(flow.fromOpposition(1.06).getLast().phi()).isLessThan(-Math.PI);
    assertThat(flow.fromOpposition(0.94).getLast().phi()).isGreaterThan(Math.PI);
    assertThat(flow.fromOpposition(1.04).getLast().r()).isCloseTo(0.96, within(2e-4));
  }

  @Test
  void plainShearHasNoSeparatrix() {
    assertThat(pendulum(0, 0, 0).separatrix(0.12)).isEmpty();
  }
}
