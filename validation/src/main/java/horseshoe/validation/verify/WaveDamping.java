package horseshoe.validation.verify;

import horseshoe.core.Damping;
import horseshoe.core.Disc;
import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Mesh;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import java.util.List;

/** Axisymmetric waves run into both damping zones, and what comes back is measured. */
final class WaveDamping {
  /** Of the velocity, in sound speeds. */
  private static final double AMPLITUDE = 2e-3;

  private WaveDamping() {}

  static List<Check> checks(Solver solver) {
    return List.of(echoOfPulse(solver), remainsInDefaultDisc(solver));
  }

  /**
   * A pulse in the middle of an annulus splits in two. After one crossing time, which is too short
   * for rotation to tell, the halves meet again upside down. Σ and v are damped alike, so the zones
   * reflect nothing, and each half has lost 2 ∫ dr/(cτ) = 2 W Ω / (3 c damping.time) e-folds in a
   * zone of width W.
   */
  private static Check echoOfPulse(Solver solver) {
    double soundSpeed = 0.1;
    double width = 1e-3;
    double zone = width / 4;
    double dampingTime = 4e-4;
    Disc disc = Setups.uniformDisc(soundSpeed);
    Grid grid = Setups.annulus(width, solver.refined(256));
    Mesh mesh = Setups.mesh(grid);
    Setup setup =
        Setups.bare(disc, grid, width / soundSpeed / Units.ORBIT, 1)
            .with(Damping.of(mesh.rMin() + zone, mesh.rMax() - zone, dampingTime));
    Flow pulse =
        Flow.of(disc).withVr((r, _) -> AMPLITUDE * soundSpeed * Flow.bump(r - 1, width / 12));
    Fields sent = pulse.on(setup);
    double echo = -overlap(solver.evolve(setup, pulse), sent) / overlap(sent, sent);
    double expected = 2 * zone / (3 * soundSpeed * dampingTime);
    double step = setup.numerics().cfl() * mesh.width(0) / soundSpeed;
    return new Check(
        "e-folds lost by an echo",
        expected,
        -Math.log(echo),
        Tolerance.fromTheory(
            expected * step / (2 * dampingTime),
            "the error dt/(2 tau) of implicit damping, at the wall"));
  }

  /**
   * The default disc, rings and zones. The packet's frequency is above κ everywhere, so that both
   * halves reach a zone, and they have had the time to come out again.
   */
  private static Check remainsInDefaultDisc(Solver solver) {
    Setup paper = Setup.paper();
    Disc disc = paper.disc();
    Grid full = paper.grid();
    Grid grid =
        Setups.radialGrid(full.rMin(), full.rMax(), solver.refined(full.nr()), full.spacing());
    Setup setup = Setups.bare(disc, grid, 7, 1).with(paper.damping());
    double speed = AMPLITUDE * disc.soundSpeedAt(1);
    Flow packet =
        Flow.of(disc).withVr((r, _) -> speed * Flow.bump(r - 1.2, 0.12) * Math.sin(120 * r));
    Fields sent = packet.on(setup);
    Fields left = solver.evolve(setup, packet);
    return new Check(
        "energy left by default zones",
        0,
        overlap(left, left) / overlap(sent, sent),
        Tolerance.fromConvergenceStudy(3e-4, "twice the usual grid's value; finer give less"));
  }

  /** The sum of r Σ v_r v_r′. Of a wave with itself, it is in proportion to the kinetic energy. */
  private static double overlap(Fields gas, Fields other) {
    Mesh mesh = gas.mesh();
    double sum = 0;
    for (int cell = 0; cell < gas.vr().length; cell++) {
      sum += mesh.edge(cell / mesh.nphi()) * gas.sigma()[cell] * gas.vr()[cell] * other.vr()[cell];
    }
    return sum;
  }
}
