package horseshoe.model1d;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.core.Setup;
import java.io.File;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hipparchus.util.FastMath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library as other people's code sees it. */
class LibraryTest {
  private static final Path ROOT = Path.of(System.getProperty("horseshoe.root"));

  /** A released line must stay for ever, so add to the list only what can be kept. */
  @Test
  void publicSurfaceIsTheListedOne() throws Exception {
    List<String> surface = new ArrayList<>();
    for (String file : home(Model.class).resolve("horseshoe/model1d").toFile().list()) {
      if (file.endsWith(".class")) {
        Class<?> type = Class.forName("horseshoe.model1d." + file.replace(".class", ""));
        if (Modifier.isPublic(type.getModifiers())) {
          surface.addAll(describe(type));
        }
      }
    }

    assertThat(surface)
        .containsExactlyInAnyOrderElementsOf(
            Files.readAllLines(ROOT.resolve("model1d/src/test/resources/public-api.txt")))
        .noneMatch(line -> line.contains("horseshoe.") || line.contains("internal"));
  }

  @Test
  void exampleInTheManualRunsWithOnlyCoreAndHipparchus(@TempDir Path folder) throws Exception {
    String manual = Files.readString(ROOT.resolve("docs/model1d.md"));
    Path source = Files.writeString(folder.resolve("Example.java"), block(manual, "java"));
    String classPath =
        Stream.of(Model.class, Setup.class, FastMath.class)
            .map(type -> home(type).toString())
            .collect(joining(File.pathSeparator));
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();

    Process process =
        new ProcessBuilder(java, "-Duser.language=en", "-cp", classPath, source.toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();

    assertThat(new String(process.getInputStream().readAllBytes(), UTF_8))
        .isEqualToNormalizingNewlines(block(manual.substring(manual.indexOf("```java")), "text"));
    assertThat(process.waitFor()).isZero();
  }

  private static List<String> describe(Class<?> type) {
    return Stream.of(
            Stream.of(type.toGenericString()),
            Stream.of(type.getConstructors()).map(Constructor::toGenericString),
            Stream.of(type.getFields()).map(Field::toGenericString),
            Stream.of(type.getMethods())
                .filter(method -> method.getDeclaringClass() == type)
                .filter(method -> !method.getName().matches("equals|hashCode|toString"))
                .map(Method::toGenericString))
        .flatMap(lines -> lines)
        .map(line -> line.replaceAll("horseshoe\\.model1d\\.|java\\.lang\\.", ""))
        .toList();
  }

  private static String block(String markdown, String language) {
    int start = markdown.indexOf('\n', markdown.indexOf("```" + language)) + 1;
    return markdown.substring(start, markdown.indexOf("```", start));
  }

  private static Path home(Class<?> type) {
    return Path.of(URI.create(type.getProtectionDomain().getCodeSource().getLocation().toString()));
  }
}
