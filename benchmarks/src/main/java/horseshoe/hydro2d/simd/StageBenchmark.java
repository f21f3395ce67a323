package horseshoe.hydro2d.simd;

import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Simulation;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.orbits.Course;
import horseshoe.hydro2d.scheme.Stencil;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.NullMarked;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Each stage of the simd back end on one ring of the paper's grid, in nanoseconds a cell. The loops
 * have no branches, so it does not matter that the same ring goes through again and again. The
 * class is in the stages' package because they are not public.
 */
@NullMarked
@org.openjdk.jmh.annotations.State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(StageBenchmark.CELLS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
@Fork(1)
public class StageBenchmark {
  static final int CELLS = 2346;
  private static final int RINGS = 16;
  private static final int RING = 8;

  /** The stage to time. */
  @Param({
    "FORCES",
    "RADIAL_TRANSPORT",
    "AZIMUTHAL_TRANSPORT",
    "ORBITAL_ADVECTION",
    "RECOVERY",
    "SURVEY"
  })
  public String stage;

  private Pass pass = _ -> {};

  /** Takes a step, so short that a million repeats of a stage that works in place change little. */
  @org.openjdk.jmh.annotations.Setup
  public void prepare() {
    Setup setup = Setup.paper().with(Grid.of(0.98, 1.023, RINGS, CELLS, Grid.Spacing.LINEAR));
    Geometry geometry = new Geometry(setup);
    State state = new State(geometry, new int[] {0, RINGS});
    try (Simulation simulation = Simulation.start(setup, BackendChoice.reference())) {
      simulation.step();
      state.load(geometry, simulation.rings(0, RINGS));
    }
    System.arraycopy(Course.start(setup).step, 0, geometry.step, 0, geometry.step.length);
    geometry.step[Step.DT] = 1e-12;
    Block block = new Block(geometry, state, new Ledger(geometry), 0, RINGS);
    block.survey();
    block.advance();
    pass = block.pass(Stencil.valueOf(stage));
  }

  /** The stage's work on one ring. */
  @Benchmark
  public void ring() {
    pass.run(RING);
  }
}
