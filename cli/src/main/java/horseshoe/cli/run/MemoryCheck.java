package horseshoe.cli.run;

import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Backends;
import horseshoe.io.setup.SetupFile;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;

/** Refuses a grid that is too large for the memory, before anything is allocated or written. */
public final class MemoryCheck {
  /** For everything but the grid's arrays. */
  private static final long RESERVE_BYTES = 16_000_000;

  private MemoryCheck() {}

  /** Throws a {@code BadInputException} at the lines of the grid's keys unless the run fits. */
  public static void require(SetupFile file, BackendChoice choice) {
    long needed = Backends.memoryNeeded(file.setup(), choice);
    if (needed > available()) {
      throw file.problem(
          "the grid is too large for the memory, since it needs %s and %s can be had"
              .formatted(Cost.bytes((double) needed), Cost.bytes((double) available())),
          "grid.nr",
          "grid.nphi");
    }
  }

  /** The bytes that arrays can have. Those that last must fit one pool of the heap, the old one. */
  public static long available() {
    long largestPool =
        ManagementFactory.getMemoryPoolMXBeans().stream()
            .filter(pool -> pool.getType() == MemoryType.HEAP)
            .mapToLong(pool -> pool.getUsage().getMax())
            .filter(bytes -> bytes > 0)
            .max()
            .orElse(Runtime.getRuntime().maxMemory());
    return Math.max(0, largestPool - RESERVE_BYTES);
  }
}
