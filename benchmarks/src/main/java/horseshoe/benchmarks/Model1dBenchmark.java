package horseshoe.benchmarks;

import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.model1d.KinematicPlanet;
import horseshoe.model1d.LocalDisc;
import horseshoe.model1d.LocalGas;
import horseshoe.model1d.MigratingPlanet;
import horseshoe.model1d.MigrationSolver;
import horseshoe.model1d.Model;
import horseshoe.tracks.Reduction;
import horseshoe.tracks.ReductionMap;
import horseshoe.tracks.ReductionMap.Range;
import horseshoe.tracks.Track;
import horseshoe.tracks.TrackModel;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The 1D model on one thread, once warm. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(value = 1, jvmArgsAppend = "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
public class Model1dBenchmark {

  /** The paper's case under the memory model, which lasts all of its 3000 orbits. */
  @Benchmark
  public Track track() {
    return Track.of(Setup.paper(), TrackModel.MEMORY);
  }

  /** The same under the kinematic model, as {@code migrate} takes it. */
  @Benchmark
  public Track kinematicTrack() {
    return Track.of(Setup.paper(), TrackModel.KINEMATIC);
  }

  /** The paper's case with the kinematic model's steps held to one local orbit. */
  @Benchmark
  public double kinematicResolved() {
    return paperCase(KinematicPlanet.at(1).withResolution(1, 1));
  }

  /** The same with the steps that the model chooses. */
  @Benchmark
  public double kinematicCheap() {
    return paperCase(KinematicPlanet.at(1));
  }

  private static double paperCase(KinematicPlanet planet) {
    var disc = new LocalDisc(Setup.paper().disc().sigma0(), 0.05, 0.5, 0, 1e-5);
    return planet.step(disc, LocalGas.ISOTHERMAL, 1e-5, 3000 * Units.ORBIT).radius();
  }

  /** A million years of an Earth mass from 1 au, in a thousand steps. */
  @Benchmark
  public double millionYears() {
    KinematicPlanet planet = KinematicPlanet.at(1);
    for (int step = 0; step < 1000; step++) {
      double r = planet.radius();
      var disc = new LocalDisc(1e-5 / Math.sqrt(r), 0.033 * Math.pow(r, 0.25), 0.5, 0.5, 1e-5);
      planet = planet.step(disc, LocalGas.ISOTHERMAL, 3e-6, 1000 * Units.ORBIT);
    }
    return planet.radius();
  }

  /**
   * A million different states through the public API: β from ½ to 2, which covers both a brake and
   * the longer search of a speed-up, α from 10⁻⁵ to 10⁻³, and r from 1 to ½.
   */
  @Benchmark
  public void millionRates(Blackhole sink) {
    MigrationSolver solver = MigrationSolver.of(Model.MEMORY);
    for (int i = 0; i < 100; i++) {
      double beta = 0.5 + 1.5 * i / 99;
      for (int j = 0; j < 100; j++) {
        double alpha = Math.pow(10, -5 + 2.0 * j / 99);
        for (int k = 0; k < 100; k++) {
          var disc = new LocalDisc(2e-3, 0.05, beta, 0, alpha);
          sink.consume(solver.solve(disc, new MigratingPlanet(1e-5, 1 - 0.5 * k / 99, 1)));
        }
      }
    }
  }

  /** The values of the four panels that {@code horseshoe map} draws. */
  @Benchmark
  public void fourMaps(Blackhole sink) {
    for (double alpha : new double[] {1e-5, 1e-4}) {
      for (double beta : new double[] {0.5, 1}) {
        sink.consume(
            new ReductionMap(
                Reduction.paper(alpha, beta),
                Range.PAPER_RADII,
                Range.PAPER_MASSES,
                ReductionMap.USUAL_POINTS));
      }
    }
  }
}
