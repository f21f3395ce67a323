package horseshoe.validation.verify;

import static horseshoe.validation.verify.Setups.DUST;

import horseshoe.core.Disc;
import horseshoe.core.Dust;
import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.core.Viscosity;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * A faint ripple in the dust of a narrow annulus fades. The flux is −ν T ∇(Σ_dust/T), with T the
 * density of gas and dust together, so the rate is ν k²/(1 + Z).
 *
 * <p>The cold gas has Σ ∝ r^(−1/2), which a constant ν leaves at rest, and the dust is too fine to
 * drift. Differences over cells of width D lower the rate by (kD)²/12 of itself, and explicit steps
 * raise it by half of what fades in one.
 */
final class DustDiffusion {
  private static final double DUST_TO_GAS = 0.5;
  private static final double AMPLITUDE = 1e-3;
  private static final double E_FOLDS = 0.5;

  private DustDiffusion() {}

  static List<Check> checks(Solver solver) {
    return List.of(acrossAnnulus(solver), alongRings(solver));
  }

  /** Half a wavelength stands between the walls. */
  private static Check acrossAnnulus(Solver solver) {
    double width = 0.01;
    double k = Math.PI / width;
    Grid grid = Setups.annulus(width, solver.refined(32));
    var ripple = new Ripple(k, width / grid.nr(), (r, _) -> Math.sin(k * (r - 1)));
    return check(solver, "rate across an annulus", grid, 1e-5, ripple);
  }

  /** So large a ν evens the ripple out across the rings before shear can wind it up. */
  private static Check alongRings(Solver solver) {
    int waves = 4;
    Grid grid = Setups.annulus(0.05, 4).withNphi(solver.refined(128));
    var ripple = new Ripple(waves, 2 * Math.PI / grid.nphi(), (_, phi) -> Math.cos(waves * phi));
    return check(solver, "rate along the rings", grid, 0.1, ripple);
  }

  /** A ripple of wavenumber k, on cells that have this length along it. */
  private record Ripple(double k, double cell, DoubleBinaryOperator shape) {}

  private static Check check(Solver solver, String quantity, Grid grid, double nu, Ripple ripple) {
    double expected = nu * ripple.k() * ripple.k() / (1 + DUST_TO_GAS);
    double time = E_FOLDS / expected;
    var disc = new Disc(1e-3, 0.5, 0.5, 1, new Viscosity.Constant(nu));
    // The massless planet turns the grid with the dust.
    Setup setup =
        Setups.bare(disc, grid, time / Units.ORBIT, 1)
            .with(Setups.MASSLESS_PLANET)
            .withDusts(List.of(Dust.DEFAULT.withStokes(1e-9).withDustToGas(DUST_TO_GAS)));
    Flow start =
        Flow.of(disc)
            .with(
                DUST + Field.SIGMA,
                (r, phi) ->
                    DUST_TO_GAS
                        * disc.sigmaAt(r)
                        * (1 + AMPLITUDE * ripple.shape().applyAsDouble(r, phi)));
    double fading =
        strength(start.on(setup), ripple) / strength(solver.evolve(setup, start), ripple);

    double width = grid.rMax() - grid.rMin();
    double longestStep = setup.numerics().cfl() * Math.pow(width / grid.nr(), 2) / (4 * nu);
    double error =
        Math.pow(ripple.k() * ripple.cell(), 2) / 12 + expected * longestStep / 2 + width * width;
    return new Check(
        quantity,
        expected,
        Math.log(fading) / time,
        Tolerance.fromTheory(
            expected * error, "the errors of the grid and of the step, and curvature"));
  }

  /** The overlap of the ripple with the departure of Σ_dust/Σ from its mean. */
  private static double strength(Fields state, Ripple ripple) {
    Mesh mesh = state.mesh();
    double sum = 0;
    for (int cell = 0; cell < state.sigma().length; cell++) {
      double excess = state.get(DUST + Field.SIGMA)[cell] / state.sigma()[cell] - DUST_TO_GAS;
      sum +=
          excess
              * ripple
                  .shape()
                  .applyAsDouble(
                      mesh.centre(cell / mesh.nphi()), mesh.phiCentre(cell % mesh.nphi()));
    }
    return sum;
  }
}
