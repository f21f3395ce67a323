package horseshoe.cli;

import horseshoe.core.RunRecord;
import horseshoe.io.run.RunFolders;
import java.nio.file.Path;

/** The one place where commands turn a folder into a record of its run. */
final class Runs {
  private Runs() {}

  /** Reads a run without changing it. A folder that holds none is bad input. */
  static RunRecord open(Path folder) {
    return RunFolders.read(folder);
  }
}
