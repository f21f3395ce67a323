package horseshoe.cli;

import static horseshoe.cli.PeerCase.LONG;
import static horseshoe.cli.PeerCase.WHY_SKIPPED;
import static horseshoe.cli.PeerCase.largestDifference;

import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.VortensitySample;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;

/** Our runs against FARGO3D's. The long ones are for scripts/check-agreement. */
class PeerAgreementTest {
  private static final int SAMPLES = 20;

  @TempDir Path scratch;
  private PeerCase peer;
  private RunRecord run;

  @Test
  void fixedPlanetHasTheSameWake() {
    run("fixed_planet");
    peer.expect("sigma in any cell", sigmaError(), 1e-8);
    peer.expect(
        "torque in any orbit",
        largestDifference(orbitMeans(PlanetSample::torque), peer.theirColumn("orbits", "torque")),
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
    double[] sigma = peer.lastFields().sigma();
    double[] expected = peer.theirColumn("rings", "sigma");
    int n = sigma.length / expected.length;
    double error = 0;
    for (int j = 0; j < expected.length; j++) {
      double mean = Arrays.stream(sigma, j * n, (j + 1) * n).sum() / n;
      error = Math.max(error, Math.abs(mean / expected[j] - 1));
    }
    peer.expect("mean sigma of any ring", error, 0.01);
    double torque = Arrays.stream(orbitMeans(PlanetSample::torque)).sum();
    peer.expect(
        "mean torque, relative",
        torque / Arrays.stream(peer.theirColumn("orbits", "torque")).sum() - 1,
        0.02);
  }

  @Test
  @EnabledIfSystemProperty(named = LONG, matches = "true", disabledReason = WHY_SKIPPED)
  void halfResolutionHasTheSameVortensities() {
    run("half_res");
    double[] ours = orbitMeans(PlanetSample::a);
    double[] theirs = peer.theirColumn("orbits", "a");
    int last = theirs.length - 1;
    peer.expect("change of a, relative", (ours[last] - 1) / (theirs[last] - 1) - 1, 1e-3);
    double[] ratios =
        Arrays.stream(peer.theirColumn("vortensity", "orbits"))
            .map(orbit -> ratio(run.vortensity().get((int) orbit)))
            .toArray();
    peer.expect(
        "I_lib/I_cross", largestDifference(ratios, peer.theirColumn("vortensity", "ratio")), 1e-4);
  }

  @Test
  @EnabledIfSystemProperty(named = LONG, matches = "true", disabledReason = WHY_SKIPPED)
  void quickstartEndsInTheSamePlace() {
    run("quickstart");
    peer.expect("final radius", run.planets().getFirst().getLast().r() - 0.849, 0.002);
    double late =
        run.vortensity().subList(251, 301).stream()
            .mapToDouble(PeerAgreementTest::ratio)
            .average()
            .orElseThrow();
    peer.expect("I_lib/I_cross, last 50 orbits", late - 1.067, 0.003);
  }

  private void migratesAlike(String setup) {
    run(setup);
    peer.expect("sigma in any cell", sigmaError(), 1e-5);
    peer.expect(
        "a in any orbit",
        largestDifference(orbitMeans(PlanetSample::a), peer.theirColumn("orbits", "a")),
        1e-7);
    peer.expect(
        "torque in any orbit",
        largestDifference(orbitMeans(PlanetSample::torque), peer.theirColumn("orbits", "torque")),
        0.02);
  }

  private void run(String name) {
    peer = PeerCase.run(name, scratch);
    run = peer.run();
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

  private double sigmaError() {
    return PeerCase.largestRelativeDifference(
        peer.lastFields().sigma(), peer.theirField("sigma", "sigma"));
  }

  private static double ratio(VortensitySample sample) {
    return sample.trapped() / sample.crossing();
  }
}
