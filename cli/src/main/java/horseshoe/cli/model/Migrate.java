package horseshoe.cli.model;

import horseshoe.io.run.RunLock;
import horseshoe.io.setup.SetupFile;
import horseshoe.tracks.Caveats;
import horseshoe.tracks.Track;
import horseshoe.tracks.TrackModel;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

/** The work of {@code migrate}, which {@code study} does too. */
public final class Migrate {
  private Migrate() {}

  /**
   * Writes the models' tracks into a folder, and warnings to {@code err}. The tracks that are there
   * already are made again, so that all of them belong to one setup.
   *
   * @return the tracks of {@code models}
   */
  public static List<Track> write(
      SetupFile setup, Path folder, List<TrackModel> models, PrintWriter err) {
    Track.requireCovered(setup.setup());
    TrackFolder target = new TrackFolder(folder);
    // Once before the lock, which makes the folder, and once after, for a writer that was faster.
    target.requireRoomFor(setup);
    try (var _ = RunLock.acquire(target.path(), note -> err.println("note: " + note))) {
      target.requireRoomFor(setup);
      return replaceTracks(setup, target, models, err);
    }
  }

  private static List<Track> replaceTracks(
      SetupFile setup, TrackFolder target, List<TrackModel> models, PrintWriter err) {
    if (target.holdsOtherSettingsThan(setup)) {
      err.println(
          "note: the tracks in %s were made with other [run] or [model1d] keys, and are made again"
              .formatted(target.path()));
    }
    Set<TrackModel> all = EnumSet.copyOf(models);
    all.addAll(target.models());
    List<Track> tracks = all.stream().map(model -> Track.of(setup.setup(), model)).toList();
    Caveats.of(setup.setup(), tracks).forEach(caveat -> err.println("warning: " + caveat));
    target.write(setup, tracks);
    return tracks.stream().filter(track -> models.contains(track.model())).toList();
  }
}
