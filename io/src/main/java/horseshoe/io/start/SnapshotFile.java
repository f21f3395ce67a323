package horseshoe.io.start;

import horseshoe.core.BadInputException;
import horseshoe.core.Disc;
import horseshoe.core.DiscTable;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.Snapshot;
import horseshoe.io.fargo.FargoRun;
import horseshoe.io.run.StateFiles;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;

/** Opens a snapshot of either program, to start a run from. */
public final class SnapshotFile {
  /** A field that only FARGO3D's snapshots of an isothermal gas have. */
  static final String SOUND_SPEED = "sound_speed";

  private SnapshotFile() {}

  /** The mean over each ring of the densities, rotations and energy, and the aspect ratio. */
  public static DiscTable ringMeans(Path file) {
    Fields fields = read(file).fields();
    Mesh mesh = fields.mesh();
    double[] radii = IntStream.range(0, mesh.nr()).mapToDouble(mesh::centre).toArray();
    Map<String, double[]> columns = new LinkedHashMap<>();
    for (String name : fields.names()) {
      if (isAmount(name) || name.endsWith(Field.VPHI)) {
        columns.put(name, ringMeans(fields, name, file));
      }
    }
    if (fields.names().contains(SOUND_SPEED)) {
      double[] heights = ringMeans(fields, SOUND_SPEED, file);
      Arrays.setAll(heights, j -> heights[j] * Math.sqrt(radii[j]));
      columns.put(DiscTable.ASPECT_RATIO, heights);
    } else if (!FargoRun.isSnapshot(file)) {
      Disc disc = StateFiles.setupIn(file).disc();
      columns.put(DiscTable.ASPECT_RATIO, Arrays.stream(radii).map(disc::aspectRatioAt).toArray());
    }
    return new DiscTable(radii, columns);
  }

  private static double[] ringMeans(Fields fields, String name, Path file) {
    int nphi = fields.mesh().nphi();
    double[] means = new double[fields.rings()];
    Arrays.setAll(
        means, j -> Arrays.stream(fields.get(name), j * nphi, (j + 1) * nphi).sum() / nphi);
    if (!Arrays.stream(means).allMatch(mean -> mean > 0)) {
      throw new BadInputException(file + ": " + name + " is not above 0 in every ring");
    }
    return means;
  }

  /** Whether the field of this name is an amount per area. */
  static boolean isAmount(String name) {
    return name.endsWith(Field.SIGMA) || name.equals(Field.ENERGY);
  }

  /** The state in a file, if every value is one that a run can start from. */
  static Snapshot read(Path file) {
    if (Files.isDirectory(file)) {
      throw new BadInputException(
          file + " is a folder: name one snapshot, such as snapshots/00003.h5 or gasdens3.dat");
    }
    if (!Files.exists(file)) {
      throw new BadInputException(file + ": no such file");
    }
    if (file.toString().endsWith(".dat") && !FargoRun.isSnapshot(file)) {
      throw new BadInputException(file + ": name a snapshot of FARGO3D's by its gasdensN.dat");
    }
    Snapshot snapshot =
        FargoRun.isSnapshot(file) ? FargoRun.snapshotIn(file) : StateFiles.snapshotIn(file);
    for (String name : snapshot.fields().names()) {
      double least = isAmount(name) ? 0 : Double.NEGATIVE_INFINITY;
      if (!Arrays.stream(snapshot.fields().get(name))
          .allMatch(x -> x > least && Double.isFinite(x))) {
        throw new BadInputException(
            "%s: %s is not a finite number%s in every cell"
                .formatted(file, name, least == 0 ? " above 0" : ""));
      }
    }
    return snapshot;
  }
}
