package horseshoe.cli.machine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horseshoe.cli.Cli;
import horseshoe.core.Fields;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Backends;
import horseshoe.hydro2d.DeviceCase;
import horseshoe.hydro2d.DeviceCheck;
import horseshoe.hydro2d.Simulation;
import horseshoe.hydro2d.backend.Backend;
import horseshoe.hydro2d.layout.Survey;
import horseshoe.hydro2d.orbits.Clock;
import horseshoe.hydro2d.orbits.Course;
import horseshoe.hydro2d.scheme.Rates;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The tornado back end on a real device. These tests are here, in a module that is always built, so
 * that without an SDK they are reported as skipped.
 */
@EnabledIfEnvironmentVariable(
    named = "TORNADOVM_HOME",
    matches = ".+",
    disabledReason = "install a TornadoVM SDK and set TORNADOVM_HOME")
class TornadoBackendTest {
  private static final BackendChoice TORNADO = new BackendChoice("tornado", null, 0);
  private static final Setup PLAIN = DeviceCase.LINEAR.setup();

  @ParameterizedTest
  @EnumSource(DeviceCase.class)
  void agreesWithTheReferenceAfter200Steps(DeviceCase each) {
    DeviceCheck check = DeviceCheck.of(each.setup(), TORNADO, 200);

    assertThat(check.difference()).as(check.where()).isLessThan(1e-11);
  }

  @Test
  void aRunResumedBetweenSamplesGivesTheSameBitsWhileItSharesTheDevice() {
    Setup setup =
        DeviceCase.FOLLOW.setup().with(PLAIN.run().withOrbits(1.5).withSamplesPerOrbit(2));
    try (Simulation whole = Simulation.start(setup, TORNADO)) {
      whole.step();
      whole.step();
      try (Simulation resumed = Simulation.resume(setup, whole.snapshot(), TORNADO)) {
        var beside = CompletableFuture.runAsync(() -> finish(whole, whole::advance));
        finish(resumed, resumed::step);
        beside.join();

        assertThat(resumed.steps()).isEqualTo(whole.steps());
        assertThat(resumed.planets()).isEqualTo(whole.planets());
        assertThat(resumed.mesh()).isEqualTo(whole.mesh()).isNotEqualTo(setup.mesh());
        Fields expected = whole.snapshot().fields();
        Fields actual = resumed.snapshot().fields();
        expected
            .names()
            .forEach(name -> assertThat(actual.get(name)).isEqualTo(expected.get(name)));
      }
    }
  }

  private static void finish(Simulation simulation, Runnable steps) {
    while (simulation.orbits() < simulation.setup().run().orbits()) {
      steps.run();
    }
  }

  @Test
  void theStepsUpToASampleTakeSixLaunchesEachAndCrossToTheHostOnce() {
    try (Simulation device = Simulation.start(PLAIN, TORNADO);
        Simulation reference = Simulation.start(PLAIN, BackendChoice.reference())) {
      String profile = profile(device::advance);
      while (reference.orbits() < device.orbits()) {
        reference.step();
      }

      assertThat(device.steps()).isEqualTo(reference.steps()).isGreaterThan(10);
      // Two more launches send the clock, and one fetches it.
      assertThat(count(profile, "TASK_KERNEL_TIME")).isEqualTo(6 * device.steps() + 3);
      assertThat(count(profile, "TOTAL_COPY_OUT_SIZE_BYTES")).isEqualTo(1);
      assertThat(device.planetSample(0).torque())
          .isCloseTo(reference.planetSample(0).torque(), withinPercentage(1e-6));
      assertThat(device.rings(9, 19).vr())
          .containsExactly(reference.rings(9, 19).vr(), within(1e-12));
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

  private static long count(String profile, String key) {
    return Pattern.compile("\"" + key + "\": \"[1-9]").matcher(profile).results().count();
  }

  @Test
  void oneBadValueInOneCellBreaksTheSurvey() {
    try (Backend backend = Backends.open(PLAIN, TORNADO);
        Simulation start = Simulation.start(PLAIN, BackendChoice.reference())) {
      backend.load(start.snapshot().fields());
      assertThat(rate(backend)).isCloseTo(PLAIN.numerics().cfl() / start.timeStep(), within(1e-11));

      for (int fault = 0; fault < 7; fault++) {
        Fields ring = start.rings(7, 1);
        switch (fault) {
          case 0 -> ring.sigma()[130] = -1e-9;
          case 1 -> ring.sigma()[130] = Double.NaN;
          case 2 -> ring.sigma()[130] = Double.POSITIVE_INFINITY;
          case 3 -> ring.vr()[130] = Double.NaN;
          case 4 -> ring.vphi()[130] = Double.NaN;
          case 5 -> ring.vr()[130] = Double.NEGATIVE_INFINITY;
          default -> ring.vr()[130] = Double.POSITIVE_INFINITY;
        }
        backend.load(ring);
        assertThat(rate(backend)).as("fault %d", fault).isGreaterThanOrEqualTo(Rates.BROKEN);
      }
    }
  }

  @Test
  void aStepThatTheHostDescribesIsTakenAsDescribed() {
    Course course = Course.start(PLAIN);
    try (Backend backend = Backends.open(PLAIN, TORNADO);
        Simulation reference = Simulation.start(PLAIN, BackendChoice.reference())) {
      backend.load(reference.snapshot().fields());
      backend.survey(course.step, course.survey);
      course.aimAt(1);
      Clock.begin(course.clock, course.rules, course.survey, course.step);
      backend.advance(course.step, course.survey);
      reference.step();

      assertThat(course.longestStep()).isCloseTo(reference.timeStep(), within(1e-14));
      assertThat(backend.read(0, 30).vr())
          .containsExactly(reference.rings(0, 30).vr(), within(1e-14));
    }
  }

  private static double rate(Backend backend) {
    Course course = Course.start(PLAIN);
    backend.survey(course.step, course.survey);
    return course.survey[Survey.RATE];
  }

  @Test
  void oclgrindFindsNoFault(@TempDir Path folder) throws IOException, InterruptedException {
    assumeTrue(Files.isDirectory(Path.of("/usr/lib/oclgrind")), "install Debian's oclgrind");
    var check = new ProcessBuilder(Cli.ROOT.resolve("scripts/check-gpu").toString(), "quick");
    check.environment().put("HORSESHOE", launcherOfThisBuild(folder).toString());
    Process process = check.redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);

    assertThat(process.waitFor()).as(output).isZero();
    assertThat(output).contains("Oclgrind", "ok: differs by");
  }

  private static Path launcherOfThisBuild(Path folder) throws IOException {
    List<String> command = new ArrayList<>(List.of(System.getProperty("java.home") + "/bin/java"));
    command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), "horseshoe.cli.Main"));
    String quoted =
        command.stream().map(word -> "'" + word.replace("'", "'\\''") + "'").collect(joining(" "));
    Path launcher =
        Files.writeString(folder.resolve("horseshoe"), "#!/bin/sh\nexec " + quoted + " \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    return launcher;
  }
}
