package horseshoe.io.table;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.core.BadInputException;
import horseshoe.io.file.FileErrors;
import java.io.BufferedInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** A CSV file that grows by one row at a time, with the time in its first column. */
public final class SeriesFile implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;
  private final int columns;

  private SeriesFile(Path file, FileChannel channel, int columns) {
    this.columns = columns;
    this.file = file;
    this.channel = channel;
  }

  /**
   * Where a series is to be cut.
   *
   * @param bytes the length to keep
   * @param lastTime the time of the last row that is kept, or −∞ if there is none
   */
  public record Cut(Path file, List<String> header, long bytes, double lastTime) {

    /** Drops everything beyond the cut, and opens the file for more rows. Creates it if need be. */
    public SeriesFile open() {
      try {
        FileChannel channel =
            FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
        try {
          channel.truncate(bytes);
          if (bytes == 0) {
            write(channel, header);
          }
        } catch (IOException failure) {
          channel.close();
          throw failure;
        }
        return new SeriesFile(file, channel, header.size());
      } catch (IOException failure) {
        throw FileErrors.cannotWrite(file, failure);
      }
    }
  }

  /**
   * Finds the end of the last whole row that is no later than {@code time}. Changes nothing.
   *
   * @param spare how many of the last names a file may lack, and a new one does
   */
  public static Cut cutAfter(Path file, List<String> names, int spare, double time) {
    List<String> header = names.subList(0, names.size() - spare);
    long keep = 0;
    double lastTime = Double.NEGATIVE_INFINITY;
    if (!Files.exists(file)) {
      return new Cut(file, header, keep, lastTime);
    }
    try (InputStream in = new BufferedInputStream(Files.newInputStream(file))) {
      long position = 0;
      for (String line = nextLine(in); !line.isEmpty(); line = nextLine(in)) {
        if (position == 0) {
          header = line.split(",", -1).length == names.size() ? names : header;
          requireHeader(file, line, header);
          keep = line.length();
        }
        position += line.length();
        double rowTime = timeOf(line, header.size());
        if (rowTime > time) {
          break;
        }
        if (!Double.isNaN(rowTime)) {
          keep = position;
          lastTime = rowTime;
        }
      }
    } catch (IOException failure) {
      throw new BadInputException(
          "cannot read " + file + ": " + FileErrors.reason(failure), failure);
    }
    return new Cut(file, header, keep, lastTime);
  }

  /** Adds a row. Other processes see it at once, but only {@link #force} puts it on the disk. */
  public void append(List<Double> row) {
    try {
      write(channel, row.subList(0, columns));
    } catch (IOException failure) {
      throw FileErrors.cannotWrite(file, failure);
    }
  }

  /** Returns once every row is on the disk. */
  public void force() {
    try {
      channel.force(true);
    } catch (IOException failure) {
      throw FileErrors.cannotWrite(file, failure);
    }
  }

  @Override
  public void close() {
    try {
      channel.close();
    } catch (IOException failure) {
      throw FileErrors.cannotWrite(file, failure);
    }
  }

  private static void write(FileChannel channel, List<?> cells) throws IOException {
    ByteBuffer bytes = ByteBuffer.wrap(CsvWriter.line(cells).getBytes(UTF_8));
    while (bytes.hasRemaining()) {
      channel.write(bytes);
    }
  }

  /** The next line with its ending, one character a byte; empty if no whole line is left. */
  private static String nextLine(InputStream in) throws IOException {
    var line = new ByteArrayOutputStream();
    for (int next = in.read(); next >= 0; next = in.read()) {
      line.write(next);
      if (next == '\n') {
        return line.toString(ISO_8859_1);
      }
    }
    return "";
  }

  private static void requireHeader(Path file, String line, List<String> header) {
    String expected = String.join(",", header);
    // A byte-order mark before the names, or a carriage return after them, does no harm.
    if (!line.replaceFirst("^\\P{ASCII}{3}", "").strip().equals(expected)) {
      throw new BadInputException(
          "%s:1: the header is not \"%s\", so the run cannot add to this file. Restore it, or move it away."
              .formatted(file, expected));
    }
  }

  private static double timeOf(String line, int columns) {
    String[] cells = line.split(",", -1);
    try {
      return cells.length == columns && Character.isDigit(line.charAt(0))
          ? Double.parseDouble(cells[0])
          : Double.NaN;
    } catch (NumberFormatException _) {
      return Double.NaN;
    }
  }
}
