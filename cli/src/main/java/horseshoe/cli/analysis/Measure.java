package horseshoe.cli.analysis;

import horseshoe.core.BadInputException;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.run.RunFolders;
import horseshoe.io.table.CsvWriter;
import horseshoe.validation.compare.TorqueLaw;
import horseshoe.validation.memory.Measurement;
import horseshoe.validation.memory.MemorySample;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The files of {@code measure}, which {@code study} writes too. */
public final class Measure {
  private Measure() {}

  /** Refuses an output folder that holds a run, unless it is the measured one and ours. */
  public static void requireRoom(Path runFolder, Path output) {
    if (Files.exists(output) && !Files.isDirectory(output)) {
      throw new BadInputException(output + " is a file, not a folder");
    }
    if (Runs.isFargo(output)) {
      throw new BadInputException(
          output + " is FARGO3D's folder, which is never changed. Choose another with -o.");
    }
    boolean holdsRun = RunFolders.holdsRun(output) || Files.exists(output.resolve("planet0.csv"));
    boolean holdsOtherTable =
        (Files.exists(output.resolve("vortensity.csv"))
                || Files.exists(output.resolve("memory.csv")))
            && !Files.exists(output.resolve("memory.json"));
    if ((holdsRun || holdsOtherTable) && !isSame(runFolder, output)) {
      throw new BadInputException(
          output + " holds other work, which is never overwritten. Choose another folder with -o.");
    }
  }

  /**
   * Writes memory.csv, memory.json and torque_law.csv. Outside the run's own folder it writes
   * vortensity.csv too; inside, that file is the run's, which may be appending to it.
   */
  public static void write(Measurement run, Path runFolder, Path output) {
    boolean elsewhere = !isSame(runFolder, output);
    AtomicFiles.write(output.resolve("memory.json"), MeasurementJson.of(run));
    var table = new CsvWriter("orbits", "r_p", "rdot", "iv_ratio", "tau_memory", "tau_vis");
    for (MemorySample row : run.curve()) {
      table.row(
          row.orbits(), row.radius(), row.rate(), row.ratio(), row.memoryTime(), row.viscousTime());
    }
    table.write(output.resolve("memory.csv"));
    writeTorqueLaw(run, output.resolve("torque_law.csv"));
    if (elsewhere) {
      RunFolders.writeVortensity(output, run.vortensity());
    }
  }

  private static void writeTorqueLaw(Measurement run, Path file) {
    var table = new CsvWriter("orbits", "r_p", "less_static", "less_lindblad");
    for (MemorySample row : run.curve()) {
      TorqueLaw law = TorqueLaw.at(run, row);
      table.row(row.orbits(), row.radius(), law.lessStatic(), law.lessLindblad());
    }
    table.write(file);
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException _) {
      return false;
    }
  }
}
