package horseshoe.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.core.RunFailedException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Replaces files in one step: a reader sees the old file or the new one, whatever happens to the
 * writer, and however many write at once. Missing folders are made. A failure is a {@link
 * RunFailedException} that names the file and the cause, and leaves the old file as it was.
 */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** Writes a file's content. */
  @FunctionalInterface
  public interface Content {
    /** Creates {@code draft}, which does not exist yet. */
    void writeTo(Path draft) throws IOException;
  }

  /** Writes text as UTF-8. */
  public static void write(Path file, String text) {
    write(file, text.getBytes(UTF_8));
  }

  /** Writes bytes. */
  public static void write(Path file, byte[] bytes) {
    write(file, draft -> Files.write(draft, bytes));
  }

  /** Writes whatever {@code content} does. */
  public static void write(Path file, Content content) {
    write(file, null, content);
  }

  /** Writes whatever {@code content} does, and keeps the old file as {@code backup}, if given. */
  public static void write(Path file, @Nullable Path backup, Content content) {
    Path draft = Drafts.beside(file);
    Path folder = Objects.requireNonNull(draft.getParent());
    try {
      Files.createDirectories(folder);
      content.writeTo(draft);
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      if (backup != null && Files.exists(file)) {
        Files.move(file, backup, StandardCopyOption.ATOMIC_MOVE);
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      discard(draft, failure);
      throw FileErrors.cannotWrite(file, failure);
    }
    forceFolder(folder);
  }

  private static void discard(Path draft, IOException failure) {
    try {
      Files.deleteIfExists(draft);
    } catch (IOException second) {
      failure.addSuppressed(second);
    }
  }

  private static void forceFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException _) {
      // Not every file system can force a folder. The rename is atomic all the same.
    }
  }
}
