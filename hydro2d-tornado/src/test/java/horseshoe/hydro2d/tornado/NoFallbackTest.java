package horseshoe.hydro2d.tornado;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.BadInputException;
import horseshoe.core.Grid;
import horseshoe.core.RunFailedException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.tornado.kernels.Launches;
import org.junit.jupiter.api.Test;
import uk.ac.manchester.tornado.api.KernelContext;

/** What goes wrong on a device is an error, and never a slow or a rough result. */
class NoFallbackTest {
  private static final int THREADS = 4;

  private final KernelContext context = new KernelContext();
  private final double[] values = {2.5, 3.5, 5.5, 7.5};
  private final Device device =
      Tornado.devices().stream().filter(Device::doublePrecision).findFirst().orElseThrow();

  static void roots(KernelContext thread, double[] report, double[] values) {
    Launches.count(thread, report);
    values[thread.globalIdx] = 1 / Math.sqrt(values[thread.globalIdx]);
  }

  static void floors(KernelContext thread, double[] report, double[] values) {
    Launches.count(thread, report);
    values[thread.globalIdx] = Math.floor(values[thread.globalIdx]);
  }

  static void allocates(KernelContext thread, double[] report, double[] values) {
    Launches.count(thread, report);
    double[] scratch = new double[(int) values[0]];
    scratch[thread.globalIdx % 2] = 1;
    values[thread.globalIdx] = scratch[0];
  }

  /** What a launch that the driver has refused leaves behind: a report without its count. */
  static void uncounted(KernelContext thread, double[] report, double[] values) {
    values[thread.globalIdx] = report[Launches.COUNT];
  }

  private void run(Graph.Kernel kernel) {
    Graph graph =
        new Graph("test", THREADS, 0)
            .takes(values)
            .launch("only", THREADS, 1, kernel)
            .gives(values);
    new DevicePlan(device, 1000, graph).close();
  }

  @Test
  void rootsAndQuotientsAreCorrectlyRounded() {
    run((tasks, name, report) -> tasks.task(name, NoFallbackTest::roots, context, report, values));

    assertThat(values)
        .containsExactly(
            1 / Math.sqrt(2.5), 1 / Math.sqrt(3.5), 1 / Math.sqrt(5.5), 1 / Math.sqrt(7.5));
  }

  @Test
  void aKernelWithNoDeviceCodeFailsAndIsNotRunAsJava() {
    assertFailsUntouched(
        (tasks, name, report) -> tasks.task(name, NoFallbackTest::floors, context, report, values));
  }

  @Test
  void aKernelThatAllocatesFailsAndIsNotRunAsJava() {
    assertFailsUntouched(
        (tasks, name, report) ->
            tasks.task(name, NoFallbackTest::allocates, context, report, values));
  }

  private void assertFailsUntouched(Graph.Kernel kernel) {
    assertThatThrownBy(() -> run(kernel))
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith("TornadoVM could not compile the kernel")
        .hasMessageNotContaining("\n");
    assertThat(values).containsExactly(2.5, 3.5, 5.5, 7.5);
  }

  @Test
  void aKernelThatLeavesNoCountIsNoticed() {
    assertThatThrownBy(
            () ->
                run(
                    (tasks, name, report) ->
                        tasks.task(name, NoFallbackTest::uncounted, context, report, values)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("did not run every kernel");
  }

  @Test
  void aGridIsRefusedByADeviceWithTooLittleMemory() {
    // The paper's grid holds 16 doubles a cell, 224 MiB, and its largest array 5, 70 MiB.
    assertThatThrownBy(() -> new TornadoProvider().open(Setup.paper(), card(200, 100)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("782 x 2346 needs 226 MiB of device memory", "offers 200 MiB");
    assertThatThrownBy(() -> new TornadoProvider().open(Setup.paper(), card(256, 64)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("needs 70 MiB in one array", "offers 64 MiB");
  }

  @Test
  void theMemoryCapFollowsTheGridBeyondFourGigabytes() {
    Setup large = Setup.paper().with(new Grid(0.4, 2.5, 4000, 12000, Grid.Spacing.LINEAR));

    assertThat(DeviceMemory.require(large, card(40_000, 10_000)))
        .isBetween(16 * 8 * 48_000_000L, 17 * 8 * 48_000_000L);
  }

  private static Device card(long mebibytes, long largestArray) {
    return new Device(
        "0:0", "Card", "OPENCL", true, true, mebibytes << 20, largestArray << 20, 1024);
  }
}
