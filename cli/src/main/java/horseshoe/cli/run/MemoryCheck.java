package horseshoe.cli.run;

import horseshoe.core.Field;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Backends;
import horseshoe.io.setup.SetupFile;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryType;

/** The memory that a run takes. A grid that is too large is refused before anything is written. */
public final class MemoryCheck {
  /** For everything but the grid's arrays. */
  private static final long RESERVE_BYTES = 16_000_000;

  /** The JVM, its compiler and the young generation of the heap, with room to spare. */
  private static final long ALLOCATION_BASE_BYTES = 400_000_000;

  /** What a run on a tiny grid was measured to hold: the JVM, its code and its young generation. */
  private static final long JVM_BYTES = 135_000_000;

  private MemoryCheck() {}

  /** The most that the process holds in a run that is not broken off. */
  static long peakBytes(Setup setup, BackendChoice choice) {
    long state = setup.grid().cells() * Field.of(setup).size() * Double.BYTES;
    return resumingBytes(setup, choice) - (setup.initialSnapshot().isEmpty() ? state : 0);
  }

  /** The same for one that resumes, and so holds a saved state beside the solver's own. */
  static long resumingBytes(Setup setup, BackendChoice choice) {
    return JVM_BYTES + Backends.memoryNeeded(setup, choice);
  }

  /** The memory of a job in which {@link #require} passes. The heap is four fifths of a job's. */
  public static long allocationBytes(Setup setup, BackendChoice choice) {
    return ALLOCATION_BASE_BYTES + Backends.memoryNeeded(setup, choice) * 5 / 4;
  }

  /** Throws a {@code BadInputException} at the lines of the grid's keys unless the run fits. */
  public static void require(SetupFile file, BackendChoice choice) {
    long needed = Backends.memoryNeeded(file.setup(), choice);
    if (needed > available()) {
      throw file.problem(
          "the grid is too large for the memory, since it needs %s and %s can be had"
              .formatted(Cost.bytes((double) needed), Cost.bytes((double) available())),
          "grid.nr",
          "grid.horseshoe_cells",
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
