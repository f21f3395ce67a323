package horseshoe.cli.console;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;

class ProgressTest {
  private final StringWriter text = new StringWriter();
  private double now;

  @Test
  void aLogOfADayGetsFewPlainLines() {
    try (var progress = new Progress(new PrintWriter(text), false, () -> now, 0, 86_400)) {
      for (int second = 0; second < 86_400; second++) {
        now = second;
        progress.update(now, () -> "busy");
      }
    }
    assertThat(text.toString()).doesNotContain("\r", "\u001b");
    assertThat(text.toString().lines()).hasSizeBetween(144, 170);
  }

  @Test
  void aSlowStartIsSoonForgotten() {
    var rate = new RecentRate(0);
    for (int second = 1; second < 20; second++) {
      rate.update(second, 3.0 * Math.max(0, second - 5));
    }
    assertThat(rate.update(20, 45)).isEqualTo(3);
  }

  @Test
  void aTerminalGetsABarWhoseTimeLeftCountsOnlyTheWorkSinceTheResume() {
    try (var progress = new Progress(new PrintWriter(text), true, () -> now, 40, 100)) {
      now = 60;
      progress.update(50, () -> "busy");
    }
    assertThat(text).hasToString("\r\u001b[K[######------] 50% busy, 5 min 00 s left\r\u001b[K");
  }
}
