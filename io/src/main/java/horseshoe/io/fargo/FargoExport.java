package horseshoe.io.fargo;

import static horseshoe.io.text.Numbers.exact;
import static java.util.stream.Collectors.joining;

import horseshoe.core.BadInputException;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.RunRecord;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.io.file.FileErrors;
import horseshoe.io.file.Listing;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Writes a run as a FARGO3D output folder, for the scripts that read those. */
public final class FargoExport {
  /** What the summaries name as their program. */
  static final String PROGRAM = "horseshoe, in FARGO3D's format";

  /** The exact setup, which a .par cannot always express. Its name must not mark a run of ours. */
  static final String ORIGINAL_SETUP = "horseshoe.toml";

  private final RunRecord run;
  private final Setup setup;
  private final Mesh mesh;
  private final Path folder;
  private final ExportedSetup exported;

  private FargoExport(RunRecord run, Path folder) {
    this.run = run;
    this.setup = run.setup();
    this.mesh = setup.mesh();
    this.folder = folder;
    this.exported = new ExportedSetup(setup);
  }

  /**
   * Writes the run into a new or empty folder, one snapshot at a time. A failure leaves it empty.
   *
   * @return notes on what FARGO3D's parameters cannot express
   */
  public static List<String> write(RunRecord run, Path folder) {
    if (run.snapshots().isEmpty()) {
      throw new BadInputException(run.name() + ": the run has no snapshots to convert");
    }
    if (Files.exists(folder) && !(Files.isDirectory(folder) && Listing.names(folder).isEmpty())) {
      throw new BadInputException(
          folder + " holds other work, which is never overwritten. Choose a new or empty folder.");
    }
    var export = new FargoExport(run, folder);
    try {
      Files.createDirectories(folder);
      export.writeAll();
    } catch (IOException failure) {
      throw export.abandon(FileErrors.cannotWrite(folder, failure));
    } catch (BadInputException damagedSnapshot) {
      throw export.abandon(damagedSnapshot);
    }
    return export.exported.losses();
  }

  /** Half an export would pass for a shorter run. */
  private RuntimeException abandon(RuntimeException cause) {
    try {
      for (String name : Listing.names(folder)) {
        Files.delete(folder.resolve(name));
      }
    } catch (IOException second) {
      cause.addSuppressed(second);
    }
    return cause;
  }

  private void writeAll() throws IOException {
    List<ExportedPlanet> planets = new ArrayList<>();
    for (int index = 0; index < setup.planets().size(); index++) {
      planets.add(new ExportedPlanet(setup, index, run.planets().get(index)));
    }
    // Readers take snapshot N from row N of planet0.dat, so the numbers have no gaps.
    for (int number = 0; number < run.snapshots().size(); number++) {
      Snapshot snapshot = run.snapshots().get(number).reader().get();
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
    write(ExportedSetup.PLANET_FILE, exported.planetFile());
    write(FargoRun.VARIABLES, exported.variables());
  }

  private void writeFields(int number, Snapshot snapshot) throws IOException {
    var files = new FieldFiles(folder, mesh, Double.BYTES);
    Fields gas = snapshot.fields();
    double[] radii = IntStream.range(0, mesh.nr()).mapToDouble(mesh::centre).toArray();
    double[] soundSpeeds = Arrays.stream(radii).map(setup.disc()::soundSpeedAt).toArray();
    files.write(FieldFiles.DENSITY, number, (j, i) -> gas.sigma()[gas.index(j, i)]);
    files.write(FieldFiles.RADIAL_VELOCITY, number, (j, i) -> gas.vr()[gas.index(j, i)]);
    files.write(
        FieldFiles.AZIMUTHAL_VELOCITY,
        number,
        (j, i) -> gas.vphi()[gas.index(j, i)] - snapshot.frameRate() * radii[j]);
    files.write(FieldFiles.ENERGY, number, (j, _) -> soundSpeeds[j]);
  }

  private void writeMesh() throws IOException {
    write(Domain.AZIMUTHS, column(0, mesh.nphi(), mesh::phiEdge));
    write(Domain.RADII, column(-Domain.GHOSTS, mesh.nr() + Domain.GHOSTS, mesh::edge));
    write("domain_z.dat", column(0, 1, _ -> 0));
    write("used_rad.dat", column(0, mesh.nr(), mesh::edge));
    write(
        "dims.dat",
        "0\t0\t0\t0\t%s\t%s\t%s\t%s\n"
            .formatted(exact(mesh.rMax()), run.snapshots().size() - 1, mesh.nr(), mesh.nphi()));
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
