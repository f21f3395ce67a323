package horseshoe.cli;

import static horseshoe.cli.PeerCase.largestDifference;
import static horseshoe.cli.PeerCase.largestRelativeDifference;
import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetSample;
import horseshoe.core.Snapshot;
import horseshoe.io.run.RunFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Energy, dust, open edges, frames and the Hill sphere, against FARGO3D in every cell. */
class PhysicsAgreementTest {
  @TempDir private Path scratch;

  @ParameterizedTest
  @ValueSource(strings = {"adiabatic", "dusty", "features", "no_planet"})
  void everyFieldAndSampleAgreesToRoundOff(String name) {
    PeerCase peer = PeerCase.run(name, scratch);
    compareFields(peer, 1e-8, 1e-8);
    if (!peer.run().planets().isEmpty()) {
      compareSamples(peer, 1e-10, 1e-6);
    }
  }

  /** FARGO3D's frame angle is noisy at a small eccentricity, which sets these tolerances. */
  @Test
  void aFreePlanetInADustyAdiabaticDiscMigratesAlike() {
    PeerCase peer = PeerCase.run("free_dusty", scratch);
    compareFields(peer, 1e-5, 1e-4);
    compareSamples(peer, 1e-6, 2e-4);
  }

  @Test
  void instantCoolingIsIsothermalAndEndlessCoolingAdiabatic() throws IOException {
    String adiabatic = "equation_of_state = 'adiabatic'\n";
    double[] isothermal = sigmaAfterEqualSteps("");
    double[] uncooled = sigmaAfterEqualSteps(adiabatic);
    assertThat(largestRelativeDifference(uncooled, isothermal)).isGreaterThan(1e-3);
    double[] instant = sigmaAfterEqualSteps(adiabatic + "cooling_beta = 0");
    double[] endless = sigmaAfterEqualSteps(adiabatic + "cooling_beta = 1e30");
    PeerCase.expect(
        "cooling", "sigma, beta = 0", largestRelativeDifference(instant, isothermal), 1e-10);
    PeerCase.expect(
        "cooling", "sigma, beta = 1e30", largestRelativeDifference(endless, uncooled), 1e-10);
  }

  private double[] sigmaAfterEqualSteps(String gas) throws IOException {
    Path folder = Files.createTempDirectory(scratch, "cooling");
    String setup =
        """
        disc.nu = 1e-5
        grid = {nr = 32, nphi = 64}
        planet = [{mass_ratio = 1e-4, migrates = false}]
        run = {orbits = 1, samples_per_orbit = 200}
        [gas]
        """;
    Path file = Files.writeString(folder.resolve("a.toml"), setup + gas);
    Cli done = Cli.run("run", file, "-o", folder.resolve("run"), "--backend", PeerCase.BACKEND);
    assertThat(done.status()).as(done.err()).isZero();
    Snapshot last = RunFolders.read(folder.resolve("run")).snapshots().getLast().reader().get();
    assertThat(last.steps()).isEqualTo(200);
    return last.fields().sigma();
  }

  /** Σ and E count relatively, a dust's Σ over its initial value, and velocities absolutely. */
  private static void compareFields(PeerCase peer, double gas, double dust) {
    Fields state = peer.lastFields();
    Mesh mesh = state.mesh();
    for (Field field : Field.of(peer.run().setup())) {
      double[] ours = state.get(field.name());
      double[] theirs = peer.theirField("fields", field.name());
      boolean ofDust = field.name().startsWith("dust");
      double difference =
          switch (field.kind()) {
            case RADIAL_VELOCITY, AZIMUTHAL_VELOCITY -> largestDifference(ours, theirs);
            default ->
                ofDust
                    ? PeerCase.largest(
                        ours,
                        theirs,
                        cell -> field.start().applyAsDouble(mesh.centre(cell / mesh.nphi())))
                    : largestRelativeDifference(ours, theirs);
          };
      peer.expect(field.name() + " in any cell", difference, ofDust ? dust : gas);
    }
  }

  private static void compareSamples(PeerCase peer, double orbit, double torque) {
    compareColumn(peer, "a", PlanetSample::a, orbit);
    compareColumn(peer, "e", PlanetSample::e, orbit);
    compareColumn(peer, "r", PlanetSample::r, orbit);
    compareColumn(peer, "torque", PlanetSample::torque, torque);
    compareColumn(peer, "torque_indirect", PlanetSample::indirectTorque, torque);
  }

  private static void compareColumn(
      PeerCase peer, String column, ToDoubleFunction<PlanetSample> value, double tolerance) {
    List<PlanetSample> samples = peer.run().planets().getFirst();
    double[] ours = samples.stream().mapToDouble(value).toArray();
    peer.expect(
        column + " in any sample",
        largestDifference(ours, peer.theirColumn("planet", column)),
        tolerance);
  }
}
