package horseshoe.io.file;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Pattern;

/** The hidden names under which things are written until they are whole. */
public final class Drafts {
  private static final Pattern NAME = Pattern.compile("\\..+\\.[0-9a-f]{16}\\.part");

  private Drafts() {}

  /** A name that no other writer has, on this machine or another. */
  static Path beside(Path file) {
    Path whole = file.toAbsolutePath().normalize();
    String mark = HexFormat.of().toHexDigits(ThreadLocalRandom.current().nextLong());
    return whole.resolveSibling("." + whole.getFileName() + "." + mark + ".part");
  }

  /**
   * Removes the half-written files that killed writers have left in a folder.
   *
   * @param ending how the names of the whole files end; the caller must be their only writer
   */
  public static void clear(Path folder, String ending) {
    try (DirectoryStream<Path> files =
        Files.newDirectoryStream(folder, ".*" + ending + ".*.part")) {
      for (Path file : files) {
        if (NAME.matcher(String.valueOf(file.getFileName())).matches()) {
          Files.deleteIfExists(file);
        }
      }
    } catch (IOException _) {
      // They only take room.
    }
  }
}
