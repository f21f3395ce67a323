package horseshoe.io.run;

import horseshoe.core.Field;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.io.file.AtomicFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

  private XdmfIndex() {}

  /** Writes the index of these snapshots, by time in orbits, and a fixed mesh if it is missing. */
  static void write(RunLayout layout, Setup setup, Map<Double, Path> snapshots) {
    Grid grid = setup.grid();
    if (!grid.follows() && !Files.exists(layout.mesh())) {
      AtomicFiles.write(layout.mesh(), draft -> writeMesh(draft, setup.mesh()));
    }
    String cells = grid.nr() + " " + grid.nphi();
    String corners = (grid.nr() + 1) + " " + (grid.nphi() + 1);
    String pairs = (grid.nr() + 1) + " " + 2 * (grid.nphi() + 1);
    List<Field> declared = Field.of(setup);
    var grids = new StringBuilder();
    snapshots.forEach(
        (orbits, file) -> {
          String mesh =
              grid.follows()
                  ? dataItem(file, StateFormat.OWN_CORNERS, pairs)
                  : dataItem(layout.mesh(), HdfCorners.DATASET, pairs);
          var fields = new StringBuilder();
          for (Field field : declared) {
            fields.append(FIELD.formatted(field.name(), dataItem(file, field.name(), cells)));
          }
          grids.append(SNAPSHOT.formatted(orbits, corners, mesh, fields).indent(6));
        });
    AtomicFiles.write(layout.index(), INDEX.formatted(grids));
  }

  private static String dataItem(Path file, String dataset, String dimensions) {
    return "<DataItem Format=\"HDF\" NumberType=\"Float\" Precision=\"8\" Dimensions=\"%s\">%s:/%s</DataItem>"
        .formatted(dimensions, file.getFileName(), dataset);
  }

  private static void writeMesh(Path file, Mesh mesh) throws IOException {
    try (HdfDraft draft =
        HdfDraft.create(
            file, root -> root.putDataset(HdfCorners.DATASET, HdfCorners.blank(mesh)))) {
      HdfCorners.fill(draft, HdfCorners.DATASET, mesh);
    }
  }
}
