package horseshoe.cli.console;

import horseshoe.io.fargo.FargoSetup;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.start.InitialState;
import horseshoe.io.start.SnapshotFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The SETUP parameter and {@code --set}, for every command that takes a setup. */
public final class SetupOptions {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec command;

  @Parameters(index = "0", paramLabel = "SETUP", description = "The setup file, or a FARGO3D .par.")
  private Path file;

  @Option(
      names = "--set",
      paramLabel = "KEY=VALUE",
      description = "Change a key, as editing the file would: --set disc.alpha=1e-4. Repeatable.")
  private List<String> overrides = new ArrayList<>();

  /** The setup of a command that makes one run. */
  public SetupFile load() {
    SetupFile setup = loadWithSweep();
    if (setup.hasSweep()) {
      note(file + " has a sweep, which only `horseshoe campaign` runs; it is left out here");
    }
    return setup;
  }

  /** The setup of a command that deals with the sweep too. */
  public SetupFile loadWithSweep() {
    SetupFile written =
        FargoSetup.isParameterFile(file) ? translate() : SetupFile.read(file, overrides);
    // This also refuses a snapshot on another grid, before any run has begun.
    InitialState.of(written).ifPresent(start -> start.notes().forEach(this::note));
    SetupFile setup = written.withSnapshotsAs(SnapshotFile::ringMeans);
    setup.notes().forEach(this::note);
    return setup;
  }

  private SetupFile translate() {
    FargoSetup translated = FargoSetup.read(file, overrides);
    translated.notes().forEach(this::note);
    return translated.file();
  }

  /** The file, as the user named it. */
  public Path file() {
    return file;
  }

  private void note(String text) {
    command.commandLine().getErr().println("note: " + text);
  }
}
