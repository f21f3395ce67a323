package horseshoe.io.fargo;

import static horseshoe.io.text.Numbers.exact;
import static horseshoe.io.text.Numbers.rounded;

import horseshoe.core.BadInputException;
import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Gravity;
import horseshoe.core.Grid;
import horseshoe.core.Numerics;
import horseshoe.core.Planet;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import horseshoe.io.text.TextFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The setup that a .par, its planet file and its build stand for. */
final class Translation {
  private final Parameters parameters;
  private final Build build;
  private final List<String> notes = new ArrayList<>();

  /** The factor by which OrbitalRadius stretches the orbits and, unless a run has, the mesh. */
  private final double orbitScale;

  private final double meshScale;
  private final Clock clock;
  private final Setup setup;
  private final List<String> unrunnable;

  Translation(Path file) {
    parameters = Parameters.read(file);
    build = Build.of(parameters);
    if (parameters.given("Nrad").isPresent() && parameters.given("Ny").isEmpty()) {
      throw new BadInputException(
          file + ": Nrad in place of Ny marks a file of the original FARGO, not of FARGO3D");
    }
    MissingPhysics.refuseOtherKindsOfRun(parameters, build);
    notes.addAll(build.notes(parameters));

    orbitScale = overriding("OrbitalRadius").orElse(1.0);
    meshScale = parameters.writtenByARun() ? 1 : orbitScale;
    Grid grid = grid();
    double interval = parameters.get("DT").positive() * meshScale * Math.sqrt(meshScale);
    clock = Clock.sampledEvery(interval);
    Disc disc = disc();
    List<Planet> planets = planets(disc, grid);
    setup =
        Setup.paper()
            .withDisc(disc)
            .withGrid(grid)
            .withDamping(damping(grid))
            .withPlanets(planets)
            .withGravity(gravity())
            .withNumerics(numerics())
            .withRun(plan(interval))
            .withModel1d(Setup.paper().model1d());
    unrunnable =
        MissingPhysics.inMotionOfPlanets(
            parameters, build, planets.stream().anyMatch(Planet::migrates));
    if (build.isAssumed()) {
      noteAssumptions(grid);
    }
    notes.addAll(parameters.notes());
  }

  Parameters parameters() {
    return parameters;
  }

  Build build() {
    return build;
  }

  Clock clock() {
    return clock;
  }

  /** The setup, whose values have not been checked against each other yet. */
  Setup setup() {
    return setup;
  }

  /** What was assumed, approximated or left out. */
  List<String> notes() {
    return notes;
  }

  /** What the setup lacks for a run of ours to be the same as FARGO3D's. */
  List<String> unrunnable() {
    return unrunnable;
  }

  private Grid grid() {
    boolean logarithmic = parameters.get("Spacing").startsWithIgnoringCase("lo");
    return Grid.of(
        parameters.get("Ymin").positive() * meshScale,
        parameters.get("Ymax").positive() * meshScale,
        parameters.get("Ny").count(),
        parameters.get("Nx").count(),
        logarithmic ? Grid.Spacing.LOG : Grid.Spacing.LINEAR);
  }

  private Disc disc() {
    return new Disc(
        parameters.get("AspectRatio").positive(),
        parameters.numberOrZero("FlaringIndex"),
        parameters.numberOrZero("SigmaSlope"),
        parameters.get("Sigma0").positive(),
        viscosity());
  }

  private Viscosity viscosity() {
    boolean builtWithAlpha = build.has("ALPHAVISCOSITY");
    boolean buildDecides =
        isGiven("Alpha") && isGiven("Nu") && (builtWithAlpha || build.has("VISCOSITY"));
    boolean alpha = buildDecides ? builtWithAlpha : prefers("Alpha", "Nu");
    if (buildDecides) {
      notes.add("Alpha and Nu are both set, and the build uses " + (alpha ? "Alpha" : "Nu"));
    }
    return alpha
        ? new Viscosity.Alpha(parameters.get("Alpha").notNegative())
        : new Viscosity.Constant(isSet("Nu") ? parameters.get("Nu").notNegative() : 0);
  }

  private boolean isSet(String name) {
    return parameters.find(name).filter(word -> word.number() != 0).isPresent();
  }

  private boolean isGiven(String name) {
    return isSet(name) && parameters.given(name).isPresent();
  }

  /** Of two parameters that exclude each other, whether the first holds. A default gives way. */
  private boolean prefers(String first, String second) {
    if (isGiven(first) && isGiven(second)) {
      throw parameters.get(second).problem("must be 0 when " + first + " is not");
    }
    return isSet(first) && !isGiven(second);
  }

  /** A parameter that takes effect when it is above 0. */
  private Optional<Double> overriding(String name) {
    return isSet(name) ? Optional.of(parameters.get(name).positive()) : Optional.empty();
  }

  /** DampingZone is the ratio of the orbital periods at the two edges of each zone. */
  private Damping damping(Grid grid) {
    if (!build.has("STOCKHOLM") || parameters.get("DampingZone").number() <= 1) {
      return Damping.none(grid);
    }
    double ratio = StrictMath.pow(parameters.get("DampingZone").number(), 2.0 / 3);
    return Damping.of(
        grid.rMin() * ratio, grid.rMax() / ratio, parameters.get("TauDamp").positive());
  }

  private List<Planet> planets(Disc disc, Grid grid) {
    if (parameters
        .find("PlanetConfig")
        .filter(word -> !word.text().equalsIgnoreCase("none"))
        .isEmpty()) {
      notes.add("there is no PlanetConfig, so the one planet that a setup needs has no mass");
      return List.of(
          Planet.DEFAULT
              .withMassRatio(0)
              .withRadius(Math.sqrt(grid.rMin() * grid.rMax()))
              .withMigrates(false)
              .withSmoothing(1)
              .withFeelsPlanets(false));
    }
    double eccentricity = overriding("Eccentricity").orElse(0.0);
    double taperOrbits = clock.orbits(overriding("MassTaper").orElse(0.0));
    List<Planet> planets = new ArrayList<>();
    for (PlanetFile.Line line : planetLines(parameters.get("PlanetConfig"))) {
      double mass = line.mass();
      double distance = line.distance();
      if (planets.isEmpty()) {
        mass = overriding("PlanetMass").orElse(mass);
        distance = overriding("SemiMajorAxis").orElse(distance);
      }
      if (line.accretion() != 0) {
        notes.add("planet" + planets.size() + " does not accrete, here or in public FARGO3D");
      }
      double radius = distance * orbitScale;
      double smoothing = smoothing(mass, disc.aspectRatioAt(radius));
      planets.add(
          Planet.DEFAULT
              .withMassRatio(mass)
              .withRadius(radius)
              .withEccentricity(eccentricity)
              .withMigrates(line.feelsDisc())
              .withTaperOrbits(taperOrbits)
              .withSmoothing(smoothing)
              .withFeelsPlanets(line.feelsOthers()));
    }
    return planets;
  }

  /** A run's own copy of its planet file is surer than one that may have been edited since. */
  private List<PlanetFile.Line> planetLines(Word config) {
    Optional<Summary> summary = build.summary().filter(_ -> parameters.writtenByARun());
    Optional<String> copy = summary.flatMap(Summary::planetFile);
    if (copy.isPresent()) {
      return PlanetFile.parse(copy.get(), "the planet file in " + summary.get().file(), notes);
    }
    Path file =
        Folders.find(parameters.file(), config.text())
            .orElseThrow(() -> config.problem("must name a file " + Folders.SEARCHED));
    return PlanetFile.parse(
        TextFiles.read(file, Parameters.LIMIT_MEBIBYTES), file.toString(), notes);
  }

  /** In scale heights. The Hill radius is (q/3)^⅓ r. */
  private double smoothing(double mass, double aspectRatio) {
    if (mass > 0 && prefers("RocheSmoothing", "ThicknessSmoothing")) {
      Word roche = parameters.get("RocheSmoothing");
      double smoothing = roche.positive() * Math.cbrt(mass / 3) / aspectRatio;
      notes.add(
          "%s becomes %s scale heights, which is the same length at the planet's first radius and full mass"
              .formatted(roche.cited(), rounded(smoothing, 3)));
      return smoothing;
    }
    return mass == 0 && !isSet("ThicknessSmoothing")
        ? 1
        : parameters.get("ThicknessSmoothing").positive();
  }

  private Gravity gravity() {
    boolean indirect = parameters.isYes("IndirectTerm");
    boolean ofTheDisc = indirect && build.has("GASINDIRECTTERM");
    if (ofTheDisc) {
      notes.add(
          "GASINDIRECTTERM acts on the planets and on the gas, as in public FARGO3D; if your code"
              + " keeps it from the gas, --set gravity.indirect_disc_on_disc=false");
    }
    return new Gravity(build.has("BM08"), indirect, ofTheDisc, ofTheDisc);
  }

  private Numerics numerics() {
    double cfl = parameters.get("CFL").positive();
    Word frame = parameters.get("Frame");
    if (!frame.startsWithIgnoringCase("g")) {
      boolean follows = frame.startsWithIgnoringCase("c");
      if (!follows && parameters.numberOrZero("OmegaFrame") == 0) {
        return Numerics.DEFAULT.withCfl(cfl).withFrame(Numerics.Frame.INERTIAL);
      }
      notes.add(
          frame.cited()
              + (follows ? "" : " with " + parameters.get("OmegaFrame").cited())
              + " becomes the frame of the first planet's guiding centre, which changes only the"
              + " truncation error; for a grid at rest, --set numerics.frame=inertial");
    }
    return Numerics.DEFAULT.withCfl(cfl);
  }

  /** FARGO3D has no stop radius. */
  private RunPlan plan(double interval) {
    if (!clock.keepsTheSamples()) {
      notes.add(
          "%s is no whole fraction of an orbit, so run.samples_per_orbit is the nearest, %s"
              .formatted(parameters.get("DT").cited(), clock.samplesPerOrbit()));
    }
    return new RunPlan(
        clock.orbits(parameters.get("Ntot").count() * interval),
        0,
        clock.samplesPerOrbit(),
        clock.orbits(parameters.get("Ninterm").count() * interval));
  }

  private void noteAssumptions(Grid grid) {
    notes.add(
        "no summary or .opt file tells how FARGO3D was compiled, so its stock set-up is assumed:"
            + " one isothermal power-law disc between closed walls");
    notes.add("assumed no BM08; with it, --set gravity.subtract_mean_density=true");
    if (setup.gravity().indirectPlanetOnDisc()) {
      notes.add(
          "assumed no GASINDIRECTTERM; with it, --set gravity.indirect_disc_on_planet=true"
              + " --set gravity.indirect_disc_on_disc=true");
    }
    if (!setup.damping().equals(Damping.none(grid))) {
      notes.add(
          "assumed STOCKHOLM damping; without it, --set damping.inner=%s --set damping.outer=%s"
              .formatted(exact(grid.rMin()), exact(grid.rMax())));
    }
  }
}
