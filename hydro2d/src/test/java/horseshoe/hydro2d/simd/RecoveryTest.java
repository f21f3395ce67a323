package horseshoe.hydro2d.simd;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

@Tag("every-width")
class RecoveryTest {
  @Test
  void everyShiftOfEveryShortRingBringsEachCellFromItsSource() {
    for (int n = 1; n <= 150; n += n < 41 || n > 120 ? 1 : 10) {
      Grid grid = Grid.of(1, 2, 4, n, Grid.Spacing.LINEAR);
      Mesh mesh = Setup.paper().with(grid).mesh();
      Geometry geometry = new Geometry(Setup.paper().with(grid));
      Conserved gas = new Conserved(geometry.lanes, geometry.fluids.getFirst());
      geometry.lanes.fromCells(IntStream.rangeClosed(1, n).asDoubleStream().toArray(), 0, gas.mass);
      Outlet outlet = new Outlet(geometry, new State(geometry, new int[] {0, 4}), 0, 4);
      double[] sigma = new double[n];
      for (int source = 0; source < n; source++) {
        gas.travel = -source;
        new Recovery(geometry, gas, outlet).run(1);
        geometry.lanes.toCells(outlet.ring(1).fields[0], sigma, 0);
        for (int i = 0; i < n; i++) {
          assertThat(Math.round(sigma[i] * mesh.cellArea(1))).isEqualTo((i + source) % n + 1);
        }
      }
    }
  }
}
