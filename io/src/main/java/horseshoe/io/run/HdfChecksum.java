package horseshoe.io.run;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.zip.CRC32C;

/** The CRC-32C of every byte of a file but the eight that store it. */
final class HdfChecksum {
  private static final int BUFFER_BYTES = 1 << 18;

  private HdfChecksum() {}

  static long of(FileChannel file, long storedAt) throws IOException {
    var checksum = new CRC32C();
    add(checksum, file, 0, storedAt);
    add(checksum, file, storedAt + Long.BYTES, file.size());
    return checksum.getValue();
  }

  private static void add(CRC32C checksum, FileChannel file, long from, long to)
      throws IOException {
    ByteBuffer buffer = ByteBuffer.allocate(BUFFER_BYTES);
    for (long position = from; position < to; position += buffer.limit()) {
      buffer.clear().limit((int) Math.min(BUFFER_BYTES, to - position));
      if (file.read(buffer, position) < 0) {
        throw new EOFException("it is cut short");
      }
      checksum.update(buffer.flip());
    }
  }
}
