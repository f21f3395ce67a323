package horseshoe.hydro2d.simd;

import horseshoe.core.Fields;
import horseshoe.core.Grid;
import horseshoe.core.Setup;
import horseshoe.hydro2d.BackendChoice;
import horseshoe.hydro2d.Simulation;
import horseshoe.hydro2d.orbits.PlanetarySystem;
import horseshoe.hydro2d.scheme.Step;
import horseshoe.hydro2d.scheme.Survey;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.NullMarked;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Each stage of the simd back end on one ring of the paper's grid, in nanoseconds a cell. The loops
 * have no branches, so it does not matter that the same ring goes through again and again. The
 * class is in the stages' package because they are not public.
 */
@NullMarked
@State(Scope.Thread)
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

  private final Setup setup =
      Setup.paper().with(Grid.of(0.98, 1.023, RINGS, CELLS, Grid.Spacing.LINEAR));
  private final Geometry geometry = new Geometry(setup);
  private final Gas gas = new Gas(geometry.lanes, new int[] {0, RINGS});
  private final Kicked kicked = new Kicked(geometry.lanes, gas);
  private final Conserved conserved = new Conserved(geometry.lanes);
  private final Sources sources = new Sources(geometry);
  private final RadialTransport radialTransport = new RadialTransport(geometry, conserved);
  private final AzimuthalTransport azimuthalTransport = new AzimuthalTransport(geometry, conserved);
  private final OrbitalAdvection orbitalAdvection = new OrbitalAdvection(geometry, conserved);
  private final Recovery recovery = new Recovery(geometry, conserved);
  private final TimeStep timeStep = new TimeStep(geometry);
  private final Gravity gravity = new Gravity(geometry);
  private final Ring result = new Ring(geometry.lanes);
  private final double[] step = new double[Step.length(1)];
  private final double[] survey = new double[Survey.length(1)];
  private final double meanSpin;

  /** Loads a disc with a young wake, and takes it as far as the radial sweep. */
  public StageBenchmark() {
    try (Simulation simulation = Simulation.start(setup, BackendChoice.reference())) {
      simulation.step();
      Fields fields = simulation.rings(0, RINGS);
      for (int j = 0; j < RINGS; j++) {
        gas.now(j).load(geometry.lanes, fields, j);
      }
      new PlanetarySystem(setup, simulation.planets())
          .advance(simulation.timeStep(), 0, 0, survey, step);
    }
    sources.begin(step);
    for (int j = RING - 6; j <= RING; j++) {
      kick(j);
      radialTransport.sweep(j, step[Step.DT], kicked);
    }
    meanSpin = geometry.lanes.mean(kicked.spin(RING), Lanes.newSums());
    azimuthalTransport.sweep(RING, step[Step.DT], kicked.spin(RING), meanSpin);
  }

  private void kick(int j) {
    sources.kickRadially(j + 3, gas.now(j + 2), gas.now(j + 3), gas.now(j + 4), kicked.u(j + 3));
    sources.kickAzimuthally(j + 2, gas.now(j + 2), gas.now(j + 3), kicked.spin(j + 2));
  }

  @Benchmark
  public void sources() {
    kick(RING);
  }

  @Benchmark
  public void radialTransport() {
    radialTransport.sweep(RING, step[Step.DT], kicked);
  }

  @Benchmark
  public void azimuthalTransport() {
    // The sweep works in place, and a real step would pile the gas up over a million repeats.
    azimuthalTransport.sweep(RING, 1e-9 * step[Step.DT], kicked.spin(RING), meanSpin);
  }

  @Benchmark
  public void orbitalAdvection() {
    orbitalAdvection.sweep(1e-9);
  }

  @Benchmark
  public void recovery() {
    recovery.recover(RING, step, 5, result);
  }

  @Benchmark
  public double timeStep() {
    return timeStep.rate(RING, gas.now(RING), gas.now(RING + 1), 1);
  }

  @Benchmark
  public void gravity() {
    gravity.survey(RING, gas.now(RING), 0, step, survey);
  }
}
