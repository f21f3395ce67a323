package horseshoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Fields;
import horseshoe.core.RunRecord;
import horseshoe.io.run.RunFolders;
import horseshoe.io.table.CsvTable;
import io.jhdf.HdfFile;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Our run of a setup for which FARGO3D's results are stored. */
record PeerCase(String name, RunRecord run) {
  /** The property that switches the long cases on. */
  static final String LONG = "agreement.long";

  static final String WHY_SKIPPED = "takes minutes: see scripts/check-agreement";
  static final String BACKEND = System.getProperty("agreement.backend", "simd");
  private static final Path PEER = Cli.ROOT.resolve("cli/src/test/resources/peer");

  /** A run that is already in the folder of agreement.runs is continued, or taken as it is. */
  static PeerCase run(String name, Path scratch) {
    Path folder = Path.of(System.getProperty("agreement.runs", scratch.toString()), name);
    Cli done =
        Cli.run(
            "run", PEER.resolve(name).resolve("setup.toml"), "-o", folder, "--backend", BACKEND);
    assertThat(done.status()).as(done.err()).isZero();
    return new PeerCase(name, RunFolders.read(folder));
  }

  /** Prints a difference, and requires it to be below the tolerance. */
  static void expect(String name, String what, double difference, double tolerance) {
    System.out.printf(
        Locale.ROOT,
        "%-13s %-30s off by %.1e, allowed %.0e%n",
        name,
        what,
        Math.abs(difference),
        tolerance);
    assertThat(Math.abs(difference)).as(name + ": " + what).isLessThan(tolerance);
  }

  void expect(String what, double difference, double tolerance) {
    expect(name, what, difference, tolerance);
  }

  double[] theirColumn(String table, String column) {
    return CsvTable.read(PEER.resolve(name).resolve(table + ".csv")).column(column);
  }

  double[] theirField(String file, String field) {
    try (var hdf = new HdfFile(PEER.resolve(name).resolve(file + ".h5"))) {
      Object values = hdf.getDatasetByPath(field).getDataFlat();
      return IntStream.range(0, Array.getLength(values))
          .mapToDouble(cell -> Array.getDouble(values, cell))
          .toArray();
    }
  }

  Fields lastFields() {
    return run.snapshots().getLast().reader().get().fields();
  }

  static double largestDifference(double[] ours, double[] theirs) {
    return largest(ours, theirs, _ -> 1);
  }

  static double largestRelativeDifference(double[] ours, double[] theirs) {
    return largest(ours, theirs, k -> theirs[k]);
  }

  /** The largest difference, each in its own unit. */
  static double largest(double[] ours, double[] theirs, IntToDoubleFunction unit) {
    assertThat(ours).hasSameSizeAs(theirs);
    return IntStream.range(0, ours.length)
        .mapToDouble(k -> Math.abs((ours[k] - theirs[k]) / unit.applyAsDouble(k)))
        .max()
        .orElseThrow();
  }
}
