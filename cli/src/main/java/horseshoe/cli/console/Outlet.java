package horseshoe.cli.console;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.io.file.FileErrors;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output or error, with the memory of a failed write that a PrintWriter would swallow. */
public final class Outlet extends FilterOutputStream {
  private volatile @Nullable IOException failure;

  public Outlet(OutputStream stream) {
    super(stream);
  }

  /** A writer that passes on each line at once. */
  public PrintWriter writer() {
    return new PrintWriter(this, true, UTF_8);
  }

  /** The cause, if anything was lost. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure).map(FileErrors::reason);
  }

  @Override
  public void write(int value) {
    write(new byte[] {(byte) value}, 0, 1);
  }

  @Override
  public void write(byte[] bytes, int offset, int length) {
    try {
      out.write(bytes, offset, length);
    } catch (IOException lost) {
      failure = lost;
    }
  }
}
