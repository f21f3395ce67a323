package horseshoe.core;

import io.soabase.recordbuilder.core.RecordBuilder;
import java.util.List;

/**
 * Everything that defines a run, in code units (G = M★ = r₀ = 1). A setup and each of its sections
 * is made from its defaults by named changes, as in {@code
 * Setup.paper().with(Planet.DEFAULT.withSmoothing(0.4))}, so a new value concerns only its users.
 *
 * @param title free text for reports
 * @param initialSnapshot the file whose gas the run starts from; empty to start from the disc
 * @param planets the first is the one that the frame follows and the measurements describe
 */
@RecordBuilder
public record Setup(
    String title,
    Disc disc,
    String initialSnapshot,
    Gas gas,
    List<Dust> dusts,
    List<Tracer> tracers,
    Wind wind,
    Grid grid,
    Boundary boundary,
    Damping damping,
    List<Planet> planets,
    Gravity gravity,
    Numerics numerics,
    RunPlan run,
    ModelChoice model1d)
    implements SetupBuilder.With {

  /** Copies the lists, and counts the rings of a following mesh. */
  public Setup {
    dusts = List.copyOf(dusts);
    tracers = List.copyOf(tracers);
    planets = List.copyOf(planets);
    if (grid.follows()) {
      grid = grid.withNr(grid.mesh(disc, planets).nr());
    }
  }

  /** The case of Weder, Baruteau &amp; Mordasini 2025, which an empty setup file describes. */
  public static Setup paper() {
    return new Setup(
        "",
        Disc.DEFAULT,
        "",
        Gas.DEFAULT,
        List.of(),
        List.of(),
        Wind.DEFAULT,
        Grid.DEFAULT,
        Boundary.DEFAULT,
        Damping.DEFAULT,
        List.of(Planet.DEFAULT),
        Gravity.DEFAULT,
        Numerics.DEFAULT,
        RunPlan.DEFAULT,
        ModelChoice.DEFAULT);
  }

  /** The paper's case on a mesh that follows the planet. */
  public static Setup following() {
    return paper().with(Grid.FOLLOWING).with(Damping.FOLLOWING).with(Numerics.FOLLOWING);
  }

  /** The mesh at t = 0, made anew at each call. Later, a run's fields carry their own. */
  public Mesh mesh() {
    return grid.mesh(disc, planets);
  }

  /** The first planet. */
  public Planet planet() {
    return planets.getFirst();
  }

  /** Whether there is a first planet that has a mass and starts on the mesh. */
  public boolean hasHorseshoeRegion() {
    if (planets.isEmpty() || planet().massRatio() == 0) {
      return false;
    }
    return grid.follows() || (planet().radius() > grid.rMin() && planet().radius() < grid.rMax());
  }

  /** The same as {@link #withDisc}. */
  public Setup with(Disc other) {
    return withDisc(other);
  }

  /** The same as {@link #withGrid}. */
  public Setup with(Grid other) {
    return withGrid(other);
  }

  /** The same as {@link #withDamping}. */
  public Setup with(Damping other) {
    return withDamping(other);
  }

  /** The same as {@link #withGravity}. */
  public Setup with(Gravity other) {
    return withGravity(other);
  }

  /** The same as {@link #withNumerics}. */
  public Setup with(Numerics other) {
    return withNumerics(other);
  }

  /** The same as {@link #withRun}. */
  public Setup with(RunPlan other) {
    return withRun(other);
  }

  /** The same as {@link #withModel1d}. */
  public Setup with(ModelChoice other) {
    return withModel1d(other);
  }

  /** This setup with other planets. */
  public Setup with(Planet... others) {
    return withPlanets(List.of(others));
  }
}
