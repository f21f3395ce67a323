package horseshoe.io.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.core.BadInputException;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.Snapshot;
import horseshoe.io.run.StateFormat.Field;
import horseshoe.io.run.StateFormat.PlanetValue;
import horseshoe.io.setup.SetupFile;
import io.jhdf.HdfFile;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Reads a snapshot or a checkpoint. One from a newer format version is bad input. */
final class StateReader {
  private final Path path;
  private final FileChannel channel;
  private final HdfFile file;

  private StateReader(Path path, FileChannel channel) {
    this.path = path;
    this.channel = channel;
    this.file = new HdfFile(channel);
  }

  /** What a sound file says of itself, without its fields. */
  record Summary(
      Path file, SetupFile setup, double orbits, List<PlanetState> planets, int nextSnapshot) {}

  /** The time of the state. This is quick, as it leaves the checksum alone. */
  static double orbits(Path path) throws DamagedFileException {
    return read(path, reader -> reader.number(StateFormat.ORBITS).doubleValue());
  }

  /** Checks the whole file. */
  static Summary summary(Path path) throws DamagedFileException {
    return read(path, StateReader::verify);
  }

  /** Checks the whole file and reads it. Damage is bad input here. */
  static Snapshot snapshot(Path path) {
    try {
      return read(path, StateReader::readSnapshot);
    } catch (DamagedFileException damage) {
      throw new BadInputException(damage.describe(), damage);
    }
  }

  private interface Reading<T> {
    T from(StateReader reader) throws IOException;
  }

  private static <T> T read(Path path, Reading<T> reading) throws DamagedFileException {
    try (FileChannel channel = FileChannel.open(path)) {
      var reader = new StateReader(path, channel);
      RunLayout.requireKnownFormat(path, reader.number(StateFormat.VERSION).longValue());
      return reading.from(reader);
    } catch (BadInputException newer) {
      throw newer;
    } catch (IOException failure) {
      throw new DamagedFileException(path, failure);
    } catch (RuntimeException failure) {
      // jhdf trusts what it parses, so damage surfaces as any kind of exception.
      throw new DamagedFileException(path, "it is cut short, or not the HDF5 that a run writes");
    }
  }

  private Summary verify() throws IOException {
    String checksum = StateFormat.inRestart(StateFormat.CHECKSUM);
    if (HdfChecksum.of(channel, HdfDraft.address(file, checksum)) != (Long) data(checksum)) {
      throw new IOException("its checksum does not match");
    }
    String text = new String((byte[]) data(StateFormat.inRestart(StateFormat.SETUP)), UTF_8);
    return new Summary(
        path,
        SetupFile.parse(text, path.toString(), List.of()),
        number(StateFormat.ORBITS).doubleValue(),
        planets(),
        (Integer) data(StateFormat.inRestart(StateFormat.NEXT_SNAPSHOT)));
  }

  private Snapshot readSnapshot() throws IOException {
    Summary summary = verify();
    Mesh mesh = summary.setup().setup().mesh();
    return new Snapshot(
        summary.orbits(),
        number(StateFormat.STEPS).longValue(),
        number(StateFormat.FRAME_RATE).doubleValue(),
        number(StateFormat.FRAME_ANGLE).doubleValue(),
        summary.planets(),
        new Fields(
            mesh, 0, field(Field.SIGMA, mesh), field(Field.VR, mesh), field(Field.VPHI, mesh)));
  }

  private List<PlanetState> planets() {
    double[] mass = planetValues(PlanetValue.MASS);
    double[] x = planetValues(PlanetValue.X);
    double[] y = planetValues(PlanetValue.Y);
    double[] vx = planetValues(PlanetValue.VX);
    double[] vy = planetValues(PlanetValue.VY);
    return IntStream.range(0, mass.length)
        .mapToObj(i -> new PlanetState(mass[i], x[i], y[i], vx[i], vy[i]))
        .toList();
  }

  private double[] planetValues(PlanetValue value) {
    return (double[]) data(StateFormat.PLANETS + "/" + value.dataset());
  }

  /** Ring by ring: jhdf would map the dataset, which doubles its memory and stops at 2 GB. */
  private double[] field(Field field, Mesh mesh) throws IOException {
    var type = (OrderedDataType) file.getDatasetByPath(field.dataset()).getDataType();
    ByteBuffer ring = ByteBuffer.allocate(mesh.nphi() * Double.BYTES).order(type.getByteOrder());
    double[] values = new double[Math.toIntExact(mesh.cells())];
    channel.position(HdfDraft.address(file, field.dataset()));
    for (int j = 0; j < mesh.nr(); j++) {
      ring.clear();
      while (ring.hasRemaining()) {
        if (channel.read(ring) < 0) {
          throw new EOFException("it is cut short");
        }
      }
      ring.flip().asDoubleBuffer().get(values, j * mesh.nphi(), mesh.nphi());
    }
    return values;
  }

  private Number number(String attribute) {
    return (Number) file.getAttribute(attribute).getData();
  }

  private Object data(String dataset) {
    return file.getDatasetByPath(dataset).getData();
  }
}
