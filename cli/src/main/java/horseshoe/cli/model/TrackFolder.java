package horseshoe.cli.model;

import com.google.gson.JsonObject;
import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import horseshoe.figure.Figure;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.run.RunFolders;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.table.CsvWriter;
import horseshoe.tracks.Track;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.figure1d.TrackFigure;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The sub-folder {@code model1d} of an output folder. Nothing outside it is written, so a 2D run
 * can be under way beside it. It keeps the setup of its own tracks.
 */
final class TrackFolder {
  private static final String SETUP = "setup.toml";

  private final Path parent;
  private final Path path;

  TrackFolder(Path outputFolder) {
    parent = outputFolder;
    path = outputFolder.resolve("model1d");
  }

  Path path() {
    return path;
  }

  Path figure(String extension) {
    return path.resolve("tracks." + extension);
  }

  /** The models whose tracks are here. */
  List<TrackModel> models() {
    return Arrays.stream(TrackModel.values()).filter(model -> Files.exists(table(model))).toList();
  }

  /** Refuses an output folder that holds anything but a run or tracks of the same physics. */
  void requireRoomFor(SetupFile setup) {
    boolean holdsTracks = Files.exists(path.resolve(SETUP));
    if (RunFolders.holdsRun(parent) || Files.exists(parent.resolve(SETUP))) {
      requireSamePhysics(parent, setup);
    } else if (!holdsTracks) {
      RunFolders.requireFree(parent, setup);
    }
    if (holdsTracks) {
      requireSamePhysics(path, setup);
    } else {
      RunFolders.requireFree(path, setup);
    }
  }

  /** Whether the tracks here have another length, stop radius or parameter of a model. */
  boolean holdsOtherSettingsThan(SetupFile setup) {
    return Files.exists(path.resolve(SETUP))
        && !settings(SetupFile.read(path.resolve(SETUP), List.of()).setup())
            .equals(settings(setup.setup()));
  }

  /** Writes the setup first, as it marks the folder as ours if the rest is cut short. */
  void write(SetupFile setup, List<Track> tracks) {
    Figure figure = TrackFigure.of(tracks);
    byte[] png = figure.png();
    AtomicFiles.write(path.resolve(SETUP), setup.resolvedText());
    JsonObject events = new JsonObject();
    for (Track track : tracks) {
      CsvWriter table = new CsvWriter("orbits", "r_p", "rdot", "iv_ratio");
      for (Track.Point point : track.points()) {
        table.row(
            point.orbits(), point.radius(), cell(point.rate()), cell(point.vortensityRatio()));
      }
      table.write(table(track.model()));
      events.addProperty(track.model().label(), track.ending().name().toLowerCase(Locale.ROOT));
    }
    AtomicFiles.write(path.resolve("events.json"), events + "\n");
    AtomicFiles.write(figure("png"), png);
    AtomicFiles.write(figure("svg"), figure.svg());
  }

  private Path table(TrackModel model) {
    return path.resolve(model.label() + ".csv");
  }

  private static List<Object> settings(Setup setup) {
    return List.of(setup.run().orbits(), setup.run().stopRadius(), setup.model1d().withModel(""));
  }

  private static @Nullable Double cell(double value) {
    return Double.isNaN(value) ? null : value;
  }

  private void requireSamePhysics(Path folder, SetupFile setup) {
    Path file = folder.resolve(SETUP);
    List<String> keys = setup.physicsDifferences(SetupFile.read(file, List.of()));
    if (!keys.isEmpty()) {
      throw new BadInputException(
          "%s holds work with other physics: %s differs in %s. Choose another folder."
              .formatted(parent, file, String.join(", ", keys)));
    }
  }
}
