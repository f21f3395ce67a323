package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.io.file.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/**
 * The raw fields of a run's snapshots: little-endian numbers, ring after ring, without ghost cells.
 *
 * @param bytesPerNumber 8, or 4 for a build in single precision
 */
record FieldFiles(Path folder, Mesh mesh, int bytesPerNumber) {
  static final String DENSITY = "gasdens";

  /** v_φ in the turning frame. */
  static final String AZIMUTHAL_VELOCITY = "gasvx";

  static final String RADIAL_VELOCITY = "gasvy";

  /** The sound speed, in an isothermal run. */
  static final String ENERGY = "gasenergy";

  /** The value of a field in ring j and column i. */
  @FunctionalInterface
  interface CellValue {
    double at(int j, int i);
  }

  Path file(String field, int number) {
    return folder.resolve(field + number + ".dat");
  }

  /**
   * Why a snapshot cannot be read, if it is as a run may leave it.
   *
   * @param last whether the run may have been writing it when it stopped
   * @throws BadInputException if a file has a size that no run explains
   */
  Optional<String> defect(int number, boolean last) {
    for (String field : List.of(DENSITY, AZIMUTHAL_VELOCITY, RADIAL_VELOCITY)) {
      Path file = file(field, number);
      if (!Files.exists(file)) {
        return Optional.of(file + " is missing");
      }
      if (last && size(file) < wholeSize()) {
        return Optional.of(file + " is cut short");
      }
      requireWhole(file);
    }
    return Optional.empty();
  }

  boolean isWhole(String field, int number) {
    return Files.exists(file(field, number)) && size(file(field, number)) == wholeSize();
  }

  /** The gas of a snapshot whose frame turns at this rate. */
  Fields read(int number, double frameRate) {
    double[] vphi = read(AZIMUTHAL_VELOCITY, number);
    for (int j = 0; j < mesh.nr(); j++) {
      double frameSpeed = frameRate * mesh.centre(j);
      for (int i = 0; i < mesh.nphi(); i++) {
        vphi[j * mesh.nphi() + i] += frameSpeed;
      }
    }
    return new Fields(mesh, 0, read(DENSITY, number), read(RADIAL_VELOCITY, number), vphi);
  }

  double[] read(String field, int number) {
    Path file = file(field, number);
    requireWhole(file);
    double[] values = new double[Math.toIntExact(mesh.cells())];
    byte[] bytes = new byte[mesh.nphi() * bytesPerNumber];
    try (InputStream in = Files.newInputStream(file)) {
      for (int j = 0; j < mesh.nr(); j++) {
        if (in.readNBytes(bytes, 0, bytes.length) < bytes.length) {
          throw new IOException("it shrank while it was read");
        }
        ByteBuffer ring = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < mesh.nphi(); i++) {
          double value = bytesPerNumber == Float.BYTES ? ring.getFloat() : ring.getDouble();
          if (!Double.isFinite(value) || (field.equals(DENSITY) && value <= 0)) {
            throw new BadInputException(
                "%s: the value in ring %s, column %s is %s".formatted(file, j, i, value));
          }
          values[j * mesh.nphi() + i] = value;
        }
      }
    } catch (IOException failure) {
      throw FileErrors.cannotRead(file, failure);
    }
    return values;
  }

  /** Writes one field in double precision. */
  void write(String field, int number, CellValue value) throws IOException {
    byte[] bytes = new byte[mesh.nphi() * bytesPerNumber];
    try (OutputStream out = Files.newOutputStream(file(field, number))) {
      for (int j = 0; j < mesh.nr(); j++) {
        ByteBuffer ring = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i < mesh.nphi(); i++) {
          ring.putDouble(value.at(j, i));
        }
        out.write(bytes);
      }
    }
  }

  private void requireWhole(Path file) {
    if (size(file) != wholeSize()) {
      throw new BadInputException(
          "%s: has the wrong size, %s bytes: Ny x Nx = %s x %s numbers of %s bytes make %s"
              .formatted(file, size(file), mesh.nr(), mesh.nphi(), bytesPerNumber, wholeSize()));
    }
  }

  private long wholeSize() {
    return mesh.cells() * bytesPerNumber;
  }

  private static long size(Path file) {
    try {
      return Files.size(file);
    } catch (IOException failure) {
      throw FileErrors.cannotRead(file, failure);
    }
  }
}
