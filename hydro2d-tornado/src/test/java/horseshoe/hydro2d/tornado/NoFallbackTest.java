package horseshoe.hydro2d.tornado;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.BadInputException;
import horseshoe.core.Grid;
import horseshoe.core.RunFailedException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.tornado.kernels.Control;
import horseshoe.hydro2d.tornado.kernels.Transfers;
import java.util.List;
import org.junit.jupiter.api.Test;
import uk.ac.manchester.tornado.api.KernelContext;

/** What goes wrong on a device is an error, and never a slow or a rough result. */
class NoFallbackTest {
  private final KernelContext context = new KernelContext();
  private final double[] control = new double[Control.LENGTH];
  private final double[] values = {2.5, 3.5, 5.5, 7.5};
  private final double[] report = new double[Transfers.HEADER + values.length];
  private final Device device =
      Tornado.devices().stream().filter(Device::doublePrecision).findFirst().orElseThrow();

  static void roots(KernelContext thread, double[] control, double[] values, double[] report) {
    Control.report(thread, control, report);
    report[Transfers.HEADER + thread.globalIdx] = 1 / Math.sqrt(values[thread.globalIdx]);
  }

  static void floors(KernelContext thread, double[] control, double[] values, double[] report) {
    Control.report(thread, control, report);
    report[Transfers.HEADER + thread.globalIdx] = Math.floor(values[thread.globalIdx]);
  }

  static void allocates(KernelContext thread, double[] control, double[] values, double[] report) {
    Control.report(thread, control, report);
    double[] scratch = new double[(int) values[0]];
    scratch[thread.globalIdx % 2] = 1;
    report[Transfers.HEADER + thread.globalIdx] = scratch[0];
  }

  /** What a launch that the driver has refused leaves behind: a count that is one short. */
  static void uncounted(KernelContext thread, double[] control, double[] values, double[] report) {
    report[thread.globalIdx] = control[Control.LAUNCHES];
  }

  private void run(Graph.Kernel kernel) {
    List<double[]> arrays = List.of(values);
    Graph graph =
        Graph.sharing("test", control, arrays)
            .launch(new Graph.Groups(values.length, 1, 1, 1), kernel)
            .gives(report);
    try (var plan =
        new DevicePlan(device, 1000, List.of(Graph.owning(control, arrays), graph), List.of())) {
      plan.run(graph, report);
    }
  }

  @Test
  void rootsAndQuotientsAreCorrectlyRounded() {
    run((tasks, name) -> tasks.task(name, NoFallbackTest::roots, context, control, values, report));

    assertThat(report)
        .endsWith(1 / Math.sqrt(2.5), 1 / Math.sqrt(3.5), 1 / Math.sqrt(5.5), 1 / Math.sqrt(7.5));
  }

  @Test
  void aKernelWithNoDeviceCodeFailsAndIsNotRunAsJava() {
    assertFailsUntouched(
        (tasks, name) ->
            tasks.task(name, NoFallbackTest::floors, context, control, values, report));
  }

  @Test
  void aKernelThatAllocatesFailsAndIsNotRunAsJava() {
    assertFailsUntouched(
        (tasks, name) ->
            tasks.task(name, NoFallbackTest::allocates, context, control, values, report));
  }

  private void assertFailsUntouched(Graph.Kernel kernel) {
    assertThatThrownBy(() -> run(kernel))
        .isInstanceOf(RunFailedException.class)
        .hasMessageStartingWith("TornadoVM could not compile the kernel")
        .hasMessageNotContaining("\n");
    assertThat(report).containsOnly(0);
  }

  @Test
  void aKernelThatLeavesNoCountIsNoticed() {
    assertThatThrownBy(
            () ->
                run(
                    (tasks, name) ->
                        tasks.task(
                            name, NoFallbackTest::uncounted, context, control, values, report)))
        .isInstanceOf(RunFailedException.class)
        .hasMessageContaining("did not run every kernel");
  }

  @Test
  void aGridIsRefusedByADeviceWithTooLittleMemory() {
    // With its ghosts, the paper's grid holds 14 planes of 14.07 MiB, and its largest array 5.
    assertThatThrownBy(() -> new TornadoProvider().open(Setup.paper(), card(190, 100, 1024)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("782 x 2346 needs 200 MiB of device memory", "offers 190 MiB");
    assertThatThrownBy(() -> new TornadoProvider().open(Setup.paper(), card(256, 64, 1024)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("needs 71 MiB in one array", "offers 64 MiB");
  }

  @Test
  void aDeviceWithSmallWorkGroupsIsRefused() {
    assertThatThrownBy(() -> new TornadoProvider().open(Setup.paper(), card(4000, 1000, 64)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("allows 64 threads in a work group");
  }

  @Test
  void theMemoryCapFollowsTheGridBeyondFourGigabytes() {
    Setup large = Setup.paper().with(Grid.of(0.4, 2.5, 4000, 12000, Grid.Spacing.LINEAR));

    assertThat(DeviceMemory.require(large, card(40_000, 10_000, 1024)))
        .isBetween(14 * 8 * 48_000_000L, 15 * 8 * 48_000_000L);
  }

  @Test
  void anSdkWithSeveralDriversIsBlamedRatherThanOpenCl() {
    assertThat(Tornado.advice(List.of("opencl"))).contains("clinfo");
    assertThat(Tornado.advice(List.of("opencl", "ptx")))
        .contains("[opencl, ptx]", "OpenCL alone")
        .doesNotContain("clinfo");
  }

  private static Device card(long mebibytes, long largestArray, int largestGroup) {
    return new Device(
        "0:0",
        "Card",
        "OPENCL",
        true,
        true,
        mebibytes << 20,
        largestArray << 20,
        largestGroup,
        108,
        List.of());
  }
}
