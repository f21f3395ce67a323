package horseshoe.io.run;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Snapshot;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StateFormatTest {
  @TempDir Path folder;

  @Test
  void aMovingMeshAndItsRidersReadBackToTheBit() {
    Snapshot read = assertReadsBack(SampleRun.following());

    assertThat(read.fields().names()).containsExactly("sigma", "vr", "vphi", "energy", "tracer1");
    assertThat(read.fields().mesh().scale()).isEqualTo(0.9);
  }

  @Test
  void dustOnIrregularRingsWithoutAPlanetReadsBackToTheBit() {
    Snapshot read =
        assertReadsBack(
            SampleRun.with(
                "grid.edges=[0.4, 0.5, 0.9, 1.2, 2.5]",
                "grid.nphi=3",
                "planet=[]",
                "dust1.stokes=1",
                "dust2.stokes=2"));

    assertThat(read.fields().names()).hasSize(9).contains("dust1_sigma", "dust2_vphi");
    assertThat(read.planets()).isEmpty();
  }

  private Snapshot assertReadsBack(SampleRun run) {
    Snapshot read = RunFolders.read(run.write(folder)).snapshots().get(1).reader().get();
    assertThat(read).usingRecursiveComparison().isEqualTo(run.at(1));
    return read;
  }
}
