package horseshoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.VortensitySample;
import horseshoe.io.run.RunFolders;
import horseshoe.io.table.CsvTable;
import io.jhdf.HdfFile;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Our runs against FARGO3D's. The long ones are for scripts/check-agreement. */
class PeerAgreementTest {
  private static final Path PEER = Cli.ROOT.resolve("cli/src/test/resources/peer");
  private static final String LONG = "agreement.long";
  private static final String WHY_SKIPPED = "takes minutes: see scripts/check-agreement";
  private static final int SAMPLES = 20;

  @TempDir Path scratch;
  private String name;
  private RunRecord run;

  @Test
  void fixedPlanetHasTheSameWake() {
    run("fixed_planet");
    expect("sigma in any cell", sigmaError(), 1e-8);
    expect(
        "torque in any orbit",
        largestDifference(orbitMeans(PlanetSample::torque), peer("orbits", "torque")),
        0.01);
  }

  @Test
  void freePlanetMigratesAlike() {
    migratesAlike("free_planet");
  }

  @Test
  @EnabledIfSystemProperty(named = LONG, matches = "true", disabledReason = WHY_SKIPPED)
  void logRunawayMigratesAlike() {
    migratesAlike("log_runaway");
  }

  @Test
  @EnabledIfSystemProperty(named = LONG, matches = "true", disabledReason = WHY_SKIPPED)
  void jupiterOpensTheSameGap() {
    run("jupiter");
    double[] sigma = finalSigma();
    double[] expected = peer("rings", "sigma");
    int n = sigma.length / expected.length;
    double error = 0;
    for (int j = 0; j < expected.length; j++) {
      double mean = Arrays.stream(sigma, j * n, (j + 1) * n).sum() / n;
      error = Math.max(error, Math.abs(mean / expected[j] - 1));
    }
    expect("mean sigma of any ring", error, 0.01);
    double torque = Arrays.stream(orbitMeans(PlanetSample::torque)).sum();
    expect(
        "mean torque, relative", torque / Arrays.stream(peer("orbits", "torque")).sum() - 1, 0.02);
  }

  @Test
  @EnabledIfSystemProperty(named = LONG, matches = "true", disabledReason = WHY_SKIPPED)
  void halfResolutionHasTheSameVortensities() {
    run("half_res");
    double[] ours = orbitMeans(PlanetSample::a);
    double[] theirs = peer("orbits", "a");
    int last = theirs.length - 1;
    expect("change of a, relative", (ours[last] - 1) / (theirs[last] - 1) - 1, 1e-3);
    double[] ratios =
        Arrays.stream(peer("vortensity", "orbits"))
            .map(orbit -> ratio(run.vortensity().get((int) orbit)))
            .toArray();
    expect("I_lib/I_cross", largestDifference(ratios, peer("vortensity", "ratio")), 1e-4);
  }

  @Test
  @EnabledIfSystemProperty(named = LONG, matches = "true", disabledReason = WHY_SKIPPED)
  void quickstartEndsInTheSamePlace() {
    run("quickstart");
    expect("final radius", run.planets().getFirst().getLast().r() - 0.849, 0.002);
    double late =
        run.vortensity().subList(251, 301).stream()
            .mapToDouble(PeerAgreementTest::ratio)
            .average()
            .orElseThrow();
    expect("I_lib/I_cross, last 50 orbits", late - 1.067, 0.003);
  }

  private void migratesAlike(String setup) {
    run(setup);
    expect("sigma in any cell", sigmaError(), 1e-5);
    expect(
        "a in any orbit",
        largestDifference(orbitMeans(PlanetSample::a), peer("orbits", "a")),
        1e-7);
    expect(
        "torque in any orbit",
        largestDifference(orbitMeans(PlanetSample::torque), peer("orbits", "torque")),
        0.02);
  }

  /** A run that is already in the folder of agreement.runs is continued, or taken as it is. */
  private void run(String setup) {
    name = setup;
    Path folder = Path.of(System.getProperty("agreement.runs", scratch.toString()), setup);
    String backend = System.getProperty("agreement.backend", "simd");
    Cli done =
        Cli.run(
            "run", PEER.resolve(setup).resolve("setup.toml"), "-o", folder, "--backend", backend);
    assertThat(done.status()).as(done.err()).isZero();
    run = RunFolders.read(folder);
  }

  private void expect(String what, double difference, double tolerance) {
    System.out.printf(
        Locale.ROOT,
        "%-13s %-30s off by %.1e, allowed %.0e%n",
        name,
        what,
        Math.abs(difference),
        tolerance);
    assertThat(Math.abs(difference)).as(name + ": " + what).isLessThan(tolerance);
  }

  private double[] peer(String table, String column) {
    return CsvTable.read(PEER.resolve(name).resolve(table + ".csv")).column(column);
  }

  private double[] orbitMeans(ToDoubleFunction<PlanetSample> quantity) {
    List<PlanetSample> samples = run.planets().getFirst();
    return IntStream.range(0, samples.size() / SAMPLES)
        .mapToDouble(
            orbit ->
                samples.stream()
                        .skip(1 + (long) orbit * SAMPLES)
                        .limit(SAMPLES)
                        .mapToDouble(quantity)
                        .sum()
                    / SAMPLES)
        .toArray();
  }

  private double[] finalSigma() {
    return run.snapshots().getLast().reader().get().fields().sigma();
  }

  private double sigmaError() {
    double[] sigma = finalSigma();
    try (var file = new HdfFile(PEER.resolve(name).resolve("sigma.h5"))) {
      Object expected = file.getDatasetByPath("sigma").getDataFlat();
      assertThat(sigma).hasSize(Array.getLength(expected));
      return IntStream.range(0, sigma.length)
          .mapToDouble(cell -> Math.abs(sigma[cell] / Array.getDouble(expected, cell) - 1))
          .max()
          .orElseThrow();
    }
  }

  private static double ratio(VortensitySample sample) {
    return sample.trapped() / sample.crossing();
  }

  private static double largestDifference(double[] ours, double[] theirs) {
    assertThat(ours).hasSameSizeAs(theirs);
    return IntStream.range(0, ours.length)
        .mapToDouble(k -> Math.abs(ours[k] - theirs[k]))
        .max()
        .orElseThrow();
  }
}
