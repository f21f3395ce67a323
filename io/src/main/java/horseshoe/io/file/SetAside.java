package horseshoe.io.file;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * The one rule for results: no command deletes or shortens one. What must make way goes whole, and
 * under its own name, into a new numbered folder below {@code set-aside}, and is named to the user.
 */
public final class SetAside {
  /** The folder, among the results, that holds all that was set aside. */
  public static final String NAME = "set-aside";

  private final Path folder;
  private final List<String> names = new ArrayList<>();
  private @Nullable Path shelf;

  private SetAside(Path folder) {
    this.folder = folder;
  }

  /** Makes room in a folder. Nothing is written until a file is set aside. */
  public static SetAside in(Path folder) {
    return new SetAside(folder);
  }

  /** Takes a file that lies below the folder out of the way. */
  public void move(Path file) {
    try {
      Files.move(file, placeFor(file));
    } catch (IOException failure) {
      throw FileErrors.cannotWrite(folder.resolve(NAME), failure);
    }
    names.add(folder.relativize(file).toString());
  }

  /**
   * Gives a file new content, and keeps the old. At no instant is the file missing or in part, so a
   * kill does no harm.
   */
  public void replace(Path file, AtomicFiles.Content content) {
    Path kept;
    try {
      kept = placeFor(file);
    } catch (IOException failure) {
      throw FileErrors.cannotWrite(folder.resolve(NAME), failure);
    }
    AtomicFiles.write(kept, draft -> Files.copy(file, draft));
    names.add(folder.relativize(file).toString());
    AtomicFiles.write(file, content);
  }

  /** What has been set aside and where, as a sentence for the user, if anything has. */
  public Optional<String> summary() {
    int shown = Math.min(names.size(), 8);
    String more = shown < names.size() ? " and " + (names.size() - shown) + " more" : "";
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "set aside in %s: %s%s"
                .formatted(shelf, String.join(", ", names.subList(0, shown)), more));
  }

  private Path placeFor(Path file) throws IOException {
    if (shelf == null) {
      shelf = newShelf();
    }
    Path place = shelf.resolve(folder.relativize(file));
    Files.createDirectories(Objects.requireNonNull(place.getParent()));
    return place;
  }

  private Path newShelf() throws IOException {
    Path shelves = Files.createDirectories(folder.resolve(NAME));
    for (int number = 1; ; number++) {
      try {
        return Files.createDirectory(shelves.resolve(String.format(Locale.ROOT, "%03d", number)));
      } catch (FileAlreadyExistsException _) {
        // An earlier one, which stays as it is.
      }
    }
  }
}
