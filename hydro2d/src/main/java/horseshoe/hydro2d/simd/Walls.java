package horseshoe.hydro2d.simd;

import static horseshoe.hydro2d.simd.Lanes.FIRST;
import static horseshoe.hydro2d.simd.Vectors.WIDE;
import static horseshoe.hydro2d.simd.Vectors.larger;
import static horseshoe.hydro2d.simd.Vectors.load;
import static horseshoe.hydro2d.simd.Vectors.splat;
import static horseshoe.hydro2d.simd.Vectors.store;

import horseshoe.core.Field;
import horseshoe.hydro2d.layout.Profiles;
import horseshoe.hydro2d.layout.Rings;
import horseshoe.hydro2d.scheme.Ghosts;
import java.util.function.IntFunction;
import jdk.incubator.vector.DoubleVector;

/** Fills the {@link Ghosts}. */
final class Walls {
  private Walls() {}

  /** Covers a field with ghost rows of its own, and leaves its active rows where they are. */
  static Pass beforeTransport(Geometry geometry, int slot, Flow flow) {
    int nr = geometry.nr;
    boolean onFaces = onFaces(geometry, slot);
    Rows active = flow.read(slot);
    double[][] ghosts = geometry.lanes.newRows(2 * Rings.GHOSTS + 1);
    IntFunction<double[]> rowOf =
        j -> {
          if (!Ghosts.isGhost(onFaces, nr, j)) {
            return active.at(j);
          }
          return ghosts[Math.clamp(Rings.GHOSTS + (j <= 0 ? j : j - nr + 1), 0, ghosts.length - 1)];
        };
    Rows covered = flow.cover(slot, rowOf);
    return j -> {
      if (Ghosts.isGhost(onFaces, nr, j)) {
        double[] image = active.at(Ghosts.image(onFaces, nr, j));
        mirror(geometry, geometry.tables.profilesBefore, slot, j, image, covered.at(j));
      }
    };
  }

  /** Fills the state's ghosts beyond each wall, as soon as their images are final. */
  static Pass afterTransport(Geometry geometry, Outlet outlet) {
    int nr = geometry.nr;
    Pulls pulls = new Pulls(geometry);
    return j -> {
      if (j == 1 && outlet.owns(0)) {
        fill(geometry, outlet, -Rings.GHOSTS, 0);
        pulls.findPotential(-1, outlet.ring(-1));
      }
      if (j == nr - 1 && outlet.owns(j)) {
        fill(geometry, outlet, nr, nr + Rings.GHOSTS - 1);
        pulls.findPotential(nr, outlet.ring(nr));
      }
    };
  }

  private static void fill(Geometry geometry, Outlet outlet, int first, int last) {
    for (int slot = 0; slot < geometry.fields.size(); slot++) {
      boolean onFaces = onFaces(geometry, slot);
      for (int j = first; j <= last; j++) {
        if (Ghosts.isGhost(onFaces, geometry.nr, j)) {
          double[] image = outlet.ring(Ghosts.image(onFaces, geometry.nr, j)).fields[slot];
          mirror(
              geometry, geometry.tables.profilesAfter, slot, j, image, outlet.ring(j).fields[slot]);
        }
      }
    }
  }

  private static boolean onFaces(Geometry geometry, int slot) {
    return geometry.fields.get(slot).kind() == Field.Kind.RADIAL_VELOCITY;
  }

  private static void mirror(
      Geometry geometry, double[] profiles, int slot, int j, double[] image, double[] ghost) {
    mirrorLoop(
        profiles,
        Profiles.index(geometry.tables.slots, slot, j, 0),
        image,
        ghost,
        geometry.lanes.end);
    geometry.lanes.wrap(ghost, 1);
  }

  private static void mirrorLoop(
      double[] profiles, int entries, double[] image, double[] ghost, int end) {
    DoubleVector factor = splat(profiles[entries + Profiles.GHOST_FACTOR]);
    DoubleVector offset = splat(profiles[entries + Profiles.GHOST_OFFSET]);
    DoubleVector least = splat(profiles[entries + Profiles.GHOST_LEAST]);
    DoubleVector most = splat(profiles[entries + Profiles.GHOST_MOST]);
    for (int k = FIRST; k < end; k += WIDE) {
      DoubleVector value = larger(load(image, k).fma(factor, offset), least);
      store(ghost, k, value.blend(most, most.lt(value)));
    }
  }
}
