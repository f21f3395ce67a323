package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.io.file.FileErrors;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Consumer;

/**
 * The right to write to a run folder. It is the operating system's lock on an empty file, so it
 * ends with its process, however that ends. The file stays: deleting it would let two writers lock
 * two files.
 */
public final class RunLock implements AutoCloseable {
  /** A reader holds the lock for an instant to see whether a run is alive. */
  private static final int ATTEMPTS = 10;

  private static final Duration PAUSE = Duration.ofMillis(30);

  /**
   * The folders that this process holds. POSIX drops a process's lock when it closes any descriptor
   * of the file, so their lock files must not be opened again.
   */
  private static final Set<Path> held = new HashSet<>();

  private final RunLayout layout;
  private final Path realFolder;
  private final FileChannel channel;

  private RunLock(RunLayout layout, Path realFolder, FileChannel channel) {
    this.layout = layout;
    this.realFolder = realFolder;
    this.channel = channel;
  }

  /**
   * Locks a folder, making it if need be.
   *
   * @throws BadInputException if another writer has it, or it cannot be written to
   */
  public static RunLock acquire(Path folder, Consumer<String> notes) {
    var layout = new RunLayout(folder);
    synchronized (held) {
      try {
        Files.createDirectories(folder);
        Path realFolder = folder.toRealPath();
        if (!held.contains(realFolder)) {
          FileChannel channel =
              FileChannel.open(layout.lock(), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          if (lock(channel, folder, notes)) {
            held.add(realFolder);
            return new RunLock(layout, realFolder, channel);
          }
          channel.close();
        }
      } catch (IOException failure) {
        throw new BadInputException(
            "cannot write to " + folder + ": " + FileErrors.reason(failure), failure);
      }
    }
    throw new BadInputException(
        folder + " is locked: another horseshoe is running in it. Wait for that one, or stop it.");
  }

  private static boolean lock(FileChannel channel, Path folder, Consumer<String> notes) {
    try {
      for (int attempt = 0; attempt < ATTEMPTS; attempt++) {
        if (channel.tryLock() != null) {
          return true;
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
      return false;
    } catch (IOException failure) {
      // Some clusters mount their scratch space without locks, and must still be usable.
      notes.accept(
          "%s cannot be locked (%s), so take care that only one run writes to it"
              .formatted(folder, FileErrors.reason(failure)));
      return true;
    }
  }

  /** Whether a writer is alive, or may be. Changes nothing. */
  static boolean isHeld(RunLayout layout) {
    synchronized (held) {
      if (!Files.exists(layout.lock())) {
        return false;
      }
      try {
        if (held.contains(layout.folder().toRealPath())) {
          return true;
        }
        try (FileChannel channel = FileChannel.open(layout.lock())) {
          return channel.tryLock(0, Long.MAX_VALUE, true) == null;
        }
      } catch (IOException _) {
        return hasFreshStatus(layout);
      }
    }
  }

  /** Where the file system has no locks: a live writer renews its status several times a minute. */
  private static boolean hasFreshStatus(RunLayout layout) {
    try {
      Instant written = Files.getLastModifiedTime(layout.status()).toInstant();
      return written.isAfter(Instant.now().minus(Duration.ofMinutes(10)));
    } catch (IOException _) {
      return false;
    }
  }

  RunLayout layout() {
    return layout;
  }

  @Override
  public void close() {
    synchronized (held) {
      held.remove(realFolder);
      try {
        channel.close();
      } catch (IOException failure) {
        throw FileErrors.cannotWrite(layout.lock(), failure);
      }
    }
  }
}
