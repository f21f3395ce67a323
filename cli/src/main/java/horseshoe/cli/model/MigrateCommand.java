package horseshoe.cli.model;

import horseshoe.cli.console.SetupOptions;
import horseshoe.core.BadInputException;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.text.Numbers;
import horseshoe.tracks.Track;
import horseshoe.tracks.TrackModel;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code horseshoe migrate}. */
@Command(
    name = "migrate",
    header = "Follow the planet of a setup with the 1D model, in seconds.",
    description =
        "Writes DIR/model1d/MODEL.csv for each model, and one figure of them all as"
            + " DIR/model1d/tracks.png and .svg. DIR may hold the 2D run of the same setup.",
    footer = {"%nExample:", "  horseshoe migrate setups/quickstart.toml -o runs/1d --model all"})
public final class MigrateCommand implements Runnable {
  private static final String ROW = "%-12s %9s %9s %11s %9s  %s%n";

  @Spec private CommandSpec command;
  @Mixin private SetupOptions setupOptions;

  @Option(
      names = {"-o", "--output"},
      required = true,
      paramLabel = "DIR",
      description = "The folder to write into.")
  private Path folder;

  @Option(
      names = "--model",
      split = ",",
      paramLabel = "M",
      description =
          "none, memory, memory_slow, mixing, steady, steady_full, kinematic, or all. Default: the setup's"
              + " model1d.model.")
  private List<String> labels = new ArrayList<>();

  @Override
  public void run() {
    Set<TrackModel> models = chosenModels();
    SetupFile setup = setupOptions.load();
    if (models.isEmpty()) {
      models.add(TrackModel.named(setup.setup().model1d().model()));
    }
    List<Track> tracks =
        Migrate.write(setup, folder, List.copyOf(models), command.commandLine().getErr());

    PrintWriter out = command.commandLine().getOut();
    out.printf(ROW, "model", "orbits", "r_p", "rdot", "iv_ratio", "event");
    for (Track track : tracks) {
      Track.Point last = track.last();
      out.printf(
          ROW,
          track.model().label(),
          shown(last.orbits(), 6),
          shown(last.radius(), 5),
          shown(last.rate(), 4),
          shown(last.vortensityRatio(), 5),
          event(track));
    }
    TrackFolder written = new TrackFolder(folder);
    out.println("Tracks: " + written.path());
    out.println("Figure: " + written.figure("png"));
  }

  private Set<TrackModel> chosenModels() {
    Set<TrackModel> models = EnumSet.noneOf(TrackModel.class);
    for (String label : labels) {
      try {
        models.addAll(
            label.strip().equalsIgnoreCase("all")
                ? EnumSet.allOf(TrackModel.class)
                : Set.of(TrackModel.named(label.strip())));
      } catch (IllegalArgumentException unknown) {
        throw new BadInputException("--model: " + unknown.getMessage() + ", or all", unknown);
      }
    }
    return models;
  }

  private static String event(Track track) {
    return switch (track.ending()) {
      case FINISHED -> "finished";
      case STOP -> "stop: reached r = " + shown(track.last().radius(), 5);
      case RUNAWAY -> "runaway: no rate balances the torques";
    };
  }

  private static String shown(double value, int digits) {
    return Double.isNaN(value) ? "-" : Numbers.rounded(value, digits);
  }
}
