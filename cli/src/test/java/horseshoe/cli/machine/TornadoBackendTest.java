package horseshoe.cli.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import horseshoe.core.Fields;
import horseshoe.core.PlanetSample;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Backends;
import horseshoe.hydro2d.Simulation;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.scheme.Rates;
import horseshoe.io.setup.SetupFile;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The tornado back end on a real device. These tests are here, in a module that is always built, so
 * that without an SDK they are reported as skipped.
 */
@EnabledIfEnvironmentVariable(
    named = "TORNADOVM_HOME",
    matches = ".+",
    disabledReason = "TORNADOVM_HOME names no TornadoVM SDK")
class TornadoBackendTest {
  private static final BackendChoice TORNADO = new BackendChoice("tornado", null, 0);
  private static final double TOLERANCE = 1e-11;

  /** One work group and a part of another along a ring, and no whole number of bands across. */
  private static final Setup HELD =
      setup(
          """
          grid = { nr = 22, nphi = 150 }
          disc = { alpha = 1e-3 }
          planet = { mass_ratio = 1e-4, migrates = false }
          """);

  private static Setup setup(String text) {
    return SetupFile.parse(text, "test", List.of()).setup();
  }

  static Stream<Named<Setup>> setups() {
    return Stream.of(
        Named.of("linear grid, held planet, 150 columns", HELD),
        Named.of(
            "log grid, free planet, the other choice of every option",
            setup(
                """
                grid = { nr = 22, nphi = 150, spacing = "log" }
                disc = { nu = 1e-5 }
                planet = { mass_ratio = 1e-3, eccentricity = 0.05, taper_orbits = 1 }
                numerics = { frame = "inertial" }
                [gravity]
                subtract_mean_density = false
                indirect_planet_on_disc = false
                indirect_disc_on_planet = false
                indirect_disc_on_disc = true
                """)),
        Named.of(
            "two free planets, more rings than a work group, 13 columns",
            setup(
                """
                grid = { nr = 131, nphi = 13 }
                planet = [{ mass_ratio = 1e-4 }, { mass_ratio = 3e-4, radius = 1.5 }]
                """)));
  }

  @ParameterizedTest
  @MethodSource("setups")
  void agreesWithTheReferenceAfter200Steps(Setup setup) {
    try (Simulation device = Simulation.start(setup, TORNADO);
        Simulation reference = Simulation.start(setup, BackendChoice.reference())) {
      step(device, 200);
      step(reference, 200);

      assertThat(device.backendName()).isEqualTo("tornado");
      assertThat(device.orbits()).isCloseTo(reference.orbits(), within(TOLERANCE));
      assertThat(device.timeStep() / reference.timeStep()).isCloseTo(1, within(TOLERANCE));
      assertThat(difference(device.snapshot().fields(), reference.snapshot().fields()))
          .isLessThan(TOLERANCE);
      assertThat(difference(device.rings(9, 6), reference.rings(9, 6))).isLessThan(TOLERANCE);
      assertThat(device.discSample().mass() / reference.discSample().mass())
          .isCloseTo(1, within(TOLERANCE));
      assertThat(device.discSample().angularMomentum() / reference.discSample().angularMomentum())
          .isCloseTo(1, within(TOLERANCE));
      for (int planet = 0; planet < setup.planets().size(); planet++) {
        PlanetSample expected = reference.planetSample(planet);
        assertThat(device.planetSample(planet).a()).isCloseTo(expected.a(), within(TOLERANCE));
        assertThat(device.planetSample(planet).e()).isCloseTo(expected.e(), within(TOLERANCE));
        // The torque is a small difference of large pulls.
        assertThat(device.planetSample(planet).torque())
            .isCloseTo(expected.torque(), withinPercentage(1e-6));
      }
    }
  }

  /** The largest difference in any cell: relative for Σ, and in units of v_K(1) for velocities. */
  private static double difference(Fields actual, Fields expected) {
    return IntStream.range(0, expected.sigma().length)
        .mapToDouble(
            cell ->
                Math.max(
                    Math.abs(actual.sigma()[cell] / expected.sigma()[cell] - 1),
                    Math.max(
                        Math.abs(actual.vr()[cell] - expected.vr()[cell]),
                        Math.abs(actual.vphi()[cell] - expected.vphi()[cell]))))
        .max()
        .orElseThrow();
  }

  @Test
  void aResumedRunGivesTheSameBitsAndItsStepsMoveUnder4Kilobytes() {
    try (Simulation whole = Simulation.start(HELD, TORNADO)) {
      step(whole, 10);
      Snapshot halfway = whole.snapshot();
      try (Simulation resumed = Simulation.resume(HELD, halfway, TORNADO)) {
        step(whole, 10);
        step(resumed, 9);
        String profile = profile(resumed::step);

        assertThat(difference(resumed.snapshot().fields(), whole.snapshot().fields())).isZero();
        assertThat(resumed.planets()).isEqualTo(whole.planets());
        assertThat(entries(profile, "TASK_KERNEL_TIME")).hasSize(8);
        assertThat(Arrays.stream(entries(profile, "TOTAL_COPY_(?:IN|OUT)_SIZE_BYTES")).sum())
            .isBetween(1L, 4000L);
      }
    }
  }

  /** What TornadoVM's profiler prints during some work. */
  private static String profile(Runnable work) {
    PrintStream out = System.out;
    var printed = new ByteArrayOutputStream();
    System.setOut(new PrintStream(printed, true, UTF_8));
    System.setProperty("tornado.profiler", "true");
    try {
      work.run();
    } finally {
      System.clearProperty("tornado.profiler");
      System.setOut(out);
    }
    return printed.toString(UTF_8);
  }

  private static long[] entries(String profile, String key) {
    return Pattern.compile("\"" + key + "\": \"(\\d+)\"")
        .matcher(profile)
        .results()
        .mapToLong(entry -> Long.parseLong(entry.group(1)))
        .toArray();
  }

  @Test
  void oneBadValueInOneCellBreaksTheSurvey() {
    try (Backend backend = Backends.open(HELD, TORNADO);
        Simulation start = Simulation.start(HELD, BackendChoice.reference())) {
      backend.load(start.snapshot().fields());
      assertThat(rate(backend))
          .isCloseTo(HELD.numerics().cfl() / start.timeStep(), within(TOLERANCE));

      for (int fault = 0; fault < 5; fault++) {
        Fields ring = start.rings(7, 1);
        switch (fault) {
          case 0 -> ring.sigma()[140] = -1e-9;
          case 1 -> ring.sigma()[140] = Double.NaN;
          case 2 -> ring.vr()[140] = Double.NaN;
          case 3 -> ring.vphi()[140] = Double.NaN;
          default -> ring.vr()[140] = Double.POSITIVE_INFINITY;
        }
        backend.load(ring);
        assertThat(rate(backend)).as("fault %d", fault).isGreaterThanOrEqualTo(Rates.BROKEN);
      }
    }
  }

  private static double rate(Backend backend) {
    double[] survey = new double[Survey.length(1)];
    backend.survey(new double[Step.length(1)], survey);
    return survey[Survey.RATE];
  }

  private static void step(Simulation simulation, int steps) {
    for (int step = 0; step < steps; step++) {
      simulation.step();
    }
  }
}
