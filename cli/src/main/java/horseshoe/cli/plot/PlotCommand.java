package horseshoe.cli.plot;

import horseshoe.cli.analysis.Runs;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.io.setup.SetupFile;
import horseshoe.plot.DisplayUnits;
import horseshoe.plot.FieldPictures;
import horseshoe.plot.OrbitPicture;
import horseshoe.plot.Request;
import horseshoe.plot.View;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code horseshoe plot}. */
@Command(
    name = "plot",
    header = "Draw a picture or a movie of a run.",
    description =
        "The run may be ours or FARGO3D's, finished or in progress. Several snapshots share one"
            + " scale. They make a movie, numbered pictures, or the curves of one profile.",
    footer = {
      "%nExamples:",
      "  horseshoe plot runs/a --field sigma -o sigma.png",
      "  horseshoe plot runs/a --field vortensity --view horseshoe -o trapped.png",
      "  horseshoe plot runs/a --relative --snapshot all -o wake.gif"
    })
public final class PlotCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(paramLabel = "DIR", description = "The run.")
  private Path folder;

  @Mixin private PictureFile output;

  @Option(
      names = "--snapshot",
      paramLabel = "WHICH",
      description =
          "A number (negative from the end), last, all, FROM:TO or FROM:TO:STEP with both ends"
              + " included, or a list of these. Default: last; for a movie, all.")
  private @Nullable String snapshots;

  @Mixin private ViewOptions view;

  @Option(
      names = "--code-units",
      description = "Use code units though the setup has physical ones.")
  private boolean codeUnits;

  @Override
  public void run() {
    output.check();
    RunRecord run = Runs.open(folder);
    int planets = run.setup().planets().size();
    Request request = view.request(planets);
    run.notes().forEach(this::note);
    if (request.views().contains(View.ORBIT)) {
      String title = Objects.requireNonNullElse(request.title(), "");
      announce(output.write(OrbitPicture.of(run, view.orbits(planets), units(run), title)));
    } else {
      String which = Objects.requireNonNullElse(snapshots, output.isMovie() ? "all" : "last");
      List<StoredSnapshot> chosen = SnapshotChoice.of(run, which);
      write(new FieldPictures(run, chosen, request, units(run), this::note), request);
    }
  }

  private void write(FieldPictures pictures, Request request) {
    List<StoredSnapshot> frames = pictures.frames();
    int dots = output.dots();
    if (output.isMovie()) {
      announce(output.writeMovie(frames, frame -> pictures.of(frame, dots)));
    } else if (frames.size() == 1) {
      announce(output.write(pictures.of(frames.getFirst(), dots)));
    } else if (request.views().contains(View.PROFILE)) {
      announce(output.write(pictures.profiles()));
    } else {
      for (StoredSnapshot frame : frames) {
        announce(output.writeNumbered(pictures.of(frame, dots), frame.number()));
      }
    }
  }

  private DisplayUnits units(RunRecord run) {
    SetupFile setup = SetupFile.parse(run.setupText(), run.name(), List.of());
    double starMass = setup.value("units.star_mass").map(Double::parseDouble).orElse(1.0);
    return setup
        .value("units.length")
        .filter(_ -> !codeUnits)
        .map(au -> DisplayUnits.physical(starMass, Double.parseDouble(au)))
        .orElse(DisplayUnits.CODE);
  }

  private void announce(Path file) {
    command.commandLine().getOut().println(file);
  }

  private void note(String text) {
    command.commandLine().getErr().println("note: " + text);
  }
}
