package horseshoe.cli.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.cli.Cli;
import horseshoe.core.Snapshot;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A tiny real run of FARGO3D's: two free planets on a logarithmic grid with azimuth from 0. */
final class FargoPair {
  static final Path PARAMETERS = Cli.ROOT.resolve("cli/src/test/resources/fargo3d/pair.par");
  static final Path OUTPUT = PARAMETERS.resolveSibling("pair");

  private FargoPair() {}

  static Path copyTo(Path folder) throws IOException {
    Files.createDirectories(folder);
    for (String name : contents(OUTPUT).keySet()) {
      Files.copy(OUTPUT.resolve(name), folder.resolve(name));
    }
    return folder;
  }

  /** Runs the same parameter file in horseshoe. */
  static Path runHere(Path folder) {
    Cli run = Cli.run("run", PARAMETERS, "-o", folder, "--backend", "reference");
    assertThat(run.status()).as(run.err()).isZero();
    return folder;
  }

  /** A checksum of each file in a folder, by name. */
  static Map<String, Integer> contents(Path folder) throws IOException {
    Map<String, Integer> contents = new TreeMap<>();
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        contents.put(file.getFileName().toString(), Arrays.hashCode(Files.readAllBytes(file)));
      }
    }
    return contents;
  }

  static double[] field(Path file) throws IOException {
    var numbers =
        ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN).asDoubleBuffer();
    double[] values = new double[numbers.remaining()];
    numbers.get(values);
    return values;
  }

  static Snapshot lastSnapshot(Path folder) {
    return Runs.open(folder).snapshots().getLast().reader().get();
  }

  static double largestRelativeError(double[] values, double[] expected) {
    assertThat(values).hasSameSizeAs(expected);
    return IntStream.range(0, values.length)
        .mapToDouble(i -> Math.abs(values[i] / expected[i] - 1))
        .max()
        .orElseThrow();
  }
}
