package horseshoe.hydro2d;

import horseshoe.core.BadInputException;
import horseshoe.core.Field;
import horseshoe.core.Grid;
import horseshoe.core.RunFailedException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.scheme.Stage;
import horseshoe.hydro2d.scheme.Stages;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * What a device must show before it is given a long run: that it is right and, if the user has left
 * the choice open, that it is faster than the CPU. A campaign's runs share the verdicts.
 */
final class DeviceTrial {
  /** The cell updates of a run that takes a few cores about as long as the trials do. */
  private static final double LONG_RUN = 2e9;

  private static final double TIMED_SECONDS = 1;

  /**
   * Runs with the same fields and stages on one grid share their kernels, whatever their numbers
   * are.
   */
  private record Kernels(
      Device device, Grid grid, List<String> fields, List<Stage> stages, int planets) {
    static Kernels of(Setup setup, Device device) {
      List<String> fields = Field.of(setup).stream().map(Field::name).toList();
      return new Kernels(device, setup.grid(), fields, Stages.of(setup), setup.planets().size());
    }
  }

  private static final Set<Kernels> SOUND = new HashSet<>();
  private static final Map<Kernels, Boolean> FASTER = new HashMap<>();

  private DeviceTrial() {}

  /** Whether a run is long enough to repay the trials, and the compiling of its kernels. */
  static boolean isLong(Setup setup) {
    return (double) Simulation.estimateSteps(setup) * setup.grid().cells() > LONG_RUN;
  }

  /** Refuses a long run whose physics, on a small grid, comes out wrong on the device. */
  static synchronized void requireAgreement(Setup setup, Device device) {
    Kernels kernels = Kernels.of(setup, device);
    if (isLong(setup) && !SOUND.contains(kernels)) {
      require(DeviceCheck.of(caseFor(setup), on(device), DeviceCheck.STEPS), device);
      SOUND.add(kernels);
    }
  }

  static void require(DeviceCheck check, Device device) {
    if (!check.passed()) {
      throw new RunFailedException(
          ("%s did not match the reference back end on a small case (%s), so the run was not"
                  + " started. Use --backend simd, and please report what `horseshoe devices"
                  + " --check` prints.")
              .formatted(device.label(), check.describe()));
    }
  }

  /**
   * The run's own physics on a small grid, unless that is so violent that it breaks down there, or
   * magnifies round-off until the CPU's back ends part: a sound device would then be refused.
   */
  static Setup caseFor(Setup setup) {
    try {
      Setup small = shrunk(setup);
      DeviceCheck cpu = DeviceCheck.of(small, BackendChoice.simd(1), DeviceCheck.STEPS);
      return cpu.difference() < DeviceCheck.TOLERANCE / 10 ? small : DeviceCase.PHYSICS.setup();
    } catch (RunFailedException | BadInputException _) {
      return DeviceCase.PHYSICS.setup();
    }
  }

  /** The same physics on a few thousand cells, for an orbit at most. */
  static Setup shrunk(Setup setup) {
    Grid grid = setup.grid();
    Grid small =
        grid.follows()
            ? grid.withHorseshoeCells(1).withWakeCells(1).withNphi(140)
            : Grid.of(grid.rMin(), grid.rMax(), 30, 140, Grid.Spacing.LOG);
    return setup.with(small).with(setup.run().withOrbits(Math.min(setup.run().orbits(), 1)));
  }

  /** Whether {@code auto} should take a GPU for a run. Many cards are slow in double precision. */
  static synchronized boolean outrunsCpu(Setup setup, Device gpu, int threads) {
    return isLong(setup)
        && FASTER.computeIfAbsent(
            Kernels.of(setup, gpu),
            _ -> speed(setup, on(gpu)) > speed(setup, BackendChoice.simd(threads)));
  }

  private static double speed(Setup setup, BackendChoice choice) {
    return Benchmark.measure(setup, choice, TIMED_SECONDS).cellUpdatesPerSecond();
  }

  private static BackendChoice on(Device device) {
    return new BackendChoice("tornado", device.id(), 0);
  }
}
