package horseshoe.cli;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;

/** Runs a command in this JVM, and holds its exit status and what it printed. */
public record Cli(int status, String out, String err) {
  /** The checkout. */
  public static final Path ROOT = Path.of(System.getProperty("horseshoe.root"));

  /** Arguments may be paths and numbers as well as strings. */
  public static Cli run(Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    int status =
        Main.commandLine()
            .setOut(new PrintWriter(out, true))
            .setErr(new PrintWriter(err, true))
            .execute(Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Cli(status, out.toString(), err.toString());
  }
}
