package horseshoe.cli.run;

import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.cli.Cli;
import horseshoe.cli.TinyRuns;
import horseshoe.core.BadInputException;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Simulation;
import horseshoe.io.run.RunLock;
import horseshoe.io.setup.SetupFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After any sequence of runs, kills and mishaps, each series and snapshot that the user left is
 * still in the folder, whole, as a file or as the start of one. For more seeds than the usual few,
 * set the property {@code horseshoe.seeds}.
 */
class NothingIsLostPropertyTest {
  private static final int ROUNDS = 8;

  @TempDir Path temp;
  private final List<String> story = new ArrayList<>();
  private final Random random = new Random();
  private double orbits = 1;

  static LongStream seeds() {
    return LongStream.range(0, Long.getLong("horseshoe.seeds", 8));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyByteOfResultThatTheUserLeftIsStillInTheFolder(long seed) throws Exception {
    random.setSeed(seed * 0x9E3779B97F4A7C15L);
    Path folder = Files.createDirectory(temp.resolve("run"));
    for (int round = 0; round < ROUNDS; round++) {
      AutoCloseable lock = round == 0 ? () -> {} : mishaps(folder);
      Map<Path, String> left = TinyRuns.contents(folder);
      boolean isRefused = command(folder);
      Map<Path, String> now = TinyRuns.contents(folder);
      if (isRefused) {
        assertThat(now.equals(left)).as("nothing has changed after %s", story).isTrue();
      }
      left.forEach((file, bytes) -> assertKept(file, bytes, now));
      lock.close();
    }
  }

  private void assertKept(Path file, String bytes, Map<Path, String> now) {
    if (file.toString().matches(".*\\.csv|.*snapshots/\\d+\\.h5|set-aside/.*")) {
      assertThat(now.entrySet().stream().filter(kept -> kept.getKey().endsWith(file)))
          .as("%s after %s", file, story)
          .anyMatch(kept -> kept.getValue().startsWith(bytes));
    }
  }

  /** Runs, resumes or is killed, to a time that mostly grows. Tells whether it was refused. */
  private boolean command(Path folder) {
    orbits = Math.max(0.5, orbits + 0.5 * random.nextInt(-1, 3));
    List<String> plan = List.of("run.orbits=" + orbits, "run.snapshot_orbits=0.5");
    int kind = random.nextInt(3);
    story.add(List.of("run", "resume", "killed run").get(kind) + " to " + orbits);
    if (kind == 2) {
      return kill(folder, SetupFile.read(TinyRuns.SETUP, plan));
    }
    Object[] options = {
      "--backend=reference", "--set=" + plan.getFirst(), "--set=" + plan.getLast()
    };
    Cli result =
        kind == 0
            ? TinyRuns.run(folder, options)
            : Cli.run("resume", folder, options[0], options[1], options[2]);
    assertThat(result.status()).as("%s after %s", result.err(), story).isIn(0, 2);
    return result.status() == 2;
  }

  /** An error that nothing catches leaves the folder as SIGKILL between two steps does. */
  private boolean kill(Path folder, SetupFile setup) {
    var backend = new BackendChoice("reference", null, 1);
    Duration checkpoints = random.nextInt(4) == 0 ? Duration.ZERO : Duration.ofHours(1);
    int steps = random.nextInt(checkpoints.isZero() ? 4 : 30);
    try {
      new RunJob(folder, backend, checkpoints, new Killer(steps)).run(setup);
    } catch (Killed _) {
      story.add("died after " + steps + " steps");
    } catch (BadInputException _) {
      return true;
    }
    return false;
  }

  /** Harms a few files, and gives the way to undo a lock among the harms. */
  private AutoCloseable mishaps(Path folder) throws IOException {
    for (int count = random.nextInt(4); count > 0; count--) {
      Optional<Path> file = anyFile(folder);
      if (file.isPresent()) {
        harm(file.get());
      }
    }
    Optional<Path> file = anyFile(folder);
    int kind = random.nextInt(8);
    if (kind == 0) {
      story.add("another writer");
      return RunLock.acquire(folder, _ -> {});
    }
    return kind == 1 && file.isPresent() ? makeUnreadable(file.get()) : () -> {};
  }

  /** Checkpoints are chosen most often, since their loss is what makes a run go back. */
  private Optional<Path> anyFile(Path folder) throws IOException {
    String wanted = random.nextBoolean() ? "checkpoint.*" : "(?!set-aside|\\.).*";
    List<Path> files =
        TinyRuns.contents(folder).keySet().stream()
            .filter(file -> file.toString().matches(wanted))
            .toList();
    return files.isEmpty()
        ? Optional.empty()
        : Optional.of(folder.resolve(files.get(random.nextInt(files.size()))));
  }

  private void harm(Path file) throws IOException {
    byte[] bytes = Files.readAllBytes(file);
    int kind = bytes.length == 0 ? 0 : random.nextInt(4);
    story.add(List.of("delete ", "flip ", "cut ", "append to ").get(kind) + file.getFileName());
    switch (kind) {
      case 0 -> Files.delete(file);
      case 1 -> {
        bytes[random.nextInt(bytes.length)] ^= (byte) (1 << random.nextInt(8));
        Files.write(file, bytes);
      }
      case 2 -> Files.write(file, Arrays.copyOf(bytes, random.nextInt(bytes.length)));
      default -> Files.writeString(file, "# mine\n0.3,1", StandardOpenOption.APPEND);
    }
  }

  /** A link to nowhere cannot be read by root either, who ignores permissions. */
  private AutoCloseable makeUnreadable(Path file) throws IOException {
    story.add("lock " + file.getFileName());
    Path away = Files.move(file, temp.resolve("away"));
    Path link = Files.createSymbolicLink(file, temp.resolve("mounted"));
    return () -> {
      List<Path> links;
      try (var files = Files.walk(temp)) {
        links = files.filter(Files::isSymbolicLink).toList();
      }
      // Only what is made from the results may be replaced.
      if (!link.toString().matches(".*(xdmf|hdf5)")) {
        assertThat(links).as("the locked file after %s", story).hasSize(1);
      }
      Files.move(
          away, links.isEmpty() ? link : links.getFirst(), StandardCopyOption.REPLACE_EXISTING);
    };
  }

  private static final class Killed extends Error {}

  private static final class Killer implements RunJob.Supervisor {
    private int stepsLeft;

    Killer(int steps) {
      stepsLeft = steps;
    }

    @Override
    public Optional<String> stopRequest() {
      return Optional.empty();
    }

    @Override
    public void note(String text) {}

    @Override
    public void warn(String text) {}

    @Override
    public void began(Simulation simulation) {
      stepped(simulation);
    }

    @Override
    public void stepped(Simulation simulation) {
      if (stepsLeft-- == 0) {
        throw new Killed();
      }
    }
  }
}
