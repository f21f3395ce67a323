package horseshoe.io.run;

import static java.nio.charset.StandardCharsets.UTF_8;

import horseshoe.core.BadInputException;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.io.run.StateFormat.PlanetValue;
import horseshoe.io.setup.SetupFile;
import io.jhdf.HdfFile;
import io.jhdf.object.datatype.OrderedDataType;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

  /** The setup of the run that wrote the state. This is quick too. */
  static SetupFile setup(Path path) throws DamagedFileException {
    return read(path, StateReader::storedSetup);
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
    return new Summary(
        path,
        storedSetup(),
        number(StateFormat.ORBITS).doubleValue(),
        planets(),
        (Integer) data(StateFormat.inRestart(StateFormat.NEXT_SNAPSHOT)));
  }

  private SetupFile storedSetup() {
    String text = new String((byte[]) data(StateFormat.inRestart(StateFormat.SETUP)), UTF_8);
    return SetupFile.parse(text, path.toString(), List.of());
  }

  private Snapshot readSnapshot() throws IOException {
    Summary summary = verify();
    Setup setup = summary.setup().setup();
    Mesh mesh = mesh(setup);
    Map<String, double[]> values = new LinkedHashMap<>();
    for (Field field : Field.of(setup)) {
      values.put(field.name(), field(field, mesh));
    }
    return new Snapshot(
        summary.orbits(),
        number(StateFormat.STEPS).longValue(),
        number(StateFormat.FRAME_RATE).doubleValue(),
        number(StateFormat.FRAME_ANGLE).doubleValue(),
        isVersion1() ? 0 : number(StateFormat.FLOOR_MASS).doubleValue(),
        summary.planets(),
        new Fields(mesh, 0, values));
  }

  /** The edges and the scale are kept apart, since their product would not give the same bits. */
  private Mesh mesh(Setup setup) {
    if (isVersion1()) {
      return setup.mesh();
    }
    var edges = (double[]) data(StateFormat.inRestart(StateFormat.UNSCALED_EDGES));
    return Mesh.of(edges, setup.grid().nphi())
        .atScale(number(StateFormat.MESH_SCALE).doubleValue());
  }

  private boolean isVersion1() {
    return number(StateFormat.VERSION).longValue() == 1;
  }

  private List<PlanetState> planets() {
    if (file.getChild(StateFormat.PLANETS) == null) {
      return List.of();
    }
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
    var type = (OrderedDataType) file.getDatasetByPath(field.name()).getDataType();
    ByteBuffer ring = ByteBuffer.allocate(mesh.nphi() * Double.BYTES).order(type.getByteOrder());
    double[] values = new double[Math.toIntExact(mesh.cells())];
    channel.position(HdfDraft.address(file, field.name()));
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
