package horseshoe.validation.verify;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Gatherers;
import org.junit.jupiter.api.Test;

/** The faults take minutes to try, so this only keeps their list in step with the sources. */
class MutationListTest {
  private static final Path ROOT = Path.of(System.getProperty("horseshoe.root"));

  private static List<List<String>> faults() throws IOException {
    return Files.readAllLines(ROOT.resolve("scripts/verify-mutations.txt")).stream()
        .filter(line -> !line.isEmpty() && !line.startsWith("#"))
        .gather(Gatherers.windowFixed(4))
        .toList();
  }

  @Test
  void eachFaultHasOnePlaceInTheScheme() throws IOException {
    Path scheme = ROOT.resolve("hydro2d/src/main/java/horseshoe/hydro2d");
    for (List<String> fault : faults()) {
      assertThat(scheme.resolve(fault.getFirst().split(" ", 2)[0]))
          .content()
          .as("scripts/verify-mutations.txt: " + fault.get(1))
          .containsOnlyOnce(fault.get(2).substring("- ".length()));
    }
  }

  @Test
  void everyProblemHasAFault() throws IOException {
    assertThat(faults().stream().flatMap(fault -> Arrays.stream(fault.getFirst().split(" "))))
        .containsAll(Problem.labels());
  }
}
