package horseshoe.io.start;

import static java.util.stream.Collectors.joining;

import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.io.text.Numbers;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;

/** Tells whether two meshes are one, and which keys give a mesh. */
final class GridAdvice {
  /** Edges that have been through a text file keep at least this many digits. */
  private static final int DIGITS = 9;

  private GridAdvice() {}

  static boolean areAlike(Mesh one, Mesh other) {
    return one.nr() == other.nr()
        && one.nphi() == other.nphi()
        && IntStream.rangeClosed(0, one.nr())
            .allMatch(j -> Math.abs(one.edge(j) / other.edge(j) - 1) < Math.pow(10, 1 - DIGITS));
  }

  static String keysOf(Mesh mesh) {
    for (Grid.Spacing spacing : List.of(Grid.Spacing.LINEAR, Grid.Spacing.LOG)) {
      Grid grid = Grid.of(mesh.rMin(), mesh.rMax(), mesh.nr(), mesh.nphi(), spacing);
      if (areAlike(mesh, Setup.paper().with(grid).mesh())) {
        return "r_min = %s, r_max = %s, nr = %s, nphi = %s and spacing = \"%s\""
            .formatted(
                written(mesh.rMin()),
                written(mesh.rMax()),
                mesh.nr(),
                mesh.nphi(),
                spacing.name().toLowerCase(Locale.ROOT));
      }
    }
    return Arrays.stream(mesh.edges())
        .mapToObj(GridAdvice::written)
        .collect(joining(", ", "nphi = " + mesh.nphi() + " and edges = [", "]"));
  }

  private static String written(double radius) {
    return Numbers.rounded(radius, DIGITS + 1);
  }
}
