package horseshoe.io.fargo;

import static horseshoe.io.text.Numbers.rounded;

import horseshoe.core.BadInputException;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The cell edges of a run, in domain_x.dat and domain_y.dat. */
final class Domain {
  static final String AZIMUTHS = "domain_x.dat";
  static final String RADII = "domain_y.dat";

  /** The ghost cells on each side, of which the azimuths have none in most builds. */
  static final int GHOSTS = 3;

  /** In cell widths. A build in single precision has rounded edges. */
  private static final double TOLERANCE = 0.01;

  private Domain() {}

  /**
   * Checks that the run's mesh is this grid, apart from where its first column begins.
   *
   * @return the angle from −π to that beginning
   */
  static double requireGrid(Path folder, Mesh mesh) {
    List<Double> radii = edges(folder.resolve(RADII), mesh.nr(), "Ny");
    requireEdges(folder.resolve(RADII), radii, mesh::edge, mesh::width);
    return requireEqualColumns(folder, mesh.nphi());
  }

  private static double requireEqualColumns(Path folder, int columns) {
    List<Double> azimuths = edges(folder.resolve(AZIMUTHS), columns, "Nx");
    double step = (azimuths.getLast() - azimuths.getFirst()) / columns;
    requireEdges(
        folder.resolve(AZIMUTHS), azimuths, i -> azimuths.getFirst() + i * step, _ -> step);
    // Where π is typed short, both ends fall short, and the middle is still right.
    return 0.5 * (azimuths.getFirst() + azimuths.getLast());
  }

  /** The grid of the edges that a run has written. Its columns must still be equal. */
  static Grid listedGrid(Path folder, int rings, int columns) {
    Path file = folder.resolve(RADII);
    List<Double> radii = edges(file, rings, "Ny");
    if (rings < 2 || IntStream.range(0, rings).anyMatch(j -> radii.get(j) >= radii.get(j + 1))) {
      throw new BadInputException(file + ": the edges must rise, and be three at least");
    }
    requireEqualColumns(folder, columns);
    return Grid.listed(radii, columns);
  }

  /** The edges without those of the ghost cells. */
  private static List<Double> edges(Path file, int cells, String countName) {
    List<Double> edges = new ArrayList<>();
    List<String> lines = TextFiles.read(file).lines().toList();
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isBlank()) {
        edges.add(new Word("an edge", lines.get(i).strip(), file + ", line " + (i + 1)).number());
      }
    }
    int extra = edges.size() - (cells + 1);
    if (extra < 0 || extra % 2 != 0) {
      throw new BadInputException(
          "%s: holds %s edges, but %s = %s needs %s, or %s with the ghost cells"
              .formatted(file, edges.size(), countName, cells, cells + 1, cells + 1 + 2 * GHOSTS));
    }
    return edges.subList(extra / 2, edges.size() - extra / 2);
  }

  private static void requireEdges(
      Path file, List<Double> edges, IntToDoubleFunction expected, IntToDoubleFunction width) {
    for (int i = 0; i < edges.size(); i++) {
      if (Math.abs(edges.get(i) - expected.applyAsDouble(i)) > TOLERANCE * width.applyAsDouble(i)) {
        throw new BadInputException(
            "%s: edge %s is at %s, where %s puts it at %s: a custom mesh, which horseshoe lacks, or a file of another run"
                .formatted(
                    file,
                    i,
                    rounded(edges.get(i), 6),
                    FargoRun.VARIABLES,
                    rounded(expected.applyAsDouble(i), 6)));
      }
    }
  }
}
