package horseshoe.hydro2d.simd;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.sun.management.ThreadMXBean;
import horseshoe.core.Grid;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Cases;
import horseshoe.hydro2d.Simulation;
import java.lang.management.ManagementFactory;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class VectorHardwareTest {
  private static Optional<String> obstacle(int bits, int widest, Map<String, String> options) {
    return VectorHardware.obstacle(bits, widest, name -> options.getOrDefault(name, ""));
  }

  @Test
  void eachReasonForSlowVectorsIsNamed() {
    assertThat(obstacle(256, 256, Map.of("UseFMA", "true", "TieredStopAtLevel", "4"))).isEmpty();
    assertThat(obstacle(64, 64, Map.of()).orElseThrow()).contains("no vector unit");
    assertThat(obstacle(512, 256, Map.of()).orElseThrow()).contains("512", "256");
    assertThat(obstacle(128, 128, Map.of("UseFMA", "false")).orElseThrow())
        .contains("multiply-add");
    assertThat(obstacle(256, 256, Map.of("TieredStopAtLevel", "1")).orElseThrow())
        .contains("compiler");
  }

  /** One vector on the heap in any loop would be 16 bytes a cell or more: here, 260 kB a step. */
  @Test
  void onceCompiledAStepKeepsEveryVectorOffTheHeap() {
    assumeTrue(VectorHardware.warning().isEmpty(), "the Vector API has no hardware support here");
    var threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long allocated = Long.MAX_VALUE;
    try (Simulation simulation =
        Simulation.start(Cases.busy(64, 256, Grid.Spacing.LOG), BackendChoice.simd(1))) {
      for (int step = 0; step < 20_000 && allocated >= 1000; step++) {
        long before = threads.getCurrentThreadAllocatedBytes();
        simulation.step();
        allocated = threads.getCurrentThreadAllocatedBytes() - before;
      }
    }
    assertThat(allocated).isLessThan(1000);
  }
}
