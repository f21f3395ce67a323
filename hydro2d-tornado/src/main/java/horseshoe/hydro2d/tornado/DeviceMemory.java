package horseshoe.hydro2d.tornado;

import horseshoe.core.BadInputException;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.reference.Conserved;
import horseshoe.hydro2d.reference.ReferenceBackend;

/** The memory that a run takes on a device. */
final class DeviceMemory {
  /** A bound on the doubles in the tables and bands, for each ring and for each column. */
  private static final int TABLE_ENTRIES = 32;

  private static final long MEBIBYTE = 1 << 20;

  private DeviceMemory() {}

  /** The bytes that a setup needs. It is refused if the device has fewer to give. */
  static long require(Setup setup, Device device) {
    Grid grid = setup.grid();
    long tables =
        (long) TABLE_ENTRIES * (grid.nr() + grid.nphi())
            + (long) Survey.length(setup.planets().size()) * grid.nr();
    // The fields are those of the reference back end.
    long total = ReferenceBackend.memoryNeeded(grid) + tables * Double.BYTES;
    long largest = (long) Conserved.length(grid.nr(), 1) * grid.nphi() * Double.BYTES;
    if (total > device.memory()) {
      throw refusal(grid, device, total, "of device memory", device.memory());
    }
    if (largest >= device.largestArray()) {
      throw refusal(grid, device, largest, "in one array", device.largestArray());
    }
    return total;
  }

  private static BadInputException refusal(
      Grid grid, Device device, long needed, String where, long offered) {
    return new BadInputException(
        ("a grid of %s x %s needs %s MiB %s, and %s offers %s MiB. Choose a smaller grid, another"
                + " --device, or --backend simd.")
            .formatted(
                grid.nr(),
                grid.nphi(),
                Math.ceilDiv(needed, MEBIBYTE),
                where,
                device.label(),
                offered / MEBIBYTE));
  }
}
