package horseshoe.core;

import java.util.List;

/**
 * Everything that defines a run, in code units (G = M★ = r₀ = 1).
 *
 * @param title free text for reports
 * @param planets the first is the one that the frame follows and the measurements describe
 */
public record Setup(
    String title,
    Disc disc,
    Grid grid,
    Damping damping,
    List<Planet> planets,
    Gravity gravity,
    Numerics numerics,
    RunPlan run,
    ModelChoice model1d) {

  /** Copies the planets. */
  public Setup {
    planets = List.copyOf(planets);
  }

  /** The case of Weder, Baruteau &amp; Mordasini 2025, which an empty setup file describes. */
  public static Setup paper() {
    return new Setup(
        "",
        new Disc(0.05, 0.5, 0.5, Disc.sigma0ForToomreQ(0.05, 8), new Viscosity.Alpha(1e-5)),
        new Grid(0.4, 2.5, 782, 2346, Grid.Spacing.LINEAR),
        new Damping(0.52, 1.92, 0.3),
        List.of(new Planet(1e-5, 1, 0, true, 0, 0.6, true)),
        new Gravity(true, true, true, false),
        new Numerics(0.44, Numerics.Frame.GUIDING_CENTRE),
        new RunPlan(3000, 0.5, 20, 100),
        new ModelChoice("memory", 0.4));
  }

  /** The first planet. */
  public Planet planet() {
    return planets.getFirst();
  }

  /** This setup with another disc. */
  public Setup with(Disc other) {
    return new Setup(title, other, grid, damping, planets, gravity, numerics, run, model1d);
  }

  /** This setup with another grid. */
  public Setup with(Grid other) {
    return new Setup(title, disc, other, damping, planets, gravity, numerics, run, model1d);
  }

  /** This setup with other damping zones. */
  public Setup with(Damping other) {
    return new Setup(title, disc, grid, other, planets, gravity, numerics, run, model1d);
  }

  /** This setup with other planets. */
  public Setup with(Planet... others) {
    return new Setup(title, disc, grid, damping, List.of(others), gravity, numerics, run, model1d);
  }

  /** This setup with other gravity switches. */
  public Setup with(Gravity other) {
    return new Setup(title, disc, grid, damping, planets, other, numerics, run, model1d);
  }

  /** This setup with other numerics. */
  public Setup with(Numerics other) {
    return new Setup(title, disc, grid, damping, planets, gravity, other, run, model1d);
  }

  /** This setup with another length and cadence. */
  public Setup with(RunPlan other) {
    return new Setup(title, disc, grid, damping, planets, gravity, numerics, other, model1d);
  }

  /** This setup with another 1D model. */
  public Setup with(ModelChoice other) {
    return new Setup(title, disc, grid, damping, planets, gravity, numerics, run, other);
  }
}
