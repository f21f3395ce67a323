package horseshoe.io.table;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.io.file.FileErrors;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;

/** A CSV file that only ever grows, by one row at a time. */
public final class SeriesFile implements AutoCloseable {
  private final Path file;
  private final FileChannel channel;
  private final int columns;

  private SeriesFile(Path file, FileChannel channel, int columns) {
    this.file = file;
    this.channel = channel;
    this.columns = columns;
  }

  /** Opens a file with this header for more rows. A missing or empty one gets the header. */
  public static SeriesFile open(Path file, List<String> header) {
    try {
      FileChannel channel =
          FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      try {
        if (channel.size() == 0) {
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

  /**
   * Adds as many of the values as the file has columns. Other processes see the row at once, but
   * only {@link #force} puts it on the disk.
   */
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
}
