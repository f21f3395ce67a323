package horseshoe.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.tracks.Track.Point;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * What the memory model says of the cases of Weder, Baruteau &amp; Mordasini 2025, beyond the rows
 * of the reference table. The expected values come from the code that made that table.
 */
class PaperFindingsTest {

  private static List<Point> points(double beta, double alpha) {
    return Track.of(Setups.paper(beta, alpha), TrackModel.MEMORY).points();
  }

  @ParameterizedTest
  @CsvSource({"0.5", "1"})
  void middleViscosityMigratesFastestAndTheLowestSlowest(double beta) {
    List<Double> speeds =
        List.of(points(beta, 1e-5), points(beta, 1e-3), points(beta, 1e-4), points(1.5, 1e-4))
            .stream()
            .map(track -> -track.get(1000).rate())
            .toList();

    assertThat(speeds).isSorted();
  }

  @Test
  void highViscosityOvertakesTheMiddleOneLate() {
    List<Point> high = points(1, 1e-3);
    List<Point> middle = points(1, 1e-4);

    int overtaken =
        IntStream.range(1000, 3000)
            .filter(n -> high.get(n).rate() < middle.get(n).rate())
            .findFirst()
            .orElseThrow();

    assertThat(overtaken).isCloseTo(2400, within(50));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 380", "1, 410"})
  void planetSlowsUntilItHasForgottenItsStart(double beta, double orbits) {
    Point slowest =
        points(beta, 1e-5).stream().max(Comparator.comparingDouble(Point::rate)).orElseThrow();

    assertThat(slowest.orbits()).isCloseTo(orbits, within(10.0));
  }

  @Test
  void lateTrackGivesItsMemoryTimeBack() {
    Setup setup = Setups.paper(0.5, 1e-5);
    Point end = Track.of(setup, TrackModel.MEMORY).last();
    HorseshoeScales scales = HorseshoeScales.of(setup, end.radius());

    // For k = 1, τ_memory = (r/ṙ)(1 − I_lib/I_p).
    double trapped = end.vortensityRatio() * (1 - scales.halfWidth() / end.radius());
    double memoryTime = end.radius() / end.rate() * (1 - trapped);

    assertThat(memoryTime / scales.viscousTime()).isCloseTo(0.39, within(0.005));
  }

  private static Setup thickDisc(double beta) {
    return Setup.paper().with(Setups.disc(0.07, 0.5, beta, 8, 1e-5)).with(Setups.planet(2.7e-5, 1));
  }

  @Test
  void thickerDiscStartsTwiceAsFast() {
    double rate = Track.of(thickDisc(0.5), TrackModel.MEMORY).points().getFirst().rate();

    assertThat(rate / points(0.5, 1e-5).getFirst().rate()).isCloseTo(1.97, within(0.005));
  }

  @ParameterizedTest
  @CsvSource({"0.5, 1.139, 0.41", "1, 1.110, 0.49"})
  void thickerDiscEndsWithAHigherRatio(double beta, double ratio, double viscousOverAge) {
    Point end = Track.of(thickDisc(beta), TrackModel.MEMORY).last();
    double viscousTime = HorseshoeScales.of(thickDisc(beta), end.radius()).viscousTime();

    assertThat(end.vortensityRatio()).isCloseTo(ratio, within(5e-4));
    assertThat(viscousTime / Units.ORBIT / end.orbits()).isCloseTo(viscousOverAge, within(0.005));
  }
}
