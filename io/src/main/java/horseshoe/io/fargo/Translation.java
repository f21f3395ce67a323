package horseshoe.io.fargo;

import static horseshoe.io.text.Numbers.exact;

import horseshoe.core.BadInputException;
import horseshoe.core.Damping;
import horseshoe.core.Grid;
import horseshoe.core.Numerics;
import horseshoe.core.RunPlan;
import horseshoe.core.Setup;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** The setup that a .par, its planet file, its boundary files and its build stand for. */
final class Translation {
  /** The key with which a run starts from a snapshot. */
  static final String INITIAL_SNAPSHOT = "initial.snapshot";

  private final Parameters parameters;
  private final Findings findings = new Findings();
  private final Optional<OldDialect> old;
  private final Build build;
  private final Clock clock;
  private final Setup setup;

  /**
   * Reads the files. Whatever they lack for the given use is named at once, and before any bad
   * value, since mending that would be in vain.
   */
  Translation(Path file, Lack.Bars use, List<String> overrides) {
    parameters = Parameters.read(file);
    old = Optional.of(new OldDialect(parameters, findings)).filter(_ -> parameters.isOldDialect());
    build = old.map(OldDialect::build).orElseGet(() -> Build.of(parameters));
    build.notes().forEach(findings::note);
    try {
      new MissingPhysics(parameters, build, findings).find();
      old.ifPresentOrElse(
          OldDialect::findLacks, new PrivateOptions(parameters, build, findings)::find);
      Setup withoutMesh = fluidsAndEdges();
      clock = Clock.sampledEvery(interval());
      setup = complete(withoutMesh);
    } catch (BadInputException badValue) {
      Lack.refuse(file, findings.lacks(), use, overrides);
      throw badValue;
    }
    Lack.refuse(file, findings.lacks(), use, overrides);
    if (build.isAssumed() && old.isEmpty()) {
      noteAssumptions();
    }
    parameters.notes().forEach(findings::note);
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

  Findings findings() {
    return findings;
  }

  private Setup fluidsAndEdges() {
    Setup edges =
        Setup.paper()
            .withBoundary(
                old.map(OldDialect::boundary)
                    .orElseGet(() -> BoundaryTranslation.of(parameters, build, findings)));
    var sources = SourceFiles.of(parameters);
    sources.notes(parameters.firstSnapshot(), parameters.writtenByARun()).forEach(findings::note);
    var fluids = new FluidTranslation(parameters, build, findings);
    return edges
        .withDusts(fluids.dusts(sources))
        .withDisc(fluids.disc())
        .withGas(old.map(dialect -> dialect.complete(fluids.gas())).orElseGet(fluids::gas));
  }

  private Setup complete(Setup fluids) {
    var planets = new PlanetTranslation(parameters, build, findings, clock);
    Setup system = fluids.withPlanets(planets.planets()).withGravity(planets.gravity());
    Grid grid = grid();
    return system
        .withGrid(grid)
        .withDamping(
            old.map(dialect -> dialect.damping(grid)).orElseGet(() -> damping(grid, fluids)))
        .withNumerics(numerics())
        .withRun(plan());
  }

  /** OrbitalRadius stretches the mesh and DT, and a run lists them as stretched. */
  private double meshScale() {
    return parameters.writtenByARun() ? 1 : parameters.orbitScale();
  }

  private double interval() {
    return word("run.samples_per_orbit", "DT").positive() * meshScale() * Math.sqrt(meshScale());
  }

  private Grid grid() {
    int rings = word("grid.nr", "Ny").count();
    int columns = word("grid.nphi", "Nx").count();
    if (parameters.hasCustomMesh()) {
      Path folder =
          parameters
              .meshFolder()
              .orElseThrow(() -> parameters.get("Spacing").problem("needs a run's edges"));
      findings.note("the ring edges are read from " + folder.resolve(Domain.RADII));
      return Domain.listedGrid(folder, rings, columns);
    }
    boolean logarithmic =
        parameters.get("Spacing").startsWithIgnoringCase(old.isPresent() ? "l" : "lo");
    return Grid.of(
        word("grid.r_min", "Ymin").positive() * meshScale(),
        word("grid.r_max", "Ymax").positive() * meshScale(),
        rings,
        columns,
        logarithmic ? Grid.Spacing.LOG : Grid.Spacing.LINEAR);
  }

  /**
   * DampingZone is the ratio of the orbital periods at the two edges of each zone. FARGO3D does not
   * damp the energy.
   */
  private Damping damping(Grid grid, Setup fluids) {
    Damping zones = Damping.none(grid);
    if (build.has("STOCKHOLM") && parameters.get("DampingZone").number() > 1) {
      Word zone = findings.origin("damping.outer", word("damping.inner", "DampingZone"));
      double ratio = StrictMath.pow(zone.number(), 2.0 / 3);
      double time = word("damping.time", "TauDamp").positive();
      zones = Damping.of(grid.rMin() * ratio, grid.rMax() / ratio, time);
    }
    boolean mayBeAdiabatic =
        fluids.gas().adiabatic() || MissingPhysics.unexplainedGamma(parameters, build).isPresent();
    return zones.withEnergy(!mayBeAdiabatic);
  }

  private Numerics numerics() {
    Numerics numerics = Numerics.DEFAULT.withCfl(word("numerics.cfl", "CFL").positive());
    Word frame = word("numerics.frame", "Frame");
    if (frame.text().matches("(?i)[gc].*")) {
      if (parameters.hasPlanets()) {
        return numerics.withFrame(
            frame.startsWithIgnoringCase("g")
                ? Numerics.Frame.GUIDING_CENTRE
                : Numerics.Frame.PLANET);
      }
      findings.note(frame.cited() + " has no planet to follow, so the grid turns at OmegaFrame");
    }
    double rate = word("numerics.frame_rate", "OmegaFrame").number();
    return rate == 0
        ? numerics.withFrame(Numerics.Frame.INERTIAL)
        : numerics.withFrame(Numerics.Frame.FIXED).withFrameRate(rate);
  }

  /** FARGO3D has no stop radius. */
  private RunPlan plan() {
    if (!clock.keepsTheSamples()) {
      findings.note(
          "%s is no whole fraction of an orbit, so run.samples_per_orbit is the nearest, %s"
              .formatted(parameters.get("DT").cited(), clock.samplesPerOrbit()));
    }
    return RunPlan.DEFAULT
        .withOrbits(clock.orbits(word("run.orbits", "Ntot").count() * interval()))
        .withStopRadius(0)
        .withSamplesPerOrbit(clock.samplesPerOrbit())
        .withSnapshotOrbits(
            clock.orbits(word("run.snapshot_orbits", "Ninterm").count() * interval()));
  }

  private void noteAssumptions() {
    findings.note(
        "no summary or .opt file tells how FARGO3D was compiled, so its stock set-up is assumed: an"
            + " isothermal power-law disc"
            + (build.dusts() == 0
                ? ""
                : ", with a dust that drags and diffuses for each InvStokes"));
    findings.note("assumed no BM08; with it, --set gravity.subtract_mean_density=true");
    if (setup.gravity().indirectPlanetOnDisc()) {
      findings.note(
          "assumed no GASINDIRECTTERM; with it, --set gravity.indirect_disc_on_planet=true"
              + " --set gravity.indirect_disc_on_disc=true");
    }
    if (parameters.isYes("ExcludeHill")) {
      findings.note("assumed HILLCUT, without which ExcludeHill leaves no force at all");
    }
    Grid grid = setup.grid();
    if (setup.damping().inner() > grid.rMin()) {
      findings.note(
          "assumed STOCKHOLM damping; without it, --set damping.inner=%s --set damping.outer=%s"
              .formatted(exact(grid.rMin()), exact(grid.rMax())));
    }
  }

  private Word word(String key, String name) {
    return findings.origin(key, parameters.get(name));
  }
}
