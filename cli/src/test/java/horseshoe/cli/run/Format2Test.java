package horseshoe.cli.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import horseshoe.cli.Cli;
import horseshoe.core.RunRecord;
import horseshoe.core.Snapshot;
import horseshoe.io.run.RunFolders;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A following mesh with energy, a tracer and a floor: all that format 2 adds to a state. */
class Format2Test {
  private static final Path RESOURCES = Cli.ROOT.resolve("cli/src/test/resources");

  @TempDir Path temp;

  @Test
  void theKeptFolderOpensWholeAndResumes() throws IOException {
    Path kept = RESOURCES.resolve("run-format-2");
    Path folder = temp.resolve("run");
    try (Stream<Path> files = Files.walk(kept)) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(kept.relativize(file)));
      }
    }

    RunRecord run = RunFolders.read(folder);
    Snapshot before = last(folder);
    assertThat(run.notes()).isEmpty();
    assertThat(before.fields().names()).containsExactly("sigma", "vr", "vphi", "energy", "tracer1");
    assertThat(before.fields().mesh().scale())
        .isNotEqualTo(1)
        .isCloseTo(run.planets().getFirst().getLast().a(), within(1e-12));
    assertThat(before.floorMass()).isPositive();

    Cli resumed = Cli.run("resume", folder, "--set=run.orbits=2");
    assertThat(resumed.err()).contains("Resuming from orbit 1 ").doesNotContain("damaged");
    assertThat(last(folder).orbits()).isEqualTo(2);
    assertThat(last(folder).floorMass()).isGreaterThan(before.floorMass());
  }

  @Test
  void aBrokenRunEndsWithTheBitsOfAnUnbrokenOne() throws IOException {
    Path setup = RESOURCES.resolve("run-format-2.toml");
    Path broken = temp.resolve("broken");
    Path unbroken = temp.resolve("unbroken");
    Cli.run("run", setup, "-o", unbroken);
    Cli.run("run", setup, "-o", broken, "--set=run.orbits=1");

    Cli.run("resume", broken, "--set=run.orbits=2");

    assertThat(last(broken).orbits()).isEqualTo(2);
    assertThat(last(broken)).usingRecursiveComparison().isEqualTo(last(unbroken));
    for (String series : List.of("planet0.csv", "disc.csv", "vortensity.csv")) {
      assertThat(broken.resolve(series)).hasSameBinaryContentAs(unbroken.resolve(series));
    }
  }

  private static Snapshot last(Path folder) {
    return RunFolders.read(folder).snapshots().getLast().reader().get();
  }
}
