package horseshoe.hydro2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.core.Damping;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.core.Tracer;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TracerTest {
  static Stream<Setup> meshes() {
    return Stream.of(Cases.busy(24, 37, Grid.Spacing.LOG), Cases.irregular(24, 37));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("meshes")
  void aTracerSpreadsButKeepsItsMassAndStaysBetweenZeroAndOne(Setup busy) {
    Setup setup = busy.with(Damping.none(busy.grid())).withTracers(List.of(new Tracer(0.9, 1.2)));
    Fields start = Cases.after(0, setup, BackendChoice.simd(1)).fields();
    Fields end = Cases.after(200, setup, BackendChoice.simd(1)).fields();

    assertThat(markedMass(end) / markedMass(start)).isCloseTo(1, within(1e-13));
    assertThat(Arrays.stream(end.get("tracer1")).boxed())
        .allMatch(share -> share >= 0 && share <= 1)
        .anyMatch(share -> share > 0.2 && share < 0.8);
  }

  @Test
  void aTracerChangesNothingElse() {
    Setup plain = Cases.busy(16, 21, Grid.Spacing.LINEAR);
    Setup marked = plain.withTracers(List.of(new Tracer(0.9, 1.2)));

    assertThat(Cases.after(50, marked, BackendChoice.simd(1)).fields().sigma())
        .isEqualTo(Cases.after(50, plain, BackendChoice.simd(1)).fields().sigma());
  }

  private static double markedMass(Fields fields) {
    Mesh mesh = fields.mesh();
    return IntStream.range(0, fields.sigma().length)
        .mapToDouble(
            cell ->
                fields.sigma()[cell]
                    * fields.get("tracer1")[cell]
                    * mesh.cellArea(cell / mesh.nphi()))
        .sum();
  }
}
