package horseshoe.io.run;

import horseshoe.core.DiscSample;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.Snapshot;
import horseshoe.core.VortensitySample;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** A made-up run whose every value can be worked out from its time and its cell. */
record SampleRun(SetupFile setup) {
  static final RunStatus.Engine ENGINE = new RunStatus.Engine("1.2.3", "simd", "a CPU");

  SampleRun(int nr, int nphi) {
    this(
        SetupFile.parse(
            "title = \"Σ près de 1 au\"", "sample", List.of("grid.nr=" + nr, "grid.nphi=" + nphi)));
  }

  /** An adiabatic gas with a tracer, on a mesh that shrinks by a tenth of itself in an orbit. */
  static SampleRun following() {
    return with(
        "grid.spacing=follow",
        "grid.horseshoe_cells=1",
        "grid.wake_cells=1",
        "grid.nphi=10",
        "gas.equation_of_state=adiabatic",
        "tracer.r_max=1");
  }

  static SampleRun with(String... overrides) {
    return new SampleRun(SetupFile.parse("", "sample", List.of(overrides)));
  }

  /** Σ = 1000 t + the cell's index, v_r = −Σ, and the third and later fields Σ/3, Σ/4 and so on. */
  Snapshot at(double orbits) {
    Mesh mesh = setup.setup().mesh().atScale(setup.setup().grid().follows() ? 1 - orbits / 10 : 1);
    Map<String, double[]> values = new LinkedHashMap<>();
    for (Field field : Field.of(setup.setup())) {
      int divisor = values.size() == 1 ? -1 : values.size() + 1;
      values.put(
          field.name(),
          IntStream.range(0, (int) mesh.cells())
              .mapToDouble(cell -> (1000 * orbits + cell) / divisor)
              .toArray());
    }
    return new Snapshot(
        orbits,
        Math.round(100 * orbits),
        1.25,
        0.5,
        orbits / 7,
        Collections.nCopies(
            setup.setup().planets().size(),
            new PlanetState(1e-5, 0.6 * planet(orbits).r(), 0.8 * planet(orbits).r(), -0.1, 1)),
        new Fields(mesh, 0, values));
  }

  static PlanetSample planet(double orbits) {
    return new PlanetSample(
        orbits, 1 - orbits / 70, 1 - orbits / 71, 1e-9, -orbits / 3, 1e-300, 1e-5);
  }

  static VortensitySample vortensity(double orbits) {
    int bins = VortensitySample.PROFILE_EDGES.size() - 1;
    return new VortensitySample(
        orbits, planet(orbits).r(), 1 / 3.0, 0.3, Collections.nCopies(bins, orbits / 7));
  }

  /** Writes a finished run with samples and snapshots at 0, 1 and 2 orbits. */
  Path write(Path folder) {
    try (RunLock lock = RunLock.acquire(folder, _ -> {});
        RunWriter writer = RunWriter.create(lock, setup, RunState.of(at(0)), ENGINE, "")) {
      for (int orbits = 0; orbits <= 2; orbits++) {
        if (!setup.setup().planets().isEmpty()) {
          writer.series().add(0, planet(orbits));
        }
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
