package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.Fields;
import horseshoe.core.PlanetSample;
import horseshoe.core.PlanetState;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Units;
import horseshoe.io.fargo.Lack.Bars;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A FARGO3D output folder. Nothing here writes to it. */
public final class FargoRun {
  static final String VARIABLES = "variables.par";
  private static final Pattern DENSITY_FILE = Pattern.compile("gasdens(\\d{1,9})\\.dat");

  private final Path folder;
  private final Optional<Summary> summary;
  private final Findings findings;
  private final SetupFile setupFile;
  private final FieldFiles fields;
  private final NavigableMap<Integer, StoredSnapshot> snapshots;
  private final RunRecord record;

  /** The snapshot that holds the initial disc, if that is not the parameters' power laws. */
  private Optional<Path> ownDisc = Optional.empty();

  private FargoRun(Path folder) {
    this.folder = folder;
    summary = Summary.latestIn(folder);
    boolean exported = program().equals(FargoExport.PROGRAM);
    Optional<SetupFile> original = exported ? originalSetup() : Optional.empty();
    List<PlanetLog> planets;
    int bytesPerNumber = Double.BYTES;
    boolean knownBuild = true;
    if (original.isPresent()) {
      findings = new Findings();
      setupFile = original.get();
      var clock = new Clock(Units.ORBIT, setupFile.setup().run().samplesPerOrbit(), true);
      planets =
          PlanetLog.first(setupFile.setup().planets().size(), folder, clock, findings.notes());
    } else {
      var translation = new Translation(folder.resolve(VARIABLES), Bars.READING, List.of());
      findings = translation.findings();
      var logged = new LoggedPlanets(folder, translation);
      planets = logged.logs();
      knownBuild = !translation.build().isAssumed();
      setupFile =
          SetupFile.of(
              logged.setup(), folder.resolve(VARIABLES).toString(), findings.origins(), List.of());
      bytesPerNumber = translation.parameters().isSinglePrecision() ? Float.BYTES : Double.BYTES;
    }
    Setup setup = setupFile.setup();
    fields = FieldFiles.found(folder, setup, bytesPerNumber, findings);
    snapshots = new StoredSnapshots(fields, setup, planets, exported).find(findings.notes());
    if (original.isEmpty() && !snapshots.isEmpty()) {
      var check = new RunCheck(fields, setup, findings);
      ownDisc = check.compareWithPowerLaws(snapshots.firstEntry().getValue(), knownBuild);
      check.compareWithWall(snapshots.lastKey());
      summary.ifPresent(last -> check.compareParameters(snapshots.firstKey(), last));
    }
    record = describe(planets);
  }

  /** An export of one state of a following mesh is a run on that state's rings. */
  private Optional<SetupFile> originalSetup() {
    return Folders.fileIn(folder, FargoExport.ORIGINAL_SETUP)
        .map(file -> SetupFile.read(file, List.of()))
        .filter(file -> !file.setup().grid().follows());
  }

  /** Whether a folder holds any of the files that only FARGO3D writes. */
  public static boolean isIn(Path folder) {
    return Stream.of(VARIABLES, "summary0.dat", "gasdens0.dat", "planet0.dat", Domain.RADII)
        .anyMatch(name -> Files.exists(folder.resolve(name)));
  }

  /** Reads the parameters and the planets' series, and leaves the snapshots on disk. */
  public static FargoRun open(Path folder) {
    return new FargoRun(folder);
  }

  /** Whether a file has the name of a snapshot's density, gasdensN.dat. */
  public static boolean isSnapshot(Path file) {
    return DENSITY_FILE.matcher(String.valueOf(file.getFileName())).matches();
  }

  /**
   * The snapshot of which this file is the density. Of an isothermal gas it has the sound speed
   * too, as the field "sound_speed", if the run wrote it.
   */
  public static Snapshot snapshotIn(Path density) {
    Matcher name = DENSITY_FILE.matcher(String.valueOf(density.getFileName()));
    if (!name.matches() || !Files.isRegularFile(density)) {
      throw new BadInputException(density + ": no such snapshot of FARGO3D's");
    }
    int number = Integer.parseInt(name.group(1));
    var run = new FargoRun(density.resolveSibling(".").normalize());
    List<Lack> doubts =
        run.findings.lacks().stream()
            .filter(lack -> lack.physics().equals(RunCheck.UNKNOWN_ENERGY))
            .toList();
    Lack.refuse(density, doubts, Bars.RUNNING, List.of());
    Snapshot state = run.snapshot(number);
    Fields all =
        run.record.setup().gas().adiabatic()
            ? state.fields()
            : run.fields.withSoundSpeed(state.fields(), number);
    return new Snapshot(
        state.orbits(), 0, state.frameRate(), state.frameAngle(), state.planets(), all);
  }

  /** The run, without vortensities: FARGO3D does not measure them. */
  public RunRecord record() {
    return record;
  }

  /**
   * The setup with which horseshoe would go on from a snapshot, after overrides.
   *
   * @throws BadInputException if the run has physics that horseshoe lacks
   */
  public FargoSetup setup(List<String> overrides) {
    return setup(Bars.RUNNING, overrides);
  }

  private FargoSetup setup(Bars use, List<String> overrides) {
    List<String> all = new ArrayList<>();
    ownDisc.ifPresent(file -> all.add(Translation.INITIAL_SNAPSHOT + "=" + file));
    all.addAll(overrides);
    Lack.refuse(folder, findings.lacks(), use, all);
    return new FargoSetup(folder, setupFile.with(all), findings.notesAfter(all));
  }

  /** The same for a run from t = 0, which must also be able to make the initial state. */
  public FargoSetup setupFromStart(List<String> overrides) {
    return setup(Bars.STARTING, overrides);
  }

  /**
   * The state from which a run of this setup goes on: the snapshot with this number of FARGO3D's,
   * or else the last whole one, with the setup's planet masses.
   */
  public Snapshot start(@Nullable Integer number, Setup setup) {
    if (!setup.grid().equals(record.setup().grid())
        || setup.planets().size() != record.setup().planets().size()) {
      throw new BadInputException(
          folder + ": a run from its snapshot must keep its [grid] and its number of planets");
    }
    Snapshot stored = snapshot(number);
    List<PlanetState> planets = new ArrayList<>();
    for (PlanetState p : stored.planets()) {
      double mass = setup.planets().get(planets.size()).massRatioAt(stored.orbits());
      planets.add(new PlanetState(mass, p.x(), p.y(), p.vx(), p.vy()));
    }
    Fields state = Continuation.fields(stored.fields(), setup);
    return new Snapshot(
        stored.orbits(), 0, stored.frameRate(), stored.frameAngle(), planets, state);
  }

  /** The planets' samples with their torques over the Γ₀ of another setup, and their own masses. */
  public List<List<PlanetSample>> samplesFor(Setup setup) {
    return Continuation.samples(record, setup);
  }

  private Snapshot snapshot(@Nullable Integer number) {
    if (snapshots.isEmpty()) {
      throw new BadInputException(folder + ": holds no whole snapshot");
    }
    StoredSnapshot stored = snapshots.get(number == null ? snapshots.lastKey() : number);
    if (stored == null) {
      throw new BadInputException(
          "%s: holds no whole snapshot %s; its first is %s and its last is %s"
              .formatted(folder, number, snapshots.firstKey(), snapshots.lastKey()));
    }
    return stored.reader().get();
  }

  private String program() {
    return summary.flatMap(Summary::program).orElse("FARGO3D");
  }

  private RunRecord describe(List<PlanetLog> planets) {
    Setup setup = setupFile.setup();
    var samples = planets.stream().map(planet -> planet.samples(setup)).toList();
    List<Map.Entry<String, String>> provenance = new ArrayList<>();
    provenance.add(Map.entry("Program", program()));
    summary
        .flatMap(Summary::options)
        .ifPresent(options -> provenance.add(Map.entry("Compile-time options", options.strip())));
    List<String> notes = new ArrayList<>(findings.notes());
    if (setup.gravity().indirectDiscOnPlanet()
        && planets.stream()
            .limit(1)
            .anyMatch(log -> setup.planet().migrates() && !log.hasIndirectTorque())) {
      notes.add("FARGO3D does not log the torque of the disc's indirect term, so it is left out");
    }
    findings.lacks().stream()
        .filter(Lack.barring(Bars.RUNNING))
        .forEach(lack -> notes.add("the run has what horseshoe lacks: " + lack.described()));
    return new RunRecord(
        String.valueOf(folder.toAbsolutePath().normalize().getFileName()),
        setup,
        setupFile.resolvedText(),
        provenance,
        samples,
        List.of(),
        snapshots.values().stream()
            .sorted(Comparator.comparingDouble(StoredSnapshot::orbits))
            .toList(),
        notes);
  }
}
