package horseshoe.cli.machine;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.cli.Cli;
import horseshoe.hydro2d.Devices;
import horseshoe.hydro2d.backend.Device;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

class DevicesCommandTest {

  @Test
  void listsTheSdksDevicesOrSaysWhatToInstall() {
    Cli devices = Cli.run("devices");

    assertThat(devices.status()).isZero();
    assertThat(devices.out()).contains("simd", "reference", "--backend auto takes");
    if (System.getenv("TORNADOVM_HOME") == null) {
      assertThat(devices.out()).contains("takes simd", "Install TornadoVM", "set TORNADOVM_HOME");
    } else {
      assertThat(devices.out()).containsPattern("tornado +0:0 ");
    }
  }

  @Test
  void namesTheCardThatAutoTakesAndWhyAnotherIsUnusable() {
    var out = new StringWriter();
    DevicesCommand.print(
        new Devices(
            List.of(
                new Device(
                    "0:0",
                    "Built-in",
                    "OPENCL",
                    true,
                    false,
                    64L << 30,
                    1L << 30,
                    256,
                    8,
                    List.of()),
                new Device(
                    "0:1", "Card", "OPENCL", true, true, 40L << 30, 10L << 30, 1024, 108,
                    List.of()))),
        new PrintWriter(out, true));

    assertThat(out.toString().lines())
        .contains(
            "tornado    0:0       Built-in: GPU, OPENCL, 64.0 GiB; unusable, as it has no double precision",
            "tornado    0:1       Card: GPU, OPENCL, 40.0 GiB",
            "--backend auto takes tornado on 0:1 for a long run, if it proves faster than simd.");
  }
}
