package horseshoe.cli.machine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * What Linux tells of the machine and of this process, with the JVM's own view where it does not.
 */
final class Machine {
  private Machine() {}

  static String cpuModel() {
    return field("/proc/cpuinfo", "model name")
        .orElseGet(() -> System.getProperty("os.arch", "unknown"));
  }

  /** The most memory that this process has held, in bytes; elsewhere than on Linux, its heap. */
  static long peakMemory() {
    return field("/proc/self/status", "VmHWM")
        .map(size -> 1024 * Long.parseLong(size.replace("kB", "").strip()))
        .orElseGet(Runtime.getRuntime()::totalMemory);
  }

  private static Optional<String> field(String file, String name) {
    try (Stream<String> lines = Files.lines(Path.of(file))) {
      return lines
          .filter(line -> line.startsWith(name))
          .map(line -> line.substring(line.indexOf(':') + 1).strip())
          .findFirst();
    } catch (IOException | UncheckedIOException _) {
      return Optional.empty();
    }
  }
}
