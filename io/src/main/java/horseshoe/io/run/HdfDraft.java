package horseshoe.io.run;

import io.jhdf.HdfFile;
import io.jhdf.WritableHdfFile;
import io.jhdf.api.dataset.ContiguousDataset;
import io.jhdf.exceptions.HdfException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.function.Consumer;

/**
 * An HDF5 file whose large datasets are filled in piece by piece.
 *
 * <p>jhdf wants each dataset whole in memory, as an array of rows, until the file is closed. So it
 * lays the file out around {@linkplain #blank blanks} that cost one row each, and the values then
 * go straight to the places that it chose.
 */
final class HdfDraft implements AutoCloseable {
  private final HdfFile layout;
  private final FileChannel channel;
  private ByteBuffer buffer = ByteBuffer.allocate(0);

  private HdfDraft(Path file) throws IOException {
    channel = FileChannel.open(file, StandardOpenOption.READ, StandardOpenOption.WRITE);
    layout = new HdfFile(channel);
  }

  /** Creates a file with whatever {@code content} puts into it. */
  static HdfDraft create(Path file, Consumer<WritableHdfFile> content) throws IOException {
    try {
      try (WritableHdfFile root = HdfFile.write(file)) {
        content.accept(root);
      }
      return new HdfDraft(file);
    } catch (HdfException failure) {
      throw new IOException(failure);
    }
  }

  /** A table of zeros whose rows are all the same array. */
  static double[][] blank(int rows, int columns) {
    double[][] table = new double[rows][];
    Arrays.fill(table, new double[columns]);
    return table;
  }

  /** Puts {@code count} of the values, from {@code from} on, into a dataset at a flat index. */
  void fill(String dataset, long index, double[] values, int from, int count) throws IOException {
    if (buffer.capacity() < count * Double.BYTES) {
      buffer = ByteBuffer.allocate(count * Double.BYTES).order(ByteOrder.nativeOrder());
    }
    buffer.clear().limit(count * Double.BYTES).asDoubleBuffer().put(values, from, count);
    write(buffer, address(layout, dataset) + index * Double.BYTES);
  }

  /** Stores the file's {@link HdfChecksum}. Nothing may be filled in afterwards. */
  void seal(String dataset) throws IOException {
    long address = address(layout, dataset);
    ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES).order(ByteOrder.nativeOrder());
    write(bytes.putLong(0, HdfChecksum.of(channel, address)), address);
  }

  /** Where in the file a dataset's values begin. */
  static long address(HdfFile file, String dataset) {
    return ((ContiguousDataset) file.getDatasetByPath(dataset)).getDataAddress();
  }

  private void write(ByteBuffer bytes, long position) throws IOException {
    while (bytes.hasRemaining()) {
      channel.write(bytes, position + bytes.position());
    }
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
