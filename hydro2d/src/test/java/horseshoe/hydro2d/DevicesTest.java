package horseshoe.hydro2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import java.util.List;
import org.junit.jupiter.api.Test;

class DevicesTest {
  private static final Device CPU = device("0:0", "OPENCL", false, true, 512);
  private static final Device SINGLE_PRECISION = device("0:1", "OPENCL", true, false, 64);
  private static final Device SMALL_CARD = device("0:2", "OPENCL", true, true, 8);
  private static final Device LARGE_CARD = device("0:3", "OPENCL", true, true, 40);
  private static final Device THROUGH_PTX = device("1:0", "PTX", true, true, 41);

  private static Device device(
      String id, String driver, boolean gpu, boolean doubles, long gibibytes) {
    return new Device(
        id,
        "Model " + gibibytes,
        driver,
        gpu,
        doubles,
        gibibytes << 30,
        1L << 30,
        1024,
        108,
        List.of());
  }

  @Test
  void theLargestOpenClCardWithDoublePrecisionIsTheDefault() {
    Devices devices =
        new Devices(List.of(CPU, SINGLE_PRECISION, SMALL_CARD, LARGE_CARD, THROUGH_PTX));

    assertThat(devices.bestGpu()).contains(LARGE_CARD);
    assertThat(devices.choose(null)).isEqualTo(LARGE_CARD);
    assertThat(devices.choose("0:2")).isEqualTo(SMALL_CARD);
  }

  @Test
  void aCpuRunsTornadoOnlyWhenTornadoIsAskedFor() {
    Devices devices = new Devices(List.of(CPU, SINGLE_PRECISION));

    assertThat(devices.bestGpu()).isEmpty();
    assertThat(devices.choose(null)).isEqualTo(CPU);
  }

  @Test
  void aDeviceWithoutDoublePrecisionIsRefused() {
    assertThatThrownBy(() -> new Devices(List.of(CPU, SINGLE_PRECISION)).choose("0:1"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("Model 64 (OPENCL device 0:1) has no double precision");
  }

  @Test
  void anUnknownDeviceIsRefusedWithTheKnownOnes() {
    assertThatThrownBy(() -> new Devices(List.of(CPU, SMALL_CARD)).choose("7"))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("no device '7'", "0:0 (Model 512), 0:2 (Model 8)");
  }

  @Test
  void withoutAnSdkTornadoIsRefusedRatherThanReplaced() {
    for (BackendChoice choice :
        List.of(new BackendChoice("tornado", null, 0), new BackendChoice("auto", "0:0", 0))) {
      assertThatThrownBy(() -> Backends.open(Setup.paper(), choice))
          .isInstanceOf(BadInputException.class)
          .hasMessageContaining("set TORNADOVM_HOME");
    }
  }
}
