package horseshoe.io.run;

import horseshoe.io.file.FileErrors;
import java.nio.file.Path;

/** One file of a run folder cannot be read. The caller decides whether it can do without. */
final class DamagedFileException extends Exception {

  DamagedFileException(Path file, String reason) {
    super(file + " is damaged (" + reason + ")");
  }

  DamagedFileException(Path file, Throwable cause) {
    this(file, FileErrors.reason(cause).lines().findFirst().orElse("unreadable"));
    initCause(cause);
  }

  /** The file and what is wrong with it. */
  String describe() {
    return String.valueOf(getMessage());
  }
}
