package horseshoe.cli.analysis;

import horseshoe.core.RunRecord;
import horseshoe.io.fargo.FargoRun;
import horseshoe.io.run.RunFolders;
import java.nio.file.Path;

/** The one place where commands turn a folder into a record of its run. */
public final class Runs {
  private Runs() {}

  /** Reads a run without changing it. A folder that holds none is bad input. */
  public static RunRecord open(Path folder) {
    return isFargo(folder) ? FargoRun.open(folder).record() : RunFolders.read(folder);
  }

  /** Whether this is an output folder of FARGO3D's, into which nothing may be written. */
  static boolean isFargo(Path folder) {
    return FargoRun.isIn(folder) && !RunFolders.holdsRun(folder);
  }
}
