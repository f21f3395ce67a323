package horseshoe.cli.console;

import java.io.Console;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;

/** Shows how long work is going: a bar on a terminal, and a plain line now and then in a log. */
public final class Progress implements AutoCloseable {
  private static final double REDRAW_SECONDS = 0.25;
  private static final double FIRST_LINE_SECONDS = 10;
  private static final double LONGEST_SILENCE_SECONDS = 600;

  /** One short of the narrowest usual terminal: a line that wraps cannot be redrawn. */
  private static final int COLUMNS = 79;

  private static final int BAR_COLUMNS = 12;
  private static final String CLEAR_LINE = "\r\u001b[K";

  private final PrintWriter err;
  private final boolean terminal;
  private final DoubleSupplier clock;
  private final RecentRate speed;
  private final double to;
  private double nextSeconds;

  /** Progress of work that stands at {@code from} and ends at {@code to}, counted from 0. */
  public Progress(PrintWriter err, double from, double to) {
    this(err, errorsGoToTerminal(), new Stopwatch()::seconds, from, to);
  }

  /** The same, with a clock that gives the seconds since the work began. */
  public Progress(PrintWriter err, boolean terminal, DoubleSupplier clock, double from, double to) {
    this.err = err;
    this.terminal = terminal;
    this.clock = clock;
    this.speed = new RecentRate(from);
    this.to = to;
    nextSeconds = terminal ? REDRAW_SECONDS : FIRST_LINE_SECONDS;
  }

  /** Cheap enough for every step: {@code details} is asked only when there is a line to show. */
  public void update(double done, Supplier<String> details) {
    double seconds = clock.getAsDouble();
    double rate = speed.update(seconds, done);
    if (seconds < nextSeconds || rate <= 0) {
      return;
    }
    String left = WallTime.format(Math.max(0, to - done) / rate);
    String line =
        String.format(
            Locale.ROOT, "%3d%% %s, %s left", (int) (100 * done / to), details.get(), left);
    if (terminal) {
      int filled = Math.min(BAR_COLUMNS, (int) (BAR_COLUMNS * done / to));
      line = "[" + "#".repeat(filled) + "-".repeat(BAR_COLUMNS - filled) + "]" + line;
      err.print(CLEAR_LINE + line.substring(0, Math.min(COLUMNS, line.length())));
      nextSeconds = seconds + REDRAW_SECONDS;
    } else {
      err.println(line);
      // Often at first, when someone is watching, and seldom in a run of days.
      nextSeconds = seconds + Math.clamp(seconds / 2, FIRST_LINE_SECONDS, LONGEST_SILENCE_SECONDS);
    }
    err.flush();
  }

  /** Takes the bar away. */
  @Override
  public void close() {
    if (terminal) {
      err.print(CLEAR_LINE);
      err.flush();
    }
  }

  /** {@link System#console} knows only of stdin and stdout, so Linux is asked about stderr. */
  @SuppressWarnings("SystemConsoleNull") // JDK 25 gives null again when there is no terminal.
  private static boolean errorsGoToTerminal() {
    if ("dumb".equals(System.getenv("TERM"))) {
      return false;
    }
    try {
      return Files.readSymbolicLink(Path.of("/proc/self/fd/2"))
          .toString()
          .matches("/dev/(pts/|tty).*");
    } catch (IOException _) {
      Console console = System.console();
      return console != null && console.isTerminal();
    }
  }
}
