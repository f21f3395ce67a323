package horseshoe.cli.analysis;

import horseshoe.io.file.AtomicFiles;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.table.CsvWriter;
import horseshoe.tracks.Track;
import horseshoe.tracks.TrackModel;
import java.nio.file.Path;
import java.util.List;

/** Run folders whose memory is known: a setup and thinned series from the 1D model, no more. */
final class ModelFolders {
  private ModelFolders() {}

  /** The paper's case with some keys changed, and one row every ten orbits. */
  static Path write(Path folder, double memoryFactor, String... overrides) {
    SetupFile setup = SetupFile.parse("", "setup.toml", List.of(overrides));
    var planet = new CsvWriter("orbits", "r", "a", "e", "torque");
    var vortensity = new CsvWriter("orbits", "r_p", "iv_lib", "iv_cross");
    double mass = setup.setup().planet().massRatio();
    for (Track.Point point : Track.of(setup.setup(), TrackModel.MEMORY, memoryFactor).points()) {
      if (point.orbits() % 10 == 0) {
        double r = point.radius();
        double torque = 0.5 * mass * point.rate() / Math.sqrt(r);
        planet.row(point.orbits(), r, r, 0, torque / setup.setup().disc().torqueScale(mass, 1));
        vortensity.row(point.orbits(), r, 0.004 * point.vortensityRatio(), 0.004);
      }
    }
    AtomicFiles.write(folder.resolve("setup.toml"), setup.resolvedText());
    planet.write(folder.resolve("planet0.csv"));
    vortensity.write(folder.resolve("vortensity.csv"));
    return folder;
  }
}
