package horseshoe.io.fargo;

import horseshoe.core.BadInputException;
import horseshoe.core.Disc;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.RunRecord;
import horseshoe.core.RunRecord.StoredSnapshot;
import horseshoe.core.Setup;
import horseshoe.core.Snapshot;
import horseshoe.core.Units;
import horseshoe.io.setup.SetupFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A FARGO3D output folder. Nothing here writes to it. */
public final class FargoRun {
  static final String VARIABLES = "variables.par";

  /** A profile that is further than this from its power law is not that power law. */
  private static final double PROFILE_TOLERANCE = 1e-4;

  private final Path folder;
  private final Optional<Summary> summary;
  private final SetupFile setupFile;
  private final List<String> notes = new ArrayList<>();
  private final List<String> unrunnable = new ArrayList<>();
  private final List<String> unstartable = new ArrayList<>();
  private final NavigableMap<Integer, StoredSnapshot> snapshots;
  private final RunRecord record;

  private FargoRun(Path folder) {
    this.folder = folder;
    summary = Summary.latestIn(folder);
    Clock clock;
    int bytesPerNumber = Double.BYTES;
    Path original = folder.resolve(FargoExport.ORIGINAL_SETUP);
    if (Files.exists(original) && program().equals(FargoExport.PROGRAM)) {
      setupFile = SetupFile.read(original, List.of());
      clock = new Clock(Units.ORBIT, setupFile.setup().run().samplesPerOrbit(), true);
    } else {
      var translation = new Translation(folder.resolve(VARIABLES));
      setupFile =
          SetupFile.of(translation.setup(), folder.resolve(VARIABLES).toString(), List.of());
      clock = translation.clock();
      notes.addAll(translation.notes());
      unrunnable.addAll(translation.unrunnable());
      unstartable.addAll(
          MissingPhysics.inInitialState(translation.parameters(), translation.build()));
      if (translation.parameters().isSinglePrecision()) {
        bytesPerNumber = Float.BYTES;
      }
    }
    Setup setup = setupFile.setup();
    List<PlanetLog> planets =
        IntStream.range(0, setup.planets().size())
            .mapToObj(index -> new PlanetLog(folder, index, clock, notes))
            .toList();
    for (int i = 0; i < planets.size(); i++) {
      if (!planets.get(i).keepsMass(setup.planets().get(i).massRatio())) {
        unrunnable.add("accretion (the mass in planet" + i + ".dat is not the planet file's)");
      }
    }
    var fields = new FieldFiles(folder, setup.mesh(), bytesPerNumber);
    snapshots = StoredSnapshots.find(fields, planets, notes);
    compareWithPowerLaws(fields, setup.disc());
    record = describe(planets);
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
    MissingPhysics.refuse(folder, unrunnable);
    return new FargoSetup(folder, setupFile.with(overrides), notes);
  }

  /** The same for a run from t = 0, which must also be able to make the initial state. */
  public FargoSetup setupFromStart(List<String> overrides) {
    MissingPhysics.refuse(folder, unstartable);
    return setup(overrides);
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
      double mass = setup.planets().get(planets.size()).massRatio();
      planets.add(new PlanetState(mass, p.x(), p.y(), p.vx(), p.vy()));
    }
    return new Snapshot(
        stored.orbits(), 0, stored.frameRate(), stored.frameAngle(), planets, stored.fields());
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

  /** A set-up's own C code can build any disc, whatever the parameters say. */
  private void compareWithPowerLaws(FieldFiles fields, Disc disc) {
    if (snapshots.isEmpty()) {
      return;
    }
    int first = snapshots.firstKey();
    if (fields.isWhole(FieldFiles.ENERGY, first)
        && departs(fields.read(FieldFiles.ENERGY, first), fields.mesh(), disc::soundSpeedAt)) {
      unrunnable.add(
          "an energy equation or a custom temperature (%s is not the sound speed of AspectRatio and FlaringIndex)"
              .formatted(fields.file(FieldFiles.ENERGY, first)));
    }
    if (snapshots.firstEntry().getValue().orbits() == 0
        && departs(fields.read(FieldFiles.DENSITY, first), fields.mesh(), disc::sigmaAt)) {
      notes.add(
          fields.file(FieldFiles.DENSITY, first)
              + " is not the power law of Sigma0 and SigmaSlope, which horseshoe's damping zones"
              + " and 1D model assume");
    }
  }

  private static boolean departs(double[] field, Mesh mesh, DoubleUnaryOperator law) {
    for (int j = 0; j < mesh.nr(); j++) {
      double ratio = field[j * mesh.nphi()] / law.applyAsDouble(mesh.centre(j));
      if (Math.abs(ratio - 1) > PROFILE_TOLERANCE) {
        return true;
      }
    }
    return false;
  }

  private RunRecord describe(List<PlanetLog> planets) {
    Setup setup = setupFile.setup();
    var samples = planets.stream().map(planet -> planet.samples(setup)).toList();
    List<Map.Entry<String, String>> provenance = new ArrayList<>();
    provenance.add(Map.entry("Program", program()));
    summary
        .flatMap(Summary::options)
        .ifPresent(options -> provenance.add(Map.entry("Compile-time options", options.strip())));
    List<String> allNotes = new ArrayList<>(notes);
    if (setup.gravity().indirectDiscOnPlanet() && setup.planet().migrates()) {
      allNotes.add(
          "FARGO3D does not log the torque of the disc's indirect term, so it is left out");
    }
    unrunnable.forEach(physics -> allNotes.add("the run has what horseshoe lacks: " + physics));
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
        allNotes);
  }
}
