package horseshoe.io.run;

import horseshoe.core.BadInputException;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.VortensitySample;
import horseshoe.io.file.Listing;
import horseshoe.io.run.RunStatus.Engine;
import horseshoe.io.run.RunStatus.State;
import horseshoe.io.setup.SetupFile;
import horseshoe.io.table.CsvTable;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one run folder once, while a run or other readers may be at work in it. */
final class RunReader {
  private final RunLayout layout;
  private final Optional<RunStatus> status;
  private final List<String> notes = new ArrayList<>();

  RunReader(Path folder) {
    RunFolders.requireFolder(folder);
    layout = new RunLayout(folder);
    status = RunStatus.read(folder);
    if (status.isEmpty()) {
      notes.add(
          layout.status()
              + (Listing.exists(layout.status())
                  ? " is damaged: it is not the JSON that a run writes"
                  : " is missing"));
    }
  }

  /** The whole run. */
  RunRecord record() {
    Optional<StateReader.Summary> state = newest(StateReader::summary);
    SetupFile setup = setup(state.map(StateReader.Summary::setup));
    SeriesReader series = series(CsvTable::readSeries);
    List<List<PlanetSample>> planets = planets(series, setup);
    List<VortensitySample> logged = planets.isEmpty() ? List.of() : series.vortensity();
    var checks = new CrossChecks(layout, setup.setup(), planets, notes::add);
    status.ifPresent(checks::compareEnd);
    state.ifPresent(checks::compareState);
    checks.compareRadii(logged);
    checks.countPlanets();
    checks.findDepartures();
    return record(setup, planets, checks.onGrid(logged), snapshots(setup));
  }

  private RunRecord record(
      SetupFile setup,
      List<List<PlanetSample>> planets,
      List<VortensitySample> vortensity,
      List<StoredSnapshot> snapshots) {
    Path absolute = layout.folder().toAbsolutePath().normalize();
    return new RunRecord(
        Objects.requireNonNullElse(absolute.getFileName(), absolute).toString(),
        setup.setup(),
        setup.resolvedText(),
        status.map(RunReader::provenance).orElse(List.of()),
        planets,
        vortensity,
        snapshots,
        List.copyOf(notes));
  }

  /** The setup, and the first and last rows. */
  RunRecord end() {
    SetupFile setup = setup(newest(StateReader::setup));
    SeriesReader series = series(CsvTable::readEndOfSeries);
    return record(setup, planets(series, setup), series.vortensity(), List.of());
  }

  /**
   * A reading of the best state that allows it. A reader needs none, so the others pass unnamed.
   */
  private <T> Optional<T> newest(SavedStates.Reading<T> reading) {
    for (Path file : SavedStates.candidates(layout)) {
      try {
        return Optional.of(reading.of(file));
      } catch (DamagedFileException | BadInputException _) {
        // The next may do.
      }
    }
    return Optional.empty();
  }

  /** The setup file, unless the run itself has saved other physics. */
  private SetupFile setup(Optional<SetupFile> saved) {
    Path folder = layout.folder();
    if (!Listing.exists(layout.setup())) {
      notes.add(layout.setup() + " is missing, so the setup that the run saved is used");
      return saved.orElseThrow(
          () ->
              new BadInputException(
                  folder
                      + (Listing.names(folder).isEmpty()
                          ? " is empty"
                          : " is not a whole run folder")
                      + ": setup.toml is missing"));
    }
    SetupFile written = SetupFile.read(layout.setup(), List.of());
    List<String> keys = saved.map(written::physicsDifferences).orElse(List.of());
    if (saved.isEmpty() && status.isPresent() && TextFiles.read(layout.setup()).isBlank()) {
      notes.add(
          layout.setup() + " is empty, though a run writes every key, so the defaults are assumed");
    }
    if (keys.isEmpty()) {
      return written;
    }
    notes.add(
        "%s differs in %s from the setup that the run saved with its snapshots, so the saved one is used"
            .formatted(layout.setup(), String.join(", ", keys)));
    return saved.orElseThrow();
  }

  private SeriesReader series(BiFunction<Path, String, CsvTable> tables) {
    boolean alive = status.filter(known -> known.state() == State.RUNNING).isPresent();
    return new SeriesReader(layout, tables, alive, notes::add);
  }

  private static List<List<PlanetSample>> planets(SeriesReader series, SetupFile setup) {
    return IntStream.range(0, setup.setup().planets().size())
        .mapToObj(i -> series.planet(i, setup.setup().planets().get(i)))
        .toList();
  }

  private List<StoredSnapshot> snapshots(SetupFile setup) {
    List<StoredSnapshot> snapshots = new ArrayList<>();
    SavedStates.snapshots(layout, setup, notes::add)
        .forEach(
            (orbits, file) ->
                snapshots.add(
                    new StoredSnapshot(
                        RunLayout.numberOf(file), orbits, () -> SavedStates.snapshot(file))));
    if (snapshots.isEmpty()) {
      notes.add(layout.folder() + " has no snapshots");
    }
    return List.copyOf(snapshots);
  }

  private static List<Map.Entry<String, String>> provenance(RunStatus status) {
    Engine engine = status.engine();
    String reason = status.reason().isEmpty() ? "" : " (" + status.reason() + ")";
    return Stream.of(
            Map.entry("Program", ("horseshoe " + engine.programVersion()).strip()),
            Map.entry("Started from", status.origin()),
            Map.entry("Status", status.state().word() + reason),
            Map.entry("Back end", engine.backend()),
            Map.entry("Device", engine.device()),
            Map.entry("Steps", Long.toString(status.steps())),
            Map.entry("Wall time", String.format(Locale.ROOT, "%.0f s", status.wallSeconds())),
            Map.entry(
                "Speed",
                String.format(
                    Locale.ROOT,
                    "%.1f million cell updates a second",
                    status.cellUpdatesPerSecond() / 1e6)))
        .filter(entry -> !entry.getValue().isEmpty())
        .toList();
  }
}
