package horseshoe.hydro2d.tornado;

import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import horseshoe.hydro2d.backend.Device;
import horseshoe.hydro2d.layout.Profiles;
import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Stencil;

/** The memory that a run takes on a device. */
final class DeviceMemory {
  /** A bound on the doubles in the small arrays that do not grow with the grid. */
  private static final int FIXED_ENTRIES = 1 << 14;

  private static final long MEBIBYTE = 1 << 20;

  private DeviceMemory() {}

  /** The bytes that a setup needs there, and on the heap, where each array has a twin. */
  static long needed(Setup setup) {
    Shape shape = Shape.of(setup);
    int copies = Stencil.CROSSING.appliesTo(setup) ? 3 : 2;
    long planes = shape.length(copies * shape.fields() + shape.carried() + shape.halves());
    long perRing =
        3L * (Rings.COLUMNS + shape.slots() * Profiles.COLUMNS)
            + Survey.length(shape.planets())
            + shape.fluids().size()
            + 2;
    long perColumn = 2 + 2L * Bands.RINGS * shape.fields();
    long small = FIXED_ENTRIES + 256L * shape.planets();
    return Double.BYTES
        * (planes + perRing * (shape.nr() + 2 * Rings.GHOSTS) + perColumn * shape.n() + small);
  }

  /** The same, but the setup is refused if the device has fewer to give. */
  static long require(Setup setup, Device device) {
    Shape shape = Shape.of(setup);
    long total = needed(setup);
    long largest = shape.length(shape.carried()) * Double.BYTES;
    if (total > device.memory()) {
      throw refusal(shape, device, total, "of device memory", device.memory());
    }
    long allowed = Math.min(device.largestArray(), (long) Integer.MAX_VALUE * Double.BYTES);
    if (largest >= allowed) {
      throw refusal(shape, device, largest, "in one array", allowed);
    }
    return total;
  }

  private static BadInputException refusal(
      Shape shape, Device device, long needed, String where, long offered) {
    return new BadInputException(
        ("a grid of %s x %s needs %s MiB %s, and %s offers %s MiB. Choose a smaller grid, another"
                + " --device, or --backend simd.")
            .formatted(
                shape.nr(),
                shape.n(),
                Math.ceilDiv(needed, MEBIBYTE),
                where,
                device.label(),
                offered / MEBIBYTE));
  }
}
