package horseshoe.validation.memory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.RunRecord;
import horseshoe.core.Setup;
import horseshoe.core.VortensitySample;
import horseshoe.validation.ModelRun;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RelaxationTest {
  private static final double TAU = 600;

  /** With k = 1 and r = 1 − v t, gas that relaxes in τ has I_lib = r + v τ (1 − e^(−t/τ)). */
  private static Measurement relaxing(int firstOrbit) {
    Setup setup = ModelRun.paper(0.5, 0, 1000);
    List<VortensitySample> samples =
        IntStream.rangeClosed(firstOrbit, 1000)
            .mapToObj(
                t -> {
                  double r = 1 - 1e-4 * t;
                  double crossing = r - HorseshoeScales.of(setup, r).halfWidth();
                  return new VortensitySample(
                      t, r, r - 1e-4 * TAU * Math.expm1(-t / TAU), crossing, List.of());
                })
            .toList();
    return Measurement.of(
        new RunRecord("", setup, "", List.of(), List.of(), samples, List.of(), List.of()),
        MeasureOptions.STANDARD);
  }

  @Test
  void theRelaxationTimeIsFoundLongBeforeTheMemoryHasGrownToIt() {
    Measurement run = relaxing(0);
    assertThat(run.relaxationTime().value()).isCloseTo(TAU, withinPercentage(0.3));
    assertThat(run.memoryTime().value()).isLessThan(0.8 * TAU);
  }

  @Test
  void withoutTheFirstSampleThereIsNoDiscToRelaxTo() {
    assertThat(relaxing(100).relaxationTime().isDefined()).isFalse();
  }
}
