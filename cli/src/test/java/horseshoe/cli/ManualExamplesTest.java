package horseshoe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.ParseResult;

/**
 * Runs the manual's commands and Python in the order of its pages, in a folder that has the setups
 * and results of a checkout, on tiny grids. Left out are the commands that need a device or a
 * cluster, that cannot be made short, or that read what the reader has to bring.
 */
class ManualExamplesTest {
  private static final Set<String> LONG = Set.of("bench", "campaign", "converge", "verify");
  private static final Set<String> NEED_MORE = Set.of("tornado", "--slurm", "--device");
  private static final Set<String> SIMULATING = Set.of("run", "study");
  private static final List<String> TINY =
      List.of("grid.nr=24", "grid.nphi=24", "run.orbits=3", "run.snapshot_orbits=1");
  private static final Pattern MISSING_MODULE = Pattern.compile("No module named '(\\w+)'");
  private static final Pattern RUN_FILE = Pattern.compile("\"((?:runs|outputs?)/[^\"]*)\"");

  private static final CommandLine PROGRAM = Main.commandLine();

  @TempDir static Path home;

  private final Set<List<String>> seen = new HashSet<>();

  /** Lazy, since whether an example has its inputs depends on those before it. */
  @TestFactory
  Stream<DynamicTest> everyExampleWorks() throws IOException {
    for (String folder : List.of("setups", "results")) {
      try (Stream<Path> files = Files.walk(Cli.ROOT.resolve(folder))) {
        for (Path file : files.toList()) {
          Files.copy(file, home.resolve(Cli.ROOT.relativize(file)));
        }
      }
    }
    return ManualPage.all().stream().flatMap(page -> Stream.concat(commands(page), python(page)));
  }

  private Stream<DynamicTest> commands(ManualPage page) {
    boolean selfContained = ManualPage.all().indexOf(page) < 2;
    return page.commands().stream()
        .filter(seen::add)
        .filter(words -> !LONG.contains(words.getFirst()) || words.contains("--dry-run"))
        .filter(words -> words.stream().noneMatch(w -> NEED_MORE.contains(w) || w.endsWith(".mp4")))
        .filter(words -> selfContained || paths(words, false).allMatch(this::exists))
        .map(words -> dynamicTest(page + ": " + String.join(" ", words), () -> run(words)));
  }

  private Stream<DynamicTest> python(ManualPage page) {
    return page.blocks("python").stream()
        .filter(code -> RUN_FILE.matcher(code).results().allMatch(name -> exists(name.group(1))))
        .map(code -> dynamicTest(page + ": Python", () -> runPython(code)));
  }

  private boolean exists(String name) {
    return Files.exists(home.resolve(name));
  }

  /** The arguments that are paths: those of options too, or only the inputs. */
  private static Stream<String> paths(List<String> words, boolean ofOptions) {
    List<ArgSpec> matched = new ArrayList<>();
    ParseResult parsed = PROGRAM.parseArgs(words.toArray(String[]::new));
    parsed.subcommands().forEach(command -> matched.addAll(command.matchedArgs()));
    return matched.stream()
        .filter(argument -> ofOptions || argument.isPositional())
        .filter(argument -> Arrays.asList(argument.auxiliaryTypes()).contains(Path.class))
        .flatMap(argument -> argument.originalStringValues().stream());
  }

  private static void run(List<String> words) {
    List<String> paths = paths(words, true).toList();
    List<String> arguments = new ArrayList<>(words);
    arguments.replaceAll(word -> paths.contains(word) ? home.resolve(word).toString() : word);
    // Where an example lengthens a run, so does its short form.
    arguments.replaceAll(word -> word.startsWith("run.orbits=") ? "run.orbits=4" : word);
    if (SIMULATING.contains(words.getFirst())) {
      for (String setting : TINY) {
        String key = setting.substring(0, setting.indexOf('=') + 1);
        if (words.stream().noneMatch(word -> word.startsWith(key))) {
          arguments.addAll(List.of("--set", setting));
        }
      }
    } else if (words.getFirst().equals("check") && !words.contains("--seconds")) {
      arguments.add("--seconds=0");
    }
    Cli result = Cli.run(arguments.toArray());
    assertThat(result.status()).as("%s%n%s", words, result.err()).isZero();
  }

  private static void runPython(String code) throws Exception {
    String python = Objects.requireNonNullElse(System.getenv("PYTHON"), "/usr/bin/python3");
    var builder = new ProcessBuilder("env", python, "-c", code);
    builder.environment().put("PYTHONPATH", Cli.ROOT.resolve("python/src").toString());
    builder.environment().put("MPLBACKEND", "agg");
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().put("HORSESHOE_CLASSPATH", System.getProperty("java.class.path"));
    Process process = builder.directory(home.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    int notFound = 127;
    assumeTrue(process.waitFor() != notFound, "install Python 3.11 or later");
    Matcher missing = MISSING_MODULE.matcher(output);
    assumeFalse(
        missing.find() && !missing.group(1).equals("horseshoe"),
        () -> "install the Python module " + missing.group(1));
    assertThat(process.exitValue()).as("%s%n%s", code, output).isZero();
  }
}
