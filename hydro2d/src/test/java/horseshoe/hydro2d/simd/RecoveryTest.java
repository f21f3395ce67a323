package horseshoe.hydro2d.simd;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.hydro2d.scheme.Step;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("every-width")
class RecoveryTest {
  @Test
  void everyShiftOfEveryShortRingBringsEachCellFromItsSource() {
    for (int n = 1; n <= 41; n++) {
      Grid grid = Grid.of(1, 2, 4, n, Grid.Spacing.LINEAR);
      Mesh mesh = Setup.paper().with(grid).mesh();
      Geometry geometry = new Geometry(Setup.paper().with(grid));
      Conserved gas = new Conserved(geometry.lanes);
      geometry.lanes.fromCells(IntStream.rangeClosed(1, n).asDoubleStream().toArray(), 0, gas.mass);
      Ring ring = new Ring(geometry.lanes);
      double[] sigma = new double[n];
      for (int source = 0; source < n; source++) {
        new Recovery(geometry, gas).recover(1, new double[Step.length(1)], source, ring);
        geometry.lanes.toCells(ring.sigma, sigma, 0);
        for (int i = 0; i < n; i++) {
          assertThat(Math.round(sigma[i] * mesh.cellArea(1))).isEqualTo((i + source) % n + 1);
        }
      }
    }
  }
}
