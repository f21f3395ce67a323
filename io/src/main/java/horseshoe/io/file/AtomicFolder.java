package horseshoe.io.file;

import horseshoe.core.BadInputException;
import horseshoe.core.RunFailedException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Makes a folder whole or not at all, and never replaces a file with another. */
public final class AtomicFolder {
  private AtomicFolder() {}

  /**
   * Lets {@code content} fill a hidden draft, which then becomes {@code folder}, or is moved into
   * it if that exists. A failure leaves nothing behind.
   */
  public static void create(Path folder, Consumer<Path> content) {
    boolean exists = Files.isDirectory(folder);
    // An existing folder may be a mount point, or lie in one that cannot be written to.
    Path draft = Drafts.beside(exists ? folder.resolve("draft") : folder);
    try {
      Files.createDirectories(draft);
      content.accept(draft);
      if (exists) {
        moveInto(folder, draft);
      } else {
        Files.move(draft, folder);
      }
    } catch (IOException failure) {
      throw FileErrors.cannotWrite(folder, failure);
    } catch (RunFailedException failure) {
      String message = String.valueOf(failure.getMessage());
      throw new RunFailedException(message.replace(draft.toString(), folder.toString()), failure);
    } finally {
      discard(draft);
    }
  }

  private static void moveInto(Path folder, Path draft) throws IOException {
    List<String> moved = new ArrayList<>();
    try {
      for (String name : Listing.names(draft)) {
        Path target = folder.resolve(name);
        if (!Files.exists(target, LinkOption.NOFOLLOW_LINKS)) {
          Files.move(draft.resolve(name), target);
          moved.add(name);
        } else if (!Files.isRegularFile(target)
            || Files.mismatch(draft.resolve(name), target) >= 0) {
          throw new BadInputException(
              target + " exists already, and is never overwritten. Choose a new or empty folder.");
        }
      }
    } catch (IOException | BadInputException failure) {
      for (String name : moved) {
        Files.move(folder.resolve(name), draft.resolve(name));
      }
      throw failure;
    }
  }

  /** The draft is this process's own, so nothing in it is anybody's result. */
  private static void discard(Path draft) {
    try (Stream<Path> files = Files.walk(draft)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    } catch (IOException _) {
      // It has become the folder, or it stays hidden, where no command takes it for a result.
    }
  }
}
