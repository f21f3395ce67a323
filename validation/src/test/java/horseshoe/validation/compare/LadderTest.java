package horseshoe.validation.compare;

import static horseshoe.validation.ModelRun.paper;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.ModelRun;
import horseshoe.validation.compare.Limit.Kind;
import horseshoe.validation.memory.Measurement;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LadderTest {
  private static final double[] SIZES = {1 / 7.0, 1 / 10.5, 1 / 15.0};

  @ParameterizedTest
  @ValueSource(doubles = {1, 2, 3.5})
  void aPowerLawGivesItsOrderAndItsLimit(double order) {
    double[] values = Arrays.stream(SIZES).map(size -> 0.4 - Math.pow(size, order)).toArray();
    Limit limit = Limit.of(SIZES, values, 0);
    assertThat(limit.kind()).isEqualTo(Kind.CONVERGING);
    assertThat(limit.order()).isCloseTo(order, within(1e-6));
    assertThat(limit.value()).isCloseTo(0.4, within(1e-7));
    assertThat(limit.error()).isGreaterThan(0.49 * (0.4 - values[2]));
  }

  @ParameterizedTest
  @CsvSource({
    "0.2, 0.25, 0.32, LOWER_BOUND, 0.32",
    "0.2, 0.25, 0.287, LOWER_BOUND, 0.287",
    "0.5, 0.45, 0.38, UPPER_BOUND, 0.38",
    "0.3, 0.34, 0.32, SCATTERED, 0.32"
  })
  void rungsThatDoNotConvergeAreNotExtrapolated(
      double a, double b, double c, Kind kind, double value) {
    Limit limit = Limit.of(SIZES, new double[] {a, b, c}, 0.01);
    assertThat(limit.kind()).isEqualTo(kind);
    assertThat(limit.value()).isCloseTo(value, within(1e-12));
  }

  @Test
  void rungsAreFoundAmongOtherRunsAndMeasuredOverTheShortestsStretch() {
    Measurement other = ModelRun.of(paper(0.5, 1e-5, 2000)).measure();
    List<Ladder> ladders =
        Ladder.among(
            List.of(
                rung(15, 2000).measure(),
                other,
                rung(7, 3000).measure(),
                rung(10.5, 2400).measure()));

    assertThat(ladders).hasSize(1);
    Ladder ladder = ladders.getFirst();
    assertThat(ladder.rungs()).extracting(Ladder::cells).containsExactly(7.0, 10.5, 15.0);
    assertThat(ladder.rungs()).extracting(run -> run.method().lateTo()).containsOnly(2000.0);
    assertThat(ladder.memory().order()).isCloseTo(2, within(0.05));
    assertThat(ladder.memory().value()).isCloseTo(0.39, within(0.003));
  }

  @Test
  void aRungThatDidNotFinishIsLeftOutAndTwoRungsGiveOnlyABound() {
    Measurement stopped = rung(15, 2000).keeping(t -> t < 1500).measure();
    Ladder ladder =
        Ladder.among(List.of(rung(7, 2000).measure(), rung(10.5, 2000).measure(), stopped))
            .getFirst();
    assertThat(ladder.rungs()).hasSize(2);
    assertThat(ladder.memory().kind()).isEqualTo(Kind.LOWER_BOUND);
  }

  /** A track whose factor falls short of 0.4 by the square of the cell size. */
  private static ModelRun rung(double cells, double orbits) {
    Setup setup = paper(1, 1e-5, orbits).with(Grid.FOLLOWING.withHorseshoeCells(cells));
    return ModelRun.of(setup, TrackModel.MEMORY, 0.4 - 8 / (cells * cells));
  }
}
