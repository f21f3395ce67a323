package horseshoe.hydro2d.tornado;

import horseshoe.core.Field;
import horseshoe.core.Setup;
import horseshoe.hydro2d.layout.FluidSlots;
import horseshoe.hydro2d.layout.Profiles;
import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.scheme.Stages;
import horseshoe.hydro2d.tornado.kernels.Planes;
import horseshoe.hydro2d.tornado.kernels.WorkGroup;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The sizes and the slots of a run, which become constants in its kernels.
 *
 * @param fields the fields of all fluids
 * @param slots those and the terms: the slots of the {@link Profiles}
 */
record Shape(int nr, int n, int planets, int fields, int slots, List<FluidSlots> fluids) {
  /** The threads that a card runs in step. A work group is a multiple of it. */
  static final int WARP = 32;

  /** The threads that keep one of a card's multiprocessors busy. */
  private static final long THREADS_PER_UNIT = 512;

  private static final int SHORTEST_BAND = 4;
  private static final int LONGEST_BAND = 24;

  static Shape of(Setup setup) {
    int fields = Field.of(setup).size();
    return new Shape(
        setup.grid().nr(),
        setup.grid().nphi(),
        setup.planets().size(),
        fields,
        fields + Stages.terms(setup).size(),
        FluidSlots.of(setup));
  }

  FluidSlots gas() {
    return fluids.getFirst();
  }

  /** The entries of an array of so many {@link Planes}. */
  long length(int planes) {
    return (long) planes * (nr + 2 * Rings.GHOSTS) * n;
  }

  /** The planes that the transport carries. */
  int carried() {
    return fields + Planes.TWINS * fluids.size();
  }

  /** The planes from which u is recovered. */
  int halves() {
    return Planes.HALVES * fluids.size();
  }

  /**
   * The rings that a thread walks through. Each band repeats the work of one ring, but a small grid
   * needs short ones to have threads enough for a device with so many compute units.
   */
  int band(int units) {
    return Math.clamp((long) nr * n / (units * THREADS_PER_UNIT), SHORTEST_BAND, LONGEST_BAND);
  }

  /**
   * The tiles that cover a ring with the fewest threads, if each loses a halo to its neighbours.
   */
  Graph.Groups tiles(int halo, int largest, int rows, int layers) {
    return IntStream.rangeClosed(1, Math.min(largest, WorkGroup.LARGEST) / WARP)
        .map(warps -> warps * WARP)
        .mapToObj(size -> new Graph.Groups(size, Math.ceilDiv(n, size - halo), rows, layers))
        .min(
            Comparator.comparingInt((Graph.Groups tiles) -> tiles.size() * tiles.along())
                .thenComparingInt(Graph.Groups::along))
        .orElseThrow();
  }
}
