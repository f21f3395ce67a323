package horseshoe.hydro2d;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Planet;
import horseshoe.core.RunFailedException;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.scheme.Stencil;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DeviceCheckTest {
  private static final Device CARD =
      new Device("0:0", "Card", "OPENCL", true, true, 1L << 32, 1L << 30, 1024, 108, List.of());

  @ParameterizedTest
  @EnumSource(DeviceCase.class)
  void aSoundBackEndPassesEveryCase(DeviceCase each) {
    DeviceCheck check = DeviceCheck.of(each.setup(), BackendChoice.simd(1), 2);

    assertThat(check.passed()).as(check.describe()).isTrue();
  }

  @Test
  void theCasesHaveEveryStage() {
    assertThat(Stream.of(DeviceCase.values()).flatMap(each -> Stages.of(each.setup()).stream()))
        .contains(Stencil.values());
  }

  @Test
  void aSmallErrorInOneCellIsRefusedWithItsSize() {
    Setup setup = DeviceCase.PHYSICS.setup();
    try (Simulation sound = Simulation.start(setup, BackendChoice.reference())) {
      Snapshot spoilt = sound.snapshot();
      spoilt.fields().get("dust2_sigma")[500] *= 1 + 3e-10;
      try (Simulation faulty = Simulation.resume(setup, spoilt, BackendChoice.reference())) {
        DeviceCheck check = DeviceCheck.between(faulty, sound);

        assertThat(check.difference()).isCloseTo(3e-10, withinPercentage(0.01));
        assertThatThrownBy(() -> DeviceTrial.require(check, CARD))
            .isInstanceOf(RunFailedException.class)
            .hasMessageContainingAll("Card", "3.0e-10, in dust2_sigma", "devices --check");
      }
    }
  }

  @Test
  void aDeviceThatBreaksDownDoesNotPass() {
    assertThat(new DeviceCheck(Double.NaN, "the run broke down").passed()).isFalse();
  }

  @Test
  void aLongRunIsTriedOnASmallGridWithTheSameStages() {
    for (Setup setup :
        List.of(Setup.paper(), Setup.following(), Cases.withEverything(Setup.paper()))) {
      Setup small = DeviceTrial.shrunk(setup);

      assertThat(DeviceTrial.isLong(setup)).isTrue();
      assertThat(DeviceTrial.isLong(small)).isFalse();
      assertThat(small.grid().cells()).isLessThan(20_000);
      assertThat(Stages.of(small)).isEqualTo(Stages.of(setup));
    }
  }

  @Test
  void aSetupTooViolentForASmallGridIsTriedOnAStandardCase() {
    Setup violent = Setup.paper().with(Planet.DEFAULT.withMassRatio(1).withSmoothing(0.01));

    assertThat(DeviceTrial.caseFor(violent)).isEqualTo(DeviceCase.PHYSICS.setup());
    assertThat(DeviceTrial.caseFor(Setup.paper())).isEqualTo(DeviceTrial.shrunk(Setup.paper()));
  }

  @Test
  void autoLeavesAShortRunOnTheCpu() {
    assertThat(DeviceTrial.outrunsCpu(DeviceCase.LINEAR.setup(), CARD, 1)).isFalse();
  }
}
