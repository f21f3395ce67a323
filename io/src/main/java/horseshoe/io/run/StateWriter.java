package horseshoe.io.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.io.setup.SetupFile;
import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a snapshot or a checkpoint. They have one format, which {@link StateReader} reads. */
final class StateWriter {
  private static final int CELLS_PER_BAND = 1 << 15;

  // netCDF's numbers for the four axes. Without them, readers match axes by length.
  private static final int R = 0;
  private static final int PHI = 1;
  private static final int R_EDGES = 2;
  private static final int PHI_EDGES = 3;

  private StateWriter() {}

  /**
   * Creates {@code file}.
   *
   * @param nextSnapshot the number of the first snapshot that a run from this state is to write
   */
  static void write(Path file, SetupFile setup, RunState state, int nextSnapshot)
      throws IOException {
    Mesh mesh = state.mesh();
    List<Field> fields = Field.of(setup.setup());
    boolean moves = setup.setup().grid().follows();
    try (HdfDraft draft =
        HdfDraft.create(
            file,
            root -> {
              describe(root, state);
              putAxes(root, mesh);
              fields.forEach(field -> putBlank(root, field, mesh));
              putPlanets(root, state.planets());
              putRestart(root.putGroup(StateFormat.RESTART), setup, mesh, nextSnapshot);
              if (moves) {
                root.putGroup(StateFormat.CORNERS)
                    .putDataset(HdfCorners.DATASET, HdfCorners.blank(mesh));
              }
            })) {
      fill(draft, fields, state);
      if (moves) {
        HdfCorners.fill(draft, StateFormat.OWN_CORNERS, mesh);
      }
      draft.seal(StateFormat.inRestart(StateFormat.CHECKSUM));
    }
  }

  private static void fill(HdfDraft draft, List<Field> fields, RunState state) throws IOException {
    Mesh mesh = state.mesh();
    int ringsPerBand = Math.max(1, CELLS_PER_BAND / mesh.nphi());
    for (int first = 0; first < mesh.nr(); first += ringsPerBand) {
      int rings = Math.min(ringsPerBand, mesh.nr() - first);
      Fields band = state.rings().read(first, rings);
      for (Field field : fields) {
        draft.fill(
            field.name(),
            (long) first * mesh.nphi(),
            band.get(field.name()),
            band.index(first, 0),
            rings * mesh.nphi());
      }
    }
  }

  private static void putRestart(
      WritableGroup restart, SetupFile setup, Mesh mesh, int nextSnapshot) {
    // As bytes, since jhdf's strings are neither safely long nor safely beyond ASCII.
    restart.putDataset(StateFormat.SETUP, setup.resolvedText().getBytes(UTF_8));
    restart.putDataset(StateFormat.UNSCALED_EDGES, mesh.atScale(1).edges());
    restart.putDataset(StateFormat.NEXT_SNAPSHOT, nextSnapshot);
    restart.putDataset(StateFormat.CHECKSUM, 0L);
  }

  private static void describe(WritableGroup root, RunState state) {
    root.putAttribute(StateFormat.VERSION, RunLayout.FORMAT_VERSION);
    root.putAttribute(StateFormat.ORBITS, state.orbits());
    root.putAttribute(StateFormat.STEPS, state.steps());
    root.putAttribute(StateFormat.FRAME_RATE, state.frameRate());
    root.putAttribute(StateFormat.FRAME_ANGLE, state.frameAngle());
    root.putAttribute(StateFormat.MESH_SCALE, state.mesh().scale());
    root.putAttribute(StateFormat.FLOOR_MASS, state.floorMass());
    root.putAttribute("unit_system", "G = M_star = r0 = 1; an orbit at r0 lasts 2 pi");
    root.putAttribute(
        "staggering",
        "sigma[j, i] is at (r[j], phi[i]), vr[j, i] at (r_edges[j], phi[i]),"
            + " vphi[j, i] at (r[j], phi_edges[i])");
  }

  private static void putAxes(WritableGroup root, Mesh mesh) {
    putAxis(root, R, "r", mesh.nr(), mesh::centre, "radius", "r0");
    putAxis(root, PHI, "phi", mesh.nphi(), mesh::phiCentre, "azimuth", "rad");
    putAxis(root, R_EDGES, "r_edges", mesh.nr() + 1, mesh::edge, "radius of cell edges", "r0");
    putAxis(
        root,
        PHI_EDGES,
        "phi_edges",
        mesh.nphi() + 1,
        mesh::phiEdge,
        "azimuth of cell edges",
        "rad");
  }

  private static void putAxis(
      WritableGroup root,
      int id,
      String name,
      int length,
      IntToDoubleFunction value,
      String meaning,
      String units) {
    WritableDataset axis =
        root.putDataset(name, IntStream.range(0, length).mapToDouble(value).toArray());
    axis.putAttribute("CLASS", "DIMENSION_SCALE");
    axis.putAttribute("NAME", name);
    axis.putAttribute("_Netcdf4Dimid", id);
    label(axis, meaning, units);
  }

  private static void putBlank(WritableGroup root, Field field, Mesh mesh) {
    WritableDataset data = root.putDataset(field.name(), HdfDraft.blank(mesh.nr(), mesh.nphi()));
    data.putAttribute("_Netcdf4Coordinates", new int[] {R, PHI});
    data.putAttribute("staggering", field.kind().staggering());
    label(data, field.meaning(), field.units());
  }

  private static void putPlanets(WritableGroup root, List<PlanetState> planets) {
    if (planets.isEmpty()) {
      return; // jhdf cannot write an empty array.
    }
    WritableGroup group = root.putGroup(StateFormat.PLANETS);
    for (StateFormat.PlanetValue value : StateFormat.PlanetValue.values()) {
      group
          .putDataset(value.dataset(), planets.stream().mapToDouble(value::of).toArray())
          .putAttribute("units", value.units);
    }
  }

  private static void label(WritableDataset data, String meaning, String units) {
    data.putAttribute("long_name", meaning);
    data.putAttribute("units", units);
  }
}
