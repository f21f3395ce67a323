package horseshoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Snapshot;
import horseshoe.io.run.RunFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs that take a fraction of a second, and ways to compare their folders. */
public final class TinyRuns {
  /** The setup of the folder that is kept from format version 1: 2 orbits on 12 × 20 cells. */
  public static final Path SETUP = Cli.ROOT.resolve("cli/src/test/resources/run-format-1.toml");

  private TinyRuns() {}

  /** {@code horseshoe run} on the tiny setup. */
  public static Cli run(Path folder, Object... options) {
    return Cli.run(
        Stream.concat(Stream.of("run", SETUP, "-o", folder), Stream.of(options)).toArray());
  }

  /** The folder of a run that must succeed. */
  public static Path finished(Path folder, Object... options) {
    Cli result = run(folder, options);
    assertThat(result.status()).as(result.err()).isZero();
    return folder;
  }

  /** The start of a command that runs horseshoe in a process of its own. */
  public static List<String> javaCommand() {
    return new ArrayList<>(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + Cli.ROOT.resolve("scripts/lib/jvm.options"),
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
  }

  /** Every file below a folder with its content, to see that nothing has changed. */
  public static Map<Path, String> contents(Path folder) throws IOException {
    Map<Path, String> contents = new TreeMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        contents.put(folder.relativize(file), HexFormat.of().formatHex(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  public static List<Double> snapshotTimes(Path folder) {
    return RunFolders.read(folder).snapshots().stream().map(StoredSnapshot::orbits).toList();
  }

  public static Snapshot lastSnapshot(Path folder) {
    return RunFolders.read(folder).snapshots().getLast().reader().get();
  }

  /** Every series, the times of the snapshots and the last state agree to the bit. */
  public static void assertSameResults(Path folder, Path expected) {
    for (String series : List.of("planet0", "disc", "vortensity", "vortensity_profile")) {
      assertThat(folder.resolve(series + ".csv"))
          .hasSameBinaryContentAs(expected.resolve(series + ".csv"));
    }
    assertThat(snapshotTimes(folder)).isEqualTo(snapshotTimes(expected));
    assertThat(lastSnapshot(folder))
        .usingRecursiveComparison()
        .withEqualsForType(Arrays::equals, double[].class)
        .isEqualTo(lastSnapshot(expected));
  }
}
