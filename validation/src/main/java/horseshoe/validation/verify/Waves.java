package horseshoe.validation.verify;

import horseshoe.core.Disc;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Gas;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.hydro2d.Simulation;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;

/**
 * Two faint waves, timed by their zero crossings.
 *
 * <p>In cells of width D, centred differences lower the frequency of sound by (kD)²/24 of itself,
 * and the averages in the Coriolis force lower that of an epicycle by (kD)²/8. The leapfrog of kick
 * and transport raises either by (ω dt)²/24.
 */
final class Waves {
  /** Of the velocity, in sound speeds. */
  private static final double AMPLITUDE = 1e-3;

  private static final int PERIODS = 4;
  private static final String DISPERSION = "the dispersion of the grid and of the step";

  private Waves() {}

  static List<Check> isothermal(Solver solver) {
    Grid ring = Setups.singleRing(solver.refined(64));
    return List.of(
        acrossAnnulus(solver, Gas.DEFAULT), alongRing(solver, Gas.DEFAULT, ring, 0.25, 40));
  }

  /**
   * The compression of a wall's cells counts the Coriolis kick on the wall itself, so the wave
   * along the ring is given several rings, and so fast a sound that rotation hardly tells.
   */
  static List<Check> adiabatic(Solver solver) {
    Gas gas = Gas.DEFAULT.withEquationOfState(Gas.EquationOfState.ADIABATIC);
    Grid rings = Setups.annulus(0.1, 4).withNphi(solver.refined(64));
    return List.of(acrossAnnulus(solver, gas), alongRing(solver, gas, rings, 25, 16_000));
  }

  /** A uniform disc in which sound has this speed, which is √γ times the isothermal one. */
  private static Disc discOf(Gas gas, double soundSpeed) {
    return Setups.uniformDisc(gas.adiabatic() ? soundSpeed / Math.sqrt(gas.gamma()) : soundSpeed);
  }

  /**
   * Half a wavelength stands between two walls, with ω² = κ² + c²k². The width makes ck = κ = 1, so
   * that sound and epicycle count alike. The change of κ across it tells only in second order.
   */
  private static Check acrossAnnulus(Solver solver, Gas gas) {
    double soundSpeed = 0.002;
    double width = Math.PI * soundSpeed;
    Disc disc = discOf(gas, soundSpeed);
    Grid grid = Setups.annulus(width, solver.refined(32));
    Mesh mesh = Setups.mesh(grid);
    Flow wave =
        Flow.of(disc).withVr((r, _) -> AMPLITUDE * soundSpeed * Math.cos((r - 1) / soundSpeed));
    double expected = Math.sqrt(2);
    Setup setup = Setups.bare(disc, grid, PERIODS / expected, solver.refined(160)).withGas(gas);
    double gridError = Math.pow(Math.PI / mesh.nr(), 2) * (1.0 / 24 + 1.0 / 8) / 2;
    return new Check(
        "frequency across an annulus",
        expected,
        frequency(solver, setup, wave, now -> now.vr()[now.index(mesh.nr() / 2, 0)]),
        Tolerance.fromTheory(
            expected * (gridError + stepError(setup, expected) + width * width),
            DISPERSION + ", and curvature"));
  }

  /**
   * One wavelength round a ring, with ω = c/r as seen from a grid that turns with the gas. It runs
   * one way, so that any slip between the grid and the gas shifts its frequency.
   */
  private static Check alongRing(
      Solver solver, Gas gas, Grid grid, double soundSpeed, int stepsPerOrbit) {
    Disc disc = discOf(gas, soundSpeed);
    Mesh mesh = Setups.mesh(grid);
    double energy = Math.pow(disc.soundSpeedAt(1), 2) / (gas.gamma() - 1);
    Flow wave =
        new Flow(
                (_, phi) -> 1 + AMPLITUDE * Math.cos(phi),
                (_, _) -> 0,
                (r, phi) -> disc.rotationSpeedAt(r) + AMPLITUDE * soundSpeed * Math.cos(phi))
            .with(Field.ENERGY, (_, phi) -> energy * (1 + gas.gamma() * AMPLITUDE * Math.cos(phi)));
    Setup setup =
        Setups.bare(disc, grid, PERIODS / soundSpeed, solver.refined(stepsPerOrbit))
            .with(Setups.MASSLESS_PLANET)
            .withGas(gas);
    double curvature = mesh.nr() == 1 ? 0 : Math.pow(mesh.rMax() - mesh.rMin(), 2) / 12;
    return new Check(
        "frequency along a ring",
        soundSpeed,
        frequency(solver, setup, wave, now -> now.sigma()[mesh.nphi() / 2] - now.sigma()[0]),
        Tolerance.fromTheory(
            soundSpeed
                * (mesh.dphi() * mesh.dphi() / 24 + stepError(setup, soundSpeed) + curvature),
            DISPERSION + (curvature == 0 ? "" : ", and curvature")));
  }

  /** The setups sample so often that each step goes from one sample to the next. */
  private static double stepError(Setup setup, double frequency) {
    double phasePerStep = frequency * Units.ORBIT / setup.run().samplesPerOrbit();
    return phasePerStep * phasePerStep / 24;
  }

  /** From whole periods, on which an offset of the signal has no effect. NaN if there is none. */
  private static double frequency(
      Solver solver, Setup setup, Flow wave, ToDoubleFunction<Fields> probe) {
    List<Double> signal = new ArrayList<>();
    try (Simulation simulation = solver.start(setup, wave)) {
      simulation.run(now -> signal.add(probe.applyAsDouble(now.snapshot().fields())));
    }
    List<Double> risings = new ArrayList<>();
    for (int sample = 1; sample < signal.size(); sample++) {
      double before = signal.get(sample - 1);
      double after = signal.get(sample);
      if (before < 0 && after >= 0) {
        risings.add((sample - after / (after - before)) / setup.run().samplesPerOrbit());
      }
    }
    return risings.size() < 2
        ? Double.NaN
        : (risings.size() - 1) / (risings.getLast() - risings.getFirst());
  }
}
