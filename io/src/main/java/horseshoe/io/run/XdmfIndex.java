package horseshoe.io.run;

import horseshoe.core.Mesh;
import horseshoe.io.file.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;

/** The XDMF file through which ParaView and VisIt show the snapshots as a disc in time. */
@SuppressWarnings("InlineFormatString") // Side by side, the templates show the whole document.
final class XdmfIndex {
  private static final String INDEX =
      """
      <?xml version="1.0"?>
      <Xdmf Version="2.0">
        <Domain>
          <Grid Name="disc" GridType="Collection" CollectionType="Temporal">
      %s    </Grid>
        </Domain>
      </Xdmf>
      """;
  private static final String SNAPSHOT =
      """
      <Grid Name="disc" GridType="Uniform">
        <Time Value="%s"/>
        <Topology TopologyType="2DSMesh" Dimensions="%s"/>
        <Geometry GeometryType="XY">
          %s
        </Geometry>
      %s</Grid>
      """;
  private static final String FIELD =
      """
        <Attribute Name="%s" AttributeType="Scalar" Center="Cell">
          %s
        </Attribute>
      """;

  private static final String POSITIONS = "xy";

  private XdmfIndex() {}

  /** Writes the index of these snapshots, by time in orbits, and the mesh if it is missing. */
  static void write(RunLayout layout, Mesh grid, Map<Double, Path> snapshots) {
    if (!Files.exists(layout.mesh())) {
      AtomicFiles.write(layout.mesh(), draft -> writeMesh(draft, grid));
    }
    String cells = grid.nr() + " " + grid.nphi();
    String corners = (grid.nr() + 1) + " " + (grid.nphi() + 1);
    String mesh = dataItem(layout.mesh(), POSITIONS, (grid.nr() + 1) + " " + 2 * (grid.nphi() + 1));
    var grids = new StringBuilder();
    snapshots.forEach(
        (orbits, file) -> {
          var fields = new StringBuilder();
          for (StateFormat.Field field : StateFormat.Field.values()) {
            fields.append(FIELD.formatted(field.dataset(), dataItem(file, field.dataset(), cells)));
          }
          grids.append(SNAPSHOT.formatted(orbits, corners, mesh, fields).indent(6));
        });
    AtomicFiles.write(layout.index(), INDEX.formatted(grids));
  }

  private static String dataItem(Path file, String dataset, String dimensions) {
    return "<DataItem Format=\"HDF\" NumberType=\"Float\" Precision=\"8\" Dimensions=\"%s\">%s:/%s</DataItem>"
        .formatted(dimensions, file.getFileName(), dataset);
  }

  /**
   * XDMF has no polar coordinates, so it needs the position of every cell corner. They go in pairs:
   * with x and y in separate datasets, ParaView's Xdmf3 readers crash.
   */
  private static void writeMesh(Path file, Mesh grid) throws IOException {
    double[] unitCircle = new double[2 * (grid.nphi() + 1)];
    for (int i = 0; i <= grid.nphi(); i++) {
      unitCircle[2 * i] = StrictMath.cos(grid.phiEdge(i % grid.nphi()));
      unitCircle[2 * i + 1] = StrictMath.sin(grid.phiEdge(i % grid.nphi()));
    }
    double[] row = new double[unitCircle.length];
    double[][] blank = HdfDraft.blank(grid.nr() + 1, row.length);
    try (HdfDraft draft = HdfDraft.create(file, root -> root.putDataset(POSITIONS, blank))) {
      for (int j = 0; j <= grid.nr(); j++) {
        double r = grid.edge(j);
        Arrays.setAll(row, i -> r * unitCircle[i]);
        draft.fill(POSITIONS, (long) j * row.length, row, 0, row.length);
      }
    }
  }
}
