package horseshoe.io.fargo;

import static java.util.Objects.requireNonNull;

import horseshoe.io.file.Listing;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Finds files where FARGO3D's users keep them. */
final class Folders {
  /** A .par lies in in/, setups/NAME/, outputs/NAME/ or a folder within one of those. */
  private static final int LEVELS_BELOW_THE_TOP = 3;

  /** The places that {@link #find} tries, for messages. */
  static final String SEARCHED = "beside it, in the folders above it, or in the working folder";

  private Folders() {}

  /**
   * What the file {@code from} means by {@code name}. FARGO3D takes paths from its top folder,
   * which is not known here, so each likely one is tried, and then the bare name beside the file.
   */
  static Optional<Path> find(Path from, String name) {
    Path wanted;
    try {
      wanted = Path.of(name.replace('\\', '/'));
    } catch (InvalidPathException _) {
      return Optional.empty();
    }
    List<Path> candidates = new ArrayList<>(List.of(from.resolveSibling(wanted)));
    Path above = folderOf(from).getParent();
    for (int level = 0; level < LEVELS_BELOW_THE_TOP && above != null; level++) {
      candidates.add(above.resolve(wanted));
      above = above.getParent();
    }
    candidates.add(wanted);
    if (wanted.getFileName() != null) {
      candidates.add(from.resolveSibling(wanted.getFileName()));
    }
    return name.isEmpty()
        ? Optional.empty()
        : candidates.stream().filter(Files::exists).findFirst();
  }

  /** The first of these files that exists, from a folder. */
  static Optional<Path> fileIn(Path folder, String... names) {
    return Arrays.stream(names).map(folder::resolve).filter(Files::isRegularFile).findFirst();
  }

  static Path folderOf(Path file) {
    return requireNonNull(file.toAbsolutePath().normalize().getParent());
  }

  /** The files PREFIXn.dat in a folder, by n. */
  static NavigableMap<Integer, Path> numbered(Path folder, String prefix) {
    Pattern pattern = Pattern.compile(prefix + "(0|[1-9]\\d{0,8})\\.dat");
    NavigableMap<Integer, Path> files = new TreeMap<>();
    for (String name : Listing.names(folder)) {
      Matcher match = pattern.matcher(name);
      if (match.matches()) {
        files.put(Integer.valueOf(match.group(1)), folder.resolve(name));
      }
    }
    return files;
  }
}
