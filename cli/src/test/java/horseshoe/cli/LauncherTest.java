package horseshoe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.io.file.AtomicFiles;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The launcher, in a small checkout whose Maven and JDK are stand-ins that tell what they got. */
class LauncherTest {
  /** Its jar lists the sources that it was given. It takes as long as the file HOLD exists. */
  private static final String MAVEN =
      """
      echo build >>"$BUILD_LOG"
      while [ -e "$HOLD" ]; do sleep 0.05; done
      [ ! -e cli/src/main/Broken.java ] || { echo "[ERROR] $PWD/cli/src/main/Broken.java"; exit 1; }
      mkdir -p cli/target/lib
      ls cli/src/main >cli/target/horseshoe-cli-1.jar
      """;

  /** With the argument "wait", it lives until its input ends. */
  private static final String JAVA =
      """
      echo "pid $$"
      for argument; do
        echo "$argument"
        case $argument in */lib/\\*) cat "${argument%?}"*.jar ;; wait) cat ;; esac
      done
      """;

  /** A readlink that delivers what it found in a lock only once its input has ended. */
  private static final String SLOW_READLINK =
      """
      target=$(PATH=${PATH#*:} readlink "$@") || exit
      case $1 in */lock) [ -e "$0.used" ] || { : >"$0.used"; echo paused >&2; cat; } ;; esac
      echo "$target"
      """;

  private static final String PLAIN_READLINK =
      """
      case $1 in -*) exit 1 ;; esac
      PATH=${PATH#*:} exec readlink "$@"
      """;

  @TempDir private Path scratch;
  private Path checkout;
  private Path launcher;
  private final Map<String, String> environment = new HashMap<>();

  @BeforeEach
  void makeACheckout() throws IOException {
    scratch = scratch.toRealPath();
    checkout = scratch.resolve("a checkout");
    launcher = install(checkout, "horseshoe");
    for (String name :
        List.of("pom.xml", ".mvn/jvm.config", "cli/pom.xml", "cli/src/main/A.java")) {
      write(checkout.resolve(name), "");
    }
    Path jdk = scratch.resolve("a jdk");
    write(jdk.resolve("release"), "JAVA_VERSION=\"25.0.1\"\n");
    Map.of("java", JAVA, "javac", "", "mvn", MAVEN)
        .forEach((name, script) -> program(jdk.resolve("bin").resolve(name), script));
    environment.put("JAVA_HOME", jdk.toString());
    environment.put("PATH", jdk.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
    environment.put("BUILD_LOG", scratch.resolve("builds.log").toString());
  }

  private static Path install(Path root, String name) throws IOException {
    Files.createDirectories(root.resolve("scripts/lib"));
    Files.createDirectories(root.resolve(name).getParent());
    for (String file : List.of("jdk.sh", "tornado.sh", "limits.sh", "build.sh", "jvm.options")) {
      Files.copy(Cli.ROOT.resolve("scripts/lib/" + file), root.resolve("scripts/lib/" + file));
    }
    return Files.copy(
        Cli.ROOT.resolve("horseshoe"), root.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
  }

  private static void write(Path file, String text) {
    AtomicFiles.write(file, text);
  }

  private static void program(Path file, String script) {
    write(file, "#!/bin/sh\n" + script);
    assertThat(file.toFile().setExecutable(true)).isTrue();
  }

  private Process start(Object... command) throws IOException {
    var builder = new ProcessBuilder(Stream.of(command).map(String::valueOf).toList());
    builder.environment().clear();
    builder.environment().putAll(environment);
    return builder.directory(scratch.toFile()).start();
  }

  private static Cli finish(Process process) throws Exception {
    process.getOutputStream().close();
    String out = process.inputReader(UTF_8).lines().collect(joining("\n"));
    String err = process.errorReader(UTF_8).lines().collect(joining("\n"));
    return new Cli(process.waitFor(), out, err);
  }

  private Cli launch() throws Exception {
    return finish(start(launcher));
  }

  private List<String> builds() throws IOException {
    return Files.readAllLines(scratch.resolve("builds.log"));
  }

  private List<Path> keptBuilds() throws IOException {
    try (Stream<Path> folders = Files.list(checkout.resolve(".builds"))) {
      return folders.toList();
    }
  }

  @Test
  void itBecomesTheJvmThroughALinkAndPassesEverythingOn() throws Exception {
    environment.put("HORSESHOE_JAVA_OPTIONS", "-Xmx1g  -Dstar=*");
    Process process = start(Files.createSymbolicLink(scratch.resolve("link"), launcher), "a b", "");
    assertThat(finish(process).out())
        .startsWith("pid " + process.pid() + "\n")
        .contains("\n-Xmx1g\n-Dstar=*\n", "-Dhorseshoe.launcher=" + launcher + "\n")
        .endsWith("Launch\na b\n");
  }

  @Test
  void itBuildsAfterAnEditADeletionOrANewSdkAndOnlyThen() throws Exception {
    write(checkout.resolve("cli/src/main/B.java"), "");
    assertThat(launch().out()).contains("A.java\nB.java");
    assertThat(launch().err()).isEmpty();
    assertThat(builds()).hasSize(1);

    write(checkout.resolve("cli/src/main/A.java"), "edited");
    launch();
    Files.delete(checkout.resolve("cli/src/main/B.java"));
    assertThat(launch().out()).contains("A.java").doesNotContain("B.java");

    useAnSdk();
    assertThat(launch().out()).contains("tornado-argfile");
    assertThat(builds()).hasSize(4);
  }

  @Test
  void theBuildsWithAndWithoutAnSdkBothStayUntilTheSourcesChange() throws Exception {
    for (int round = 0; round < 2; round++) {
      useAnSdk();
      launch();
      environment.remove("TORNADOVM_HOME");
      launch();
    }
    assertThat(builds()).hasSize(2);

    write(checkout.resolve("cli/src/main/A.java"), "edited");
    launch();
    assertThat(keptBuilds()).hasSize(1);
  }

  private void useAnSdk() {
    write(scratch.resolve("sdk/tornado-argfile"), "");
    write(scratch.resolve("sdk/share/java/tornado/tornado-api-5-jdk25.jar"), "");
    environment.put("TORNADOVM_HOME", "sdk");
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_HOME, Contents/Home",
    "JAVA_HOME, libexec/openjdk.jdk/Contents/Home",
    "JAVA_HOME, lib/jvm",
    "CONDA_PREFIX, lib/jvm"
  })
  void itFindsAJdkAsMacOsHomebrewAndCondaLayItOut(String variable, String place) throws Exception {
    Path home = scratch.resolve("some where").resolve(place);
    Files.createDirectories(home.getParent());
    Files.move(scratch.resolve("a jdk"), home);
    // What is left on the PATH is no JDK, and a readlink with no options, as on older Macs.
    program(scratch.resolve("a jdk/bin/java"), "");
    program(scratch.resolve("a jdk/bin/mvn"), MAVEN);
    program(scratch.resolve("a jdk/bin/readlink"), PLAIN_READLINK);
    environment.remove("JAVA_HOME");
    environment.put(variable, scratch.resolve("some where").toString());
    Path link = Files.createSymbolicLink(scratch.resolve("link"), scratch.relativize(launcher));

    assertThat(finish(start(link, "--print-java")).out().lines())
        .containsExactly(home.toString(), keptBuilds().getFirst().resolve("lib").toString());
  }

  @Test
  void aLimitOnVirtualMemoryThatNoJvmFitsIsNamed() throws Exception {
    Cli refused = finish(start("bash", "-c", "ulimit -v 500000 && \"$0\"", launcher));
    assertThat(refused.status()).isEqualTo(1);
    assertThat(refused.err()).contains("500000 kB", "ulimit -v");
  }

  private void leaveALockOfADeadProcess(String name) throws Exception {
    String script = "mkdir -p \"$0\" && ln -s $HOSTNAME.$$ \"$0/$1\"";
    Process dead = start("bash", "-c", script, checkout.resolve(".builds"), name);
    assertThat(finish(dead).status()).isZero();
  }

  @Test
  void launchesAtOnceShareOneBuildDespiteTheLockOfADeadProcess() throws Exception {
    leaveALockOfADeadProcess("lock");
    List<Process> launches = new ArrayList<>();
    for (int i = 0; i < 5; i++) {
      launches.add(start(launcher));
    }
    for (Process process : launches) {
      assertThat(finish(process).out()).contains("A.java");
    }
    assertThat(builds()).hasSize(1);
  }

  @Test
  void aLaunchThatSawADeadLockLeavesTheLockOfAFasterOneAlone() throws Exception {
    leaveALockOfADeadProcess("lock");
    Path hold = Files.createFile(scratch.resolve("hold"));
    environment.put("HOLD", hold.toString());
    String path = environment.get("PATH");
    program(scratch.resolve("slow/readlink"), SLOW_READLINK);
    environment.put("PATH", scratch.resolve("slow") + File.pathSeparator + path);
    Process slow = start(launcher);
    assertThat(slow.errorReader(UTF_8).readLine()).isEqualTo("paused");

    environment.put("PATH", path);
    Process fast = start(launcher);
    assertThat(fast.errorReader(UTF_8).readLine()).startsWith("Building");
    slow.getOutputStream().close();
    String reaction = slow.errorReader(UTF_8).readLine();
    Files.delete(hold);

    assertThat(finish(fast).out()).contains("A.java");
    assertThat(finish(slow).out()).contains("A.java");
    assertThat(reaction).startsWith("Waiting for the build by process " + fast.pid() + " ");
    assertThat(builds()).hasSize(1);
  }

  @Test
  void aLaunchThatDiedWhileClearingADeadLockBlocksNobody() throws Exception {
    leaveALockOfADeadProcess("lock");
    leaveALockOfADeadProcess("lock.clearing");
    assertThat(launch().out()).contains("A.java");
    assertThat(keptBuilds()).singleElement().matches(Files::isDirectory);
  }

  @Test
  void aRunKeepsItsJarsThroughARebuild() throws Exception {
    Process run = start(launcher, "wait");
    assertThat(run.inputReader(UTF_8).readLine()).startsWith("pid");
    Path itsBuild = keptBuilds().getFirst();

    write(checkout.resolve("cli/src/main/B.java"), "");
    assertThat(launch().out()).contains("B.java");
    assertThat(itsBuild.resolve("lib/horseshoe-cli-1.jar")).hasContent("A.java");

    finish(run);
    write(checkout.resolve("cli/src/main/C.java"), "");
    launch();
    assertThat(itsBuild).doesNotExist();
  }

  @Test
  void aFailedBuildNamesTheFileInTheCheckoutAndRunsNothing() throws Exception {
    write(checkout.resolve("cli/src/main/Broken.java"), "");
    Cli failed = launch();
    assertThat(failed.status()).isEqualTo(1);
    assertThat(failed.out()).isEmpty();
    assertThat(failed.err()).contains("[ERROR] " + checkout.resolve("cli/src/main/Broken.java"));
    assertThat(keptBuilds()).isEmpty();
  }

  @Test
  void
      inThePackageTheRealProgramReadsAnAccentedNameInTheCLocaleUnderAMemoryLimitAndKeepsStderrClean()
          throws Exception {
    Path root = scratch.resolve("a package");
    Path packaged = install(root, "bin/horseshoe");
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(joining(" ")));
    Files.createDirectory(root.resolve("lib"));
    new JarOutputStream(Files.newOutputStream(root.resolve("lib/all.jar")), manifest).close();
    environment.put("JAVA_HOME", System.getProperty("java.home"));
    environment.put("LANG", "C");

    // The shell makes the name, since this JVM may itself be in the C locale.
    String script =
        """
        ulimit -v 3000000
        name=$'\\xc3\\xa9t\\xc3\\xa9'
        printf '[grid]\\nnr=16\\nnphi=16\\n[run]\\norbits=0.05' >"$name.toml"
        "$0" run "$name.toml" -o "$name" --backend simd && test -s "$name/planet0.csv"
        status=$?
        rm -r "$name" "$name.toml"
        exit $status
        """;
    Cli run = finish(start("bash", "-c", script, packaged));
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("été: finished");
    assertThat(run.err()).contains("simd").doesNotContain("incubator");
  }
}
