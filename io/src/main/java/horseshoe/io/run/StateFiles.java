package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import java.nio.file.Path;

/** Reads one snapshot or checkpoint, wherever it lies. Damage is a {@link BadInputException}. */
public final class StateFiles {
  private StateFiles() {}

  /** The state in a file. */
  public static Snapshot snapshotIn(Path file) {
    return StateReader.snapshot(file);
  }

  /** The setup of the run that wrote a file. */
  public static Setup setupIn(Path file) {
    try {
      return StateReader.setup(file).setup();
    } catch (DamagedFileException damage) {
      throw new BadInputException(damage.describe(), damage);
    }
  }
}
