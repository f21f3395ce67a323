package horseshoe.tracks;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.model1d.ReferenceRow;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReductionTest {

  static List<ReferenceRow> rows() {
    return ReferenceRow.read("reduction.csv");
  }

  @ParameterizedTest
  @MethodSource("rows")
  void factorAndMassesMatchTheReference(ReferenceRow row) {
    Reduction reduction = Reduction.paper(row.number("alpha"), row.number("beta"));
    PhysicalDisc disc = reduction.disc();
    double r = row.number("r_au");
    var tolerance = withinPercentage(1e-3);

    assertThat(reduction.factor(row.number("mass_earth"), r))
        .isCloseTo(row.number("f_red"), tolerance);
    assertThat(disc.aspectRatio(r)).isCloseTo(row.number("h"), tolerance);
    assertThat(disc.thermalMass(r)).isCloseTo(row.number("thermal_mass_earth"), tolerance);
    assertThat(disc.feedbackMass(r)).isCloseTo(row.number("feedback_mass_earth"), tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "memory_slow, 2.24, 0.6, 0.52",
    "memory_slow, 2.4, 0.6, 0.49",
    "memory_slow, 2.34, 0.4, 0.42",
    "memory, 2.34, 0.6, 0.60"
  })
  void otherReadingsOfThePaperGiveTheReferenceCodesFactors(
      String model, double mu, double softening, double expected) {
    var disc = new PhysicalDisc(1, 300, 0.5, 280, 0.5, mu, 1e-4);

    assertThat(new Reduction(disc, TrackModel.named(model), 0.4, softening).factor(10, 10))
        .isCloseTo(expected, within(0.005));
  }

  @Test
  void memoryBeginsAtTheOnsetMass() {
    Reduction reduction = Reduction.paper(1e-4, 1);
    Reduction forgetful = new Reduction(reduction.disc(), TrackModel.MEMORY_SLOW, 0, 0.6);
    double below = 0.999 * reduction.memoryOnsetMass(10);
    double above = 1.001 * reduction.memoryOnsetMass(10);

    assertThat(reduction.factor(below, 10)).isEqualTo(forgetful.factor(below, 10));
    assertThat(reduction.factor(above, 10)).isLessThan(forgetful.factor(above, 10));
  }

  /** f_red = 1/(1 + 4 C² k/Q), but for terms in x_s/r. */
  @ParameterizedTest
  @CsvSource({"1, 0.5", "0.3, 1", "2, 2"})
  void lightPlanetsFactorDependsOnlyOnToomresQ(double starMass, double beta) {
    var disc = new PhysicalDisc(starMass, 300, beta, 280, 0.5, 2.34, 1e-3);
    double expected = 1 / (1 + 4 * Math.pow(0.99396, 2) * (1.5 - beta) / disc.toomreQ(10));

    assertThat(new Reduction(disc, TrackModel.MEMORY_SLOW, 0.4, 0.6).factor(1e-4, 10))
        .isCloseTo(expected, withinPercentage(0.01));
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "0.5, 0", "1.4, 0", "1.5, 1"})
  void endlessMemoryStallsThePlanetUnlessTheVortensityIsFlat(double beta, double expected) {
    assertThat(Reduction.paper(0, beta).factor(10, 10)).isCloseTo(expected, within(1e-12));
  }
}
