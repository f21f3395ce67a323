package horseshoe.cli.campaign;

import static horseshoe.cli.TinyRuns.assertSameResults;
import static horseshoe.cli.TinyRuns.contents;
import static org.assertj.core.api.Assertions.assertThat;

import horseshoe.cli.Cli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CampaignCommandTest {
  @TempDir Path temp;
  private Path setup;
  private Path folder;

  @BeforeEach
  void writeSweep() throws IOException {
    folder = temp.resolve("my campaign");
    setup =
        Files.writeString(
            temp.resolve("my sweep.toml"),
            """
            title = '=cmd("a", 1)'
            grid = {nr = 12, nphi = 20}
            run = {orbits = 2}
            [[sweep]]
            "disc.alpha" = [1e-3, 1e-4, 0]
            """);
  }

  @Test
  void eachRunHasTheBitsThatItHasAlone() throws IOException {
    Cli result = campaign("--jobs=2");

    assertThat(result.status()).as(result.err()).isZero();
    assertThat(result.out()).contains("alpha=1e-3", "alpha=0", "3 runs: 3 finished");
    Path alone = temp.resolve("alone");
    Cli.run("run", setup, "-o", alone, "--set=disc.alpha=1e-4");
    assertSameResults(folder.resolve("alpha=1e-4"), alone);
    List<String> table = Files.readAllLines(folder.resolve("campaign.csv"));
    assertThat(table).hasSize(4);
    assertThat(table.getFirst()).startsWith("run,status,disc.alpha,orbits,r,");
    assertThat(table.get(1))
        .startsWith("alpha=1e-3,finished,1e-3,2.0,")
        .endsWith(",\"'=cmd(\"\"a\"\", 1)\"");
  }

  @Test
  void aDryRunAndAStatusOfANewCampaignWriteNothing() {
    assertThat(campaign("--dry-run", "--seconds=0").out())
        .containsPattern("alpha=1e-4 +pending +12x20 +\\d+ ")
        .contains("3 runs:");
    assertThat(campaign("--status").out()).contains("3 runs: 3 pending");
    assertThat(folder).doesNotExist();
  }

  @Test
  void aSecondTimeSkipsWhatIsDoneAndResumesTheRest() throws IOException {
    Cli.run("run", setup, "-o", folder.resolve("alpha=1e-3"), "--set=disc.alpha=1e-3");
    Map<Path, String> done = contents(folder.resolve("alpha=1e-3"));
    Cli.run(
        "run", setup, "-o", folder.resolve("alpha=0"), "--set=disc.alpha=0", "--set=run.orbits=1");
    assertThat(campaign("--status").out()).contains("1 pending, 1 interrupted, 1 finished");

    Cli result = campaign();

    assertThat(result.status()).isZero();
    assertThat(result.err()).contains("2 runs to do", "alpha=0: resuming from orbit 1");
    assertThat(contents(folder.resolve("alpha=1e-3"))).isEqualTo(done);
  }

  @Test
  void theWallLimitStopsTheWholeCampaignResumably() {
    Cli stopped = campaign("--set=run.orbits=1e6", "--max-wall=1s", "--jobs=1");

    assertThat(stopped.status()).isEqualTo(75);
    assertThat(stopped.out()).contains("2 pending, 1 interrupted");
  }

  @Test
  void oneFailedRunDoesNotStopTheOthers() throws IOException {
    Path notes = Files.createDirectories(folder.resolve("alpha=1e-3")).resolve("notes.txt");
    Files.writeString(notes, "mine");

    Cli result = campaign("--jobs=1");

    assertThat(result.status()).isOne();
    assertThat(result.out()).contains("holds other work", "2 finished, 1 failed");
    assertThat(notes).hasContent("mine");
  }

  @Test
  void changedPhysicsIsRefusedBeforeAnyRunBegins() throws IOException {
    campaign("--set=disc.alpha=0");
    Map<Path, String> before = contents(folder);

    Cli result = campaign("--set=disc.flaring=0");

    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("alpha=0", "disc.flaring");
    assertThat(contents(folder)).isEqualTo(before);
  }

  @Test
  void aTableOfOtherWorkIsNotOverwritten() throws IOException {
    Path table = Files.writeString(Files.createDirectory(folder).resolve("campaign.csv"), "mine");

    assertThat(campaign().status()).isEqualTo(2);
    assertThat(table).hasContent("mine");
  }

  @Test
  void allCoresAreSharedOutAndPassToThoseWhoRemain() {
    var shares = new CoreShares(8, 3);
    assertThat(List.of(shares.of(0), shares.of(1), shares.of(2))).containsExactly(3, 3, 2);
    shares.leave(0);
    assertThat(List.of(shares.of(1), shares.of(2))).containsExactly(4, 4);
    assertThat(new CoreShares(2, 3).of(2)).isOne();
  }

  private Cli campaign(Object... options) {
    return Cli.run(
        Stream.concat(Stream.of("campaign", setup, "-o", folder), Stream.of(options)).toArray());
  }
}
