package horseshoe.io.file;

import horseshoe.core.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.stream.Stream;

/** Looks at folders, and never takes what cannot be reached for what is not there. */
public final class Listing {
  private Listing() {}

  /**
   * Whether there is something at a path. A link to a disk that is not mounted is something.
   *
   * @throws BadInputException if that cannot be told, as without permission
   */
  public static boolean exists(Path path) {
    try {
      Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
      return true;
    } catch (NoSuchFileException _) {
      return false;
    } catch (IOException failure) {
      Path parent = path.getParent();
      if (parent != null && (Files.isRegularFile(parent) || !exists(parent))) {
        return false;
      }
      throw FileErrors.cannotRead(path, failure);
    }
  }

  /** The sorted names in a folder; none if there is no such folder. */
  public static List<String> names(Path folder) {
    if (!exists(folder) || Files.isRegularFile(folder)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> String.valueOf(file.getFileName())).sorted().toList();
    } catch (IOException | UncheckedIOException failure) {
      throw FileErrors.cannotRead(folder, failure);
    }
  }

  /**
   * Reads every byte of a file, to tell one that is damaged from one that cannot be read.
   *
   * @throws BadInputException if it cannot be read
   */
  public static void requireReadable(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      in.transferTo(OutputStream.nullOutputStream());
    } catch (IOException failure) {
      throw FileErrors.cannotRead(file, failure);
    }
  }
}
