package horseshoe.io.file;

import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.util.Objects;

/** Puts the failures of file operations into words for users. */
public final class FileErrors {
  private FileErrors() {}

  /** The failure to throw when a file or folder cannot be read. */
  public static BadInputException cannotRead(Path file, Throwable failure) {
    return new BadInputException(file + ": cannot be read: " + reason(failure), failure);
  }

  /** The failure to throw when a file cannot be written. */
  public static RunFailedException cannotWrite(Path file, Throwable failure) {
    return new RunFailedException("cannot write " + file + ": " + reason(failure), failure);
  }

  /** The first cause of a failure, such as "No space left on device". */
  public static String reason(Throwable failure) {
    Throwable cause = failure.getCause();
    if (cause != null) {
      return reason(cause);
    }
    return switch (failure) {
      case AccessDeniedException _ -> "Permission denied";
      case NoSuchFileException _ -> "No such file or folder";
      case NotDirectoryException e -> e.getFile() + " is not a folder";
      case FileAlreadyExistsException e -> e.getFile() + " is in the way";
      case FileSystemException e -> Objects.requireNonNullElse(e.getReason(), e.toString());
      default -> Objects.requireNonNullElse(failure.getMessage(), failure.toString());
    };
  }
}
