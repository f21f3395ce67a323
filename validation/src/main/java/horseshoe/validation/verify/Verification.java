package horseshoe.validation.verify;

import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Backends;
import horseshoe.hydro2d.backend.Backend;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Solves problems on one back end. */
public final class Verification {
  private final Solver solver;
  private @Nullable PlanetRun planetRun;

  /** Every grid gets {@code refinement} times its usual cells, in each direction that matters. */
  public Verification(BackendChoice choice, int refinement) {
    solver = new Solver(choice, refinement);
  }

  /** The back end in use and what it runs on, in words. */
  public String backend() {
    try (Backend backend = Backends.open(PlanetRun.setup(solver), solver.choice())) {
      return backend.name() + " (" + backend.device() + ")";
    }
  }

  /**
   * Solves a problem and measures the solution.
   *
   * @throws horseshoe.core.RunFailedException if the solution breaks down
   */
  public List<Check> solve(Problem problem) {
    return switch (problem) {
      case EQUILIBRIUM -> Equilibrium.checks(solver);
      case CONSERVATION -> Conservation.checks(solver);
      case ADVECTION -> Advection.checks(solver);
      case VISCOUS_RING -> ViscousRing.checks(solver);
      case VISCOUS_DRIFT -> ViscousDrift.checks(solver);
      case WAVES -> Waves.isothermal(solver);
      case ADIABATIC_WAVES -> Waves.adiabatic(solver);
      case DUST_DRIFT -> DustDrift.checks(solver);
      case DUST_DIFFUSION -> DustDiffusion.checks(solver);
      case DAMPING -> WaveDamping.checks(solver);
      case ORBIT -> TwoBodyOrbit.checks(solver);
      case TORQUE -> Torque.checks(planetRun());
      case HORSESHOE_WIDTH -> HorseshoeWidth.checks(planetRun());
    };
  }

  private PlanetRun planetRun() {
    if (planetRun == null) {
      planetRun = PlanetRun.of(solver);
    }
    return planetRun;
  }
}
