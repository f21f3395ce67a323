package horseshoe.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import horseshoe.cli.console.Outlet;
import horseshoe.cli.console.WallTime;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MainTest {

  @Test
  void everyCommandHasHelpAndTheVersion() {
    for (String name : Main.commandLine().getSubcommands().keySet()) {
      Cli help = Cli.run(name, "--help");
      assertThat(help.status()).as(name).isZero();
      assertThat(help.out()).contains("Usage: horseshoe " + name);
    }
    assertThat(Cli.run("--version").out()).startsWith("horseshoe ");
    assertThat(Cli.run("run", "--version").out()).startsWith("horseshoe ");
  }

  @Test
  void noCommandListsTheCommandsAndAMistypedOneGetsASuggestion() {
    assertThat(Cli.run().status()).isEqualTo(2);
    assertThat(Cli.run().err()).contains("resume", "Exit status");
    assertThat(Cli.run("resum").status()).isEqualTo(2);
    assertThat(Cli.run("resum").err()).contains("horseshoe resume");
  }

  @ParameterizedTest
  @CsvSource({
    "2h, 7200",
    "90m, 5400",
    "30s, 30",
    "1.5d, 129600",
    "1H 30min, 5400",
    "01:00:05, 3605"
  })
  void wallTimesReadAsPeopleWriteThem(String text, long seconds) {
    assertThat(new WallTime().convert(text)).isEqualTo(Duration.ofSeconds(seconds));
  }

  @Test
  void outputThatCannotBeWrittenFailsTheCommand() throws IOException {
    Path full = Path.of("/dev/full");
    assumeTrue(Files.exists(full), "this system has no /dev/full");
    var err = new ByteArrayOutputStream();
    try (OutputStream out = Files.newOutputStream(full, StandardOpenOption.WRITE)) {
      String[] check = {"check", TinyRuns.SETUP.toString(), "--seconds=0"};
      assertThat(Main.run(check, new Outlet(out), new Outlet(err))).isOne();
      assertThat(Main.run(new String[] {"--help"}, new Outlet(out), new Outlet(err))).isOne();
    }
    assertThat(err.toString(UTF_8)).contains("cannot write to standard output: ");
  }
}
