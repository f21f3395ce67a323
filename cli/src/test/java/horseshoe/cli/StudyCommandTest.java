package horseshoe.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyCommandTest {
  @TempDir Path folder;

  @Test
  void aStoppedStudyIsFinishedByTheSameCommandAndEndsWithTheReportsPath() {
    Cli stopped = Cli.run("study", TinyRuns.SETUP, "-o", folder, "--max-wall=0.000000001s");
    assertThat(stopped.status()).isEqualTo(75);
    assertThat(stopped.out()).isEmpty();
    assertThat(folder.resolve("report.html")).doesNotExist();

    Cli study = Cli.run("study", TinyRuns.SETUP, "-o", folder);

    assertThat(study.status()).as(study.err()).isZero();
    assertThat(study.err()).contains("Resuming");
    assertThat(study.out().lines()).last().isEqualTo("Report: " + folder.resolve("report.html"));
    assertThat(folder.resolve("report.html")).isNotEmptyFile();
    assertThat(folder.resolve("memory.csv")).isNotEmptyFile();
    assertThat(folder.resolve("model1d/memory.csv")).isNotEmptyFile();
    assertThat(folder.resolve("figures")).isNotEmptyDirectory();
  }
}
