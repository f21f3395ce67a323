package horseshoe.io.fargo;

import static horseshoe.io.text.Numbers.exact;
import static java.util.stream.Collectors.joining;

import horseshoe.core.BadInputException;
import horseshoe.core.Field;
import horseshoe.core.Mesh;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.io.file.AtomicFolder;
import horseshoe.io.file.FileErrors;
import horseshoe.io.file.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Writes a run as a FARGO3D output folder, for the scripts that read those. */
public final class FargoExport {
  /** What the summaries name as their program. */
  static final String PROGRAM = "horseshoe, in FARGO3D's format";

  /** The exact setup, which a .par cannot always express. Its name must not mark a run of ours. */
  static final String ORIGINAL_SETUP = "horseshoe.toml";

  /** A held planet's orbit, and with it a following mesh, changes by round-off. */
  private static final double SAME_MESH = 1e-9;

  private final RunRecord run;
  private final List<StoredSnapshot> snapshots;
  private final Setup setup;
  private final Mesh mesh;
  private final Path folder;
  private final ExportedSetup exported;

  private FargoExport(RunRecord run, List<StoredSnapshot> snapshots, Path folder) {
    this.run = run;
    this.snapshots = snapshots;
    this.setup = run.setup();
    this.mesh =
        setup.grid().follows() ? snapshots.getFirst().reader().get().fields().mesh() : setup.mesh();
    this.folder = folder;
    this.exported = new ExportedSetup(setup, mesh);
  }

  /**
   * Writes the run into a new or empty folder, one snapshot at a time. A failure leaves nothing.
   *
   * @param only the number of the one snapshot to write, or null for all
   * @return notes on what FARGO3D's parameters cannot express
   */
  public static List<String> write(RunRecord run, @Nullable Integer only, Path folder) {
    List<StoredSnapshot> snapshots =
        run.snapshots().stream().filter(stored -> only == null || stored.number() == only).toList();
    if (snapshots.isEmpty()) {
      throw new BadInputException(
          run.name()
              + ": the run has no "
              + (only == null ? "snapshots" : "snapshot " + only)
              + " to convert");
    }
    if (Files.exists(folder) && !(Files.isDirectory(folder) && Listing.names(folder).isEmpty())) {
      throw new BadInputException(
          folder + " holds other work, which is never overwritten. Choose a new or empty folder.");
    }
    AtomicFolder.create(
        folder,
        draft -> {
          try {
            new FargoExport(run, snapshots, draft).writeAll();
          } catch (IOException failure) {
            throw FileErrors.cannotWrite(folder, failure);
          }
        });
    return ExportLosses.notes(run.setup(), folder);
  }

  private void writeAll() throws IOException {
    List<ExportedPlanet> planets = new ArrayList<>();
    for (int index = 0; index < setup.planets().size(); index++) {
      planets.add(new ExportedPlanet(setup, index, run.planets().get(index)));
    }
    // Readers take snapshot N from row N of planet0.dat, so the numbers have no gaps.
    for (int number = 0; number < snapshots.size(); number++) {
      Snapshot snapshot = snapshots.get(number).reader().get();
      requireOneMesh(snapshot.fields().mesh());
      writeFields(number, snapshot);
      write("summary" + number + ".dat", exported.summary(number, snapshot.orbits()));
      for (ExportedPlanet planet : planets) {
        planet.add(snapshot);
      }
    }
    for (ExportedPlanet planet : planets) {
      planet.write(folder);
    }
    writeMesh();
    write(ORIGINAL_SETUP, run.setupText());
    if (!planets.isEmpty()) {
      write(ExportedSetup.PLANET_FILE, exported.planetFile());
    }
    write(FargoRun.VARIABLES, exported.variables());
  }

  private void requireOneMesh(Mesh other) {
    if (Math.abs(other.rMax() / mesh.rMax() - 1) > SAME_MESH) {
      throw new BadInputException(
          "%s: its mesh follows the planet, so each snapshot has its own radii, but a FARGO3D folder has one %s for all. Write one snapshot to a folder, with --snapshot N (the last is %s)."
              .formatted(run.name(), Domain.RADII, snapshots.getLast().number()));
    }
  }

  private void writeFields(int number, Snapshot snapshot) throws IOException {
    var files = new FieldFiles(folder, mesh, Field.of(setup), Double.BYTES);
    for (Field field : files.declared()) {
      double[] values = snapshot.fields().get(field.name());
      double[] frame = byRing(j -> files.frameSpeed(field, j, snapshot.frameRate()));
      files.write(
          FieldFiles.prefix(field), number, (j, i) -> values[j * mesh.nphi() + i] - frame[j]);
    }
    if (!setup.gas().adiabatic()) {
      double[] soundSpeeds = byRing(j -> setup.disc().soundSpeedAt(mesh.centre(j)));
      files.write(FieldFiles.ENERGY, number, (j, _) -> soundSpeeds[j]);
    }
  }

  private double[] byRing(IntToDoubleFunction value) {
    return IntStream.range(0, mesh.nr()).mapToDouble(value).toArray();
  }

  private void writeMesh() throws IOException {
    write(Domain.AZIMUTHS, column(0, mesh.nphi(), mesh::phiEdge));
    write(Domain.RADII, column(-Domain.GHOSTS, mesh.nr() + Domain.GHOSTS, mesh::edge));
    write("domain_z.dat", column(0, 1, _ -> 0));
    write("used_rad.dat", column(0, mesh.nr(), mesh::edge));
    write(
        "dims.dat",
        "0\t0\t0\t0\t%s\t%s\t%s\t%s\n"
            .formatted(exact(mesh.rMax()), snapshots.size() - 1, mesh.nr(), mesh.nphi()));
  }

  private static String column(int first, int last, IntToDoubleFunction value) {
    return IntStream.rangeClosed(first, last)
        .mapToObj(i -> exact(value.applyAsDouble(i)) + "\n")
        .collect(joining());
  }

  private void write(String name, String text) throws IOException {
    Files.writeString(folder.resolve(name), text);
  }
}
