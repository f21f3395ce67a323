package horseshoe.io.run;

import horseshoe.core.DiscSample;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.Snapshot;
import horseshoe.core.VortensitySample;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/** A made-up run whose every value can be worked out from its time and its cell. */
record SampleRun(SetupFile setup) {
  static final RunStatus.Engine ENGINE = new RunStatus.Engine("1.2.3", "simd", "a CPU");

  SampleRun(int nr, int nphi) {
    this(
        SetupFile.parse(
            "title = \"Σ près de 1 au\"", "sample", List.of("grid.nr=" + nr, "grid.nphi=" + nphi)));
  }

  /** Σ = 1000 t + the cell's index, v_r = −Σ and v_φ = Σ/3. */
  Snapshot at(double orbits) {
    Mesh mesh = setup.setup().mesh();
    double[] sigma =
        IntStream.range(0, (int) mesh.cells()).mapToDouble(cell -> 1000 * orbits + cell).toArray();
    return new Snapshot(
        orbits,
        Math.round(100 * orbits),
        1.25,
        0.5,
        List.of(new PlanetState(1e-5, 1, 0.1, -0.1, 1)),
        new Fields(
            mesh,
            0,
            sigma,
            Arrays.stream(sigma).map(value -> -value).toArray(),
            Arrays.stream(sigma).map(value -> value / 3).toArray()));
  }

  static PlanetSample planet(double orbits) {
    return new PlanetSample(
        orbits, 1 - orbits / 70, 1 - orbits / 71, 1e-9, -orbits / 3, 1e-300, 1e-5);
  }

  static VortensitySample vortensity(double orbits) {
    int bins = VortensitySample.PROFILE_EDGES.size() - 1;
    return new VortensitySample(orbits, 0.9, 1 / 3.0, 0.3, Collections.nCopies(bins, orbits / 7));
  }

  /** Writes a finished run with samples and snapshots at 0, 1 and 2 orbits. */
  Path write(Path folder) {
    try (RunLock lock = RunLock.acquire(folder, _ -> {});
        RunWriter writer = RunWriter.create(lock, setup, RunState.of(at(0)), ENGINE, "")) {
      for (int orbits = 0; orbits <= 2; orbits++) {
        writer.series().add(0, planet(orbits));
        writer.series().add(new DiscSample(orbits, 1, 2), 0);
        writer.series().add(vortensity(orbits));
        writer.snapshot(RunState.of(at(orbits)));
      }
      writer.checkpoint(RunState.of(at(2)));
      writer.report(RunStatus.State.FINISHED, "", 2, 200);
    }
    return folder;
  }
}
