package horseshoe.cli.run;

import horseshoe.cli.console.WallTime;
import horseshoe.core.Field;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Benchmark;
import horseshoe.hydro2d.Simulation;
import horseshoe.io.text.Numbers;
import java.math.BigDecimal;
import java.util.List;

/** What a whole run will take, as far as that can be told before it starts. */
public record Cost(
    long steps,
    double cellUpdates,
    long memoryBytes,
    long resumingBytes,
    long snapshots,
    double diskBytes) {
  /** The latest and the one before. */
  private static final int CHECKPOINTS = 2;

  /** A snapshot's axes, attributes and setup. */
  private static final int HEADER_BYTES = 10_000;

  /** The x and y of each corner, for the XDMF index. A mesh that moves has them in every state. */
  private static final int MESH_BYTES_PER_CELL = 2 * Double.BYTES;

  // The lengths of CSV rows at full precision.
  private static final int BYTES_PER_PLANET_ROW = 110;
  private static final int BYTES_PER_DISC_ROW = 50;
  private static final int VORTENSITY_BYTES_PER_ORBIT = 750;

  public static Cost of(Setup setup, BackendChoice choice) {
    RunPlan plan = setup.run();
    double cells = (double) setup.grid().cells();
    double samples = plan.orbits() * plan.samplesPerOrbit();
    long snapshots = 1 + (long) Math.ceil(Math.min(plan.orbits() / plan.snapshotOrbits(), samples));
    double states = (double) (snapshots + CHECKPOINTS);
    double disk =
        states * (Field.of(setup).size() * Double.BYTES * cells + HEADER_BYTES)
            + (setup.grid().follows() ? states : 1) * MESH_BYTES_PER_CELL * cells
            + samples * (BYTES_PER_PLANET_ROW * setup.planets().size() + BYTES_PER_DISC_ROW)
            + plan.orbits() * VORTENSITY_BYTES_PER_ORBIT;
    long steps = Simulation.estimateSteps(setup);
    return new Cost(
        steps,
        (double) steps * cells,
        MemoryCheck.peakBytes(setup, choice),
        MemoryCheck.resumingBytes(setup, choice),
        snapshots,
        disk);
  }

  public double seconds(Benchmark speed) {
    return cellUpdates / speed.cellUpdatesPerSecond();
  }

  /** The time for so many cell updates, and the speed that this assumes. */
  public static String time(double cellUpdates, Benchmark speed) {
    return "about %s, at %s million cell updates a second (%s on %s)"
        .formatted(
            WallTime.format(cellUpdates / speed.cellUpdatesPerSecond()),
            Numbers.rounded(speed.cellUpdatesPerSecond() / 1e6, 3),
            speed.backend(),
            speed.device());
  }

  /** A size to three digits, such as "1.45 GB". */
  public static String bytes(double bytes) {
    List<String> units = List.of("kB", "MB", "GB", "TB");
    int unit =
        Math.clamp((long) (Math.log10(Numbers.round(bytes, 3)) / 3) - 1, 0, units.size() - 1);
    BigDecimal amount = BigDecimal.valueOf(Numbers.round(bytes, 3)).movePointLeft(3 * unit + 3);
    return amount.stripTrailingZeros().toPlainString() + " " + units.get(unit);
  }
}
