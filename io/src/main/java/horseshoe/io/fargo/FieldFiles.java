package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.io.file.FileErrors;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The raw fields of a run's snapshots: little-endian numbers, ring after ring, without ghost cells.
 *
 * @param declared the fields of which a snapshot consists
 * @param bytesPerNumber 8, or 4 for a build in single precision
 */
record FieldFiles(Path folder, Mesh mesh, List<Field> declared, int bytesPerNumber) {
  static final String DENSITY = "gasdens";
  static final String RADIAL_VELOCITY = "gasvy";

  /** The thermal energy per area, or in an isothermal run the sound speed. */
  static final String ENERGY = "gasenergy";

  private static final List<String> ALWAYS_WRITTEN = List.of(Field.SIGMA, Field.VR, Field.VPHI);

  /** The value of a field in ring j and column i. */
  @FunctionalInterface
  interface CellValue {
    double at(int j, int i);
  }

  /** The files of a run of this setup. Without those of its dust or energy, it cannot go on. */
  static FieldFiles found(Path folder, Setup setup, int bytesPerNumber, Findings findings) {
    List<Field> present = new ArrayList<>();
    List<String> absent = new ArrayList<>();
    for (Field field : Field.of(setup)) {
      if (ALWAYS_WRITTEN.contains(field.name())
          || !Folders.numbered(folder, prefix(field)).isEmpty()) {
        present.add(field);
      } else {
        absent.add(prefix(field) + "N.dat");
      }
    }
    findings.lack(
        Lack.Bars.RUNNING,
        "some of the run's fields",
        Optional.of("no " + String.join(", ", absent) + " in " + folder)
            .filter(_ -> !absent.isEmpty()));
    return new FieldFiles(folder, setup.mesh(), present, bytesPerNumber);
  }

  /** How the files of a field begin, such as gasdens or dust1vx. FARGO3D has no tracers. */
  static String prefix(Field field) {
    String fluid = field.name().contains("_") ? field.name().replaceFirst("_.*", "") : "gas";
    return switch (field.kind()) {
      case DENSITY -> fluid + "dens";
      case AZIMUTHAL_VELOCITY -> fluid + "vx";
      case RADIAL_VELOCITY -> fluid + "vy";
      case AMOUNT -> fluid + field.name();
      case FRACTION -> field.name() + "share";
    };
  }

  /** What the turning of the frame takes from a field in ring j: FARGO3D's vx is not inertial. */
  double frameSpeed(Field field, int j, double frameRate) {
    return field.kind() == Field.Kind.AZIMUTHAL_VELOCITY ? frameRate * mesh.centre(j) : 0;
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
    for (Field field : declared) {
      Path file = file(prefix(field), number);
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

  /** The fields of a snapshot whose frame turns at this rate. */
  Fields read(int number, double frameRate) {
    Map<String, double[]> all = new LinkedHashMap<>();
    for (Field field : declared) {
      double[] values = read(prefix(field), number);
      for (int j = 0; j < mesh.nr(); j++) {
        double frameSpeed = frameSpeed(field, j, frameRate);
        for (int i = 0; i < mesh.nphi(); i++) {
          values[j * mesh.nphi() + i] += frameSpeed;
        }
      }
      all.put(field.name(), values);
    }
    return new Fields(mesh, 0, all);
  }

  /** An isothermal snapshot's fields, with its sound speed if that is written. */
  Fields withSoundSpeed(Fields fields, int number) {
    Map<String, double[]> all = new LinkedHashMap<>();
    fields.names().forEach(name -> all.put(name, fields.get(name)));
    if (isWhole(ENERGY, number)) {
      all.put("sound_speed", read(ENERGY, number));
    }
    return new Fields(mesh, 0, all);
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
