package horseshoe.cli.analysis;

import horseshoe.core.BadInputException;
import horseshoe.core.RunRecord;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.VortensitySample;
import horseshoe.io.fargo.FargoExport;
import horseshoe.io.fargo.FargoRun;
import horseshoe.io.fargo.FargoSetup;
import horseshoe.io.file.AtomicFiles;
import horseshoe.io.run.RunFolders;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.start.SnapshotFile;
import horseshoe.io.text.Numbers;
import horseshoe.validation.Vortensity;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code horseshoe convert}. */
@Command(
    name = "convert",
    header = "Bring FARGO3D's setups and runs in, or write a run in its format.",
    description = "SOURCE decides the direction. It is never changed, and nothing is overwritten.",
    footer = {
      "%nA .par, or an output folder, becomes a setup file:",
      "  horseshoe convert in/fargo.par -o fargo.toml",
      "An output folder becomes a run that goes on from one of its snapshots:",
      "  horseshoe convert outputs/fargo -o runs/fargo && horseshoe resume runs/fargo",
      "A run of ours becomes an output folder, for fargo2python and your scripts:",
      "  horseshoe convert runs/quickstart -o outputs/quickstart"
    })
public final class ConvertCommand implements Runnable {
  @Spec private CommandSpec command;

  @Parameters(
      paramLabel = "SOURCE",
      description = "A FARGO3D .par or output folder, or a run folder of ours.")
  private Path source;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "TARGET",
      description =
          "A new setup file (from a folder: NAME.toml), or a new folder. Default: print the setup.")
  private @Nullable Path target;

  @Option(
      names = "--snapshot",
      paramLabel = "N",
      description =
          "Go on from FARGO3D's gasdensN.dat (default: the last whole one), or write only this snapshot of ours (default: all).")
  private @Nullable Integer snapshot;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key of the setup that comes from FARGO3D. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  @Override
  public void run() {
    if (!Files.exists(source)) {
      throw new BadInputException(source + ": no such file or folder");
    }
    if (!Files.isDirectory(source)) {
      if (!FargoSetup.isParameterFile(source)) {
        throw new BadInputException(source + " is neither a FARGO3D .par nor the folder of a run");
      }
      writeSetup(FargoSetup.read(source, overrides));
    } else if (!Runs.isFargo(source)) {
      exportRun();
    } else if (target == null || target.toString().toLowerCase(Locale.ROOT).endsWith(".toml")) {
      writeSetup(FargoRun.open(source).setupFromStart(overrides));
    } else {
      importRun(target);
    }
  }

  private void writeSetup(FargoSetup setup) {
    if (snapshot != null) {
      throw new BadInputException("--snapshot needs the folder of a run as SOURCE, and -o FOLDER");
    }
    if (target != null && Files.exists(target)) {
      throw new BadInputException(target + " exists, and is never overwritten. Choose a new file.");
    }
    note(setup.notes());
    if (target == null) {
      out().print(setup.commentedText());
      out().flush();
    } else {
      AtomicFiles.write(target, setup.commentedText());
      out().println("Wrote " + target);
    }
  }

  private void importRun(Path folder) {
    FargoRun run = FargoRun.open(source);
    FargoSetup converted = run.setup(overrides);
    SetupFile file = converted.file().withSnapshotsAs(SnapshotFile::ringMeans);
    Setup setup = file.setup();
    Snapshot start = run.start(snapshot, setup);
    RunFolders.requireFree(folder, file);
    note(converted.notes());

    String time = Numbers.rounded(start.orbits(), 9) + " orbits";
    var history =
        new RunFolders.History(run.samplesFor(setup), vortensities(run.record(), start.orbits()));
    RunFolders.importRun(folder, file, start, history, "the snapshot at " + time + " in " + source);
    out().println("Wrote " + folder + ", which stands at " + time + ". To go on:");
    boolean atTheEnd = start.orbits() >= setup.run().orbits();
    out().println("  horseshoe resume " + folder + (atTheEnd ? " --set run.orbits=N" : ""));
  }

  /** FARGO3D measures none, so there is one for each earlier snapshot. */
  private static List<VortensitySample> vortensities(RunRecord run, double until) {
    return run.snapshots().stream()
        .filter(stored -> stored.orbits() < until && !run.planets().isEmpty())
        .map(stored -> stored.reader().get())
        .map(
            state ->
                Vortensity.sample(
                    run.setup(), state.orbits(), state.fields(), state.planets().getFirst()))
        .toList();
  }

  private void exportRun() {
    RunRecord run = Runs.open(source);
    if (target == null || !overrides.isEmpty()) {
      throw new BadInputException(
          source + " is a run of ours: it needs -o FOLDER, and takes no --set");
    }
    note(run.notes());
    note(FargoExport.write(run, snapshot, target));
    String numbers =
        snapshot == null
            ? "snapshots 0 to " + (run.snapshots().size() - 1)
            : "snapshot " + snapshot + " as number 0";
    out().println("Wrote " + target + ", with " + numbers);
  }

  private void note(List<String> notes) {
    notes.forEach(text -> command.commandLine().getErr().println("note: " + text));
  }

  private PrintWriter out() {
    return command.commandLine().getOut();
  }
}
