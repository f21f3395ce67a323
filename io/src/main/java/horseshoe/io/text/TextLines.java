package horseshoe.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import horseshoe.io.file.FileErrors;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.RandomAccessFile;
import java.io.Reader;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Optional;

/** The lines of a text too long to hold, decoded as {@link TextFiles} would. */
public final class TextLines {
  /** No row of a table is this long. The rest of such a line is dropped. */
  private static final int LONGEST_LINE = 1 << 20;

  private static final int END_BYTES = 1 << 13;

  /** Takes the lines in turn. */
  @FunctionalInterface
  public interface Handler {
    /** Takes a line, counted from 1. Only the last can lack its ending. */
    void line(int number, String text, boolean hasEnding);
  }

  private final Handler handler;
  private final boolean isBytes;
  private final StringBuilder line = new StringBuilder();
  private boolean isAscii = true;
  private boolean afterReturn;
  private int number;

  private TextLines(Handler handler, boolean isBytes) {
    this.handler = handler;
    this.isBytes = isBytes;
  }

  /** Reads a file. One that cannot be read, or is larger than the limit, is bad input. */
  public static void read(Path file, int limitMebibytes, Handler handler) {
    try (var in = new PushbackInputStream(TextFiles.open(file, limitMebibytes), 4)) {
      byte[] start = in.readNBytes(4);
      in.unread(start);
      Optional<Charset> wide = TextFiles.wideCharset(start);
      var reader = new InputStreamReader(in, wide.orElse(ISO_8859_1));
      long limit = (long) limitMebibytes * TextFiles.MEBIBYTE;
      if (!new TextLines(handler, wide.isEmpty()).split(reader, limit)) {
        throw TextFiles.tooLarge(file, limitMebibytes);
      }
    } catch (IOException failure) {
      throw FileErrors.cannotRead(file, failure);
    }
  }

  /** Reads the whole lines in the first and the last few kilobytes of a file of any length. */
  public static void readEnds(Path file, Handler handler) {
    try (var in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] start = new byte[END_BYTES];
      if (in.length() > 2 * END_BYTES
          && in.read(start) > 0
          && TextFiles.wideCharset(start).isEmpty()) {
        byte[] end = new byte[END_BYTES];
        in.seek(in.length() - END_BYTES);
        in.readFully(end);
        String head = new String(start, ISO_8859_1).replace('\r', '\n');
        String tail = new String(end, ISO_8859_1).replace('\r', '\n');
        String text =
            head.substring(0, head.lastIndexOf('\n') + 1) + tail.substring(tail.indexOf('\n') + 1);
        new TextLines(handler, true).split(new StringReader(text), Long.MAX_VALUE);
        return;
      }
    } catch (IOException _) {
      // The whole reading below names the cause.
    }
    read(file, Integer.MAX_VALUE, handler);
  }

  /** Reads text that is in memory. */
  public static void split(String text, Handler handler) {
    try {
      new TextLines(handler, false).split(new StringReader(text), Long.MAX_VALUE);
    } catch (IOException impossible) {
      throw new AssertionError(impossible);
    }
  }

  /** Whether the text ended within the limit, which a pipe or a device need not. */
  private boolean split(Reader reader, long limit) throws IOException {
    char[] buffer = new char[1 << 14];
    long total = 0;
    for (int count = reader.read(buffer); count >= 0; count = reader.read(buffer)) {
      total += count;
      if (total > limit) {
        return false;
      }
      for (int i = 0; i < count; i++) {
        take(buffer[i]);
      }
    }
    if (!line.isEmpty()) {
      finishLine(false);
    }
    return true;
  }

  private void take(char next) {
    if (next == '\r' || (next == '\n' && !afterReturn)) {
      finishLine(true);
    } else if (next != '\n' && next != '\u001A' && line.length() < LONGEST_LINE) {
      line.append(next);
      isAscii &= next < 128;
    }
    afterReturn = next == '\r';
  }

  private void finishLine(boolean hasEnding) {
    String text = line.toString();
    if (!isAscii) {
      text = (isBytes ? TextFiles.decodeLine(text) : text).replace(TextFiles.BYTE_ORDER_MARK, "");
    }
    handler.line(++number, text, hasEnding);
    line.setLength(0);
    isAscii = true;
  }
}
