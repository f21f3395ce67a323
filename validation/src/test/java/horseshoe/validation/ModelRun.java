package horseshoe.validation;

import horseshoe.core.Disc;
import horseshoe.core.Grid;
import horseshoe.core.HorseshoeScales;
import horseshoe.core.PlanetSample;
import horseshoe.core.RunPlan;
import horseshoe.core.RunRecord;
import horseshoe.core.Setup;
import horseshoe.core.Viscosity;
import horseshoe.core.VortensitySample;
import horseshoe.tracks.Track;
import horseshoe.tracks.Track.Point;
import horseshoe.tracks.TrackModel;
import horseshoe.validation.memory.MeasureOptions;
import horseshoe.validation.memory.Measurement;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A 1D track dressed as a 2D run, so that its memory is known.
 *
 * @param shape the profile against azimuth: 0 is the crossing gas and 1 the trapped; null for none
 */
public record ModelRun(Setup setup, List<Point> points, DoubleUnaryOperator shape) {

  /** The paper's case, on a mesh that keeps enough cells across the horseshoe region. */
  public static final Setup FINE = Setup.following().with(Grid.FOLLOWING.withHorseshoeCells(21));

  /** The same with another slope, viscosity and length. */
  public static Setup paper(double sigmaSlope, double alpha, double orbits) {
    Disc disc = Setup.paper().disc();
    return FINE.with(new Disc(0.05, 0.5, sigmaSlope, disc.sigma0(), new Viscosity.Alpha(alpha)))
        .with(new RunPlan(orbits, 0.5, 20, 100));
  }

  public static ModelRun of(Setup setup, TrackModel model, double memoryFactor) {
    return new ModelRun(setup, Track.of(setup, model, memoryFactor).points(), null);
  }

  public static ModelRun of(Setup setup) {
    return of(setup, TrackModel.MEMORY, 0.4);
  }

  /** The paper's planet at a steady speed in r per orbit, with a given memory time against time. */
  public static ModelRun drifting(double speed, int orbits, DoubleUnaryOperator memory) {
    Setup setup = FINE;
    List<Point> points = new ArrayList<>();
    for (int t = 0; t <= orbits; t++) {
      // With β = 1/2, I is proportional to the radius that the gas comes from.
      double r = 1 + speed * t;
      double trapped = r - speed * memory.applyAsDouble(t);
      double crossing = r + Math.signum(speed) * HorseshoeScales.of(setup, r).halfWidth();
      points.add(new Point(t, r, speed / (2 * Math.PI), trapped / crossing));
    }
    return new ModelRun(setup, points, null);
  }

  public ModelRun withProfile(DoubleUnaryOperator other) {
    return new ModelRun(setup, points, other);
  }

  public ModelRun thinned(int stride) {
    return keeping(orbits -> orbits % stride == 0);
  }

  public ModelRun keeping(DoublePredicate time) {
    return new ModelRun(
        setup, points.stream().filter(point -> time.test(point.orbits())).toList(), shape);
  }

  /** The same track, as if another setup had made it. */
  public ModelRun as(Setup other) {
    return new ModelRun(other, points, shape);
  }

  /** Adds autoregressive noise of rms 0.005 to the ratio, and of rms 10 % to the rate. */
  public ModelRun noisy(Random random, double correlationOrbits) {
    double kept = correlationOrbits > 0 ? Math.exp(-1 / correlationOrbits) : 0;
    double fresh = Math.sqrt(1 - kept * kept);
    double inRatio = random.nextGaussian();
    double inRate = random.nextGaussian();
    double drift = 0;
    List<Point> noisy = new ArrayList<>();
    for (Point point : points) {
      noisy.add(
          new Point(
              point.orbits(),
              point.radius() + drift,
              point.rate(),
              point.vortensityRatio() + 0.005 * inRatio));
      inRatio = kept * inRatio + fresh * random.nextGaussian();
      inRate = kept * inRate + fresh * random.nextGaussian();
      drift += 0.1 * inRate * point.rate() * 2 * Math.PI;
    }
    return new ModelRun(setup, noisy, shape);
  }

  public Measurement measure() {
    return measure(MeasureOptions.STANDARD);
  }

  public Measurement measure(MeasureOptions options) {
    double e = setup.planet().eccentricity();
    List<PlanetSample> planet =
        points.stream()
            .map(p -> new PlanetSample(p.orbits(), p.radius(), p.radius(), e, 0, 0))
            .toList();
    List<VortensitySample> vortensity = points.stream().map(this::vortensity).toList();
    return Measurement.of(
        new RunRecord(
            "1d", setup, "", List.of(), List.of(planet), vortensity, List.of(), List.of()),
        options);
  }

  /** As a run stores it: the two means are those of the windows for inward migration. */
  private VortensitySample vortensity(Point point) {
    double excess = Double.isNaN(point.vortensityRatio()) ? 0 : point.vortensityRatio() - 1;
    if (shape == null) {
      return new VortensitySample(point.orbits(), point.radius(), 1 + excess, 1, List.of());
    }
    List<Double> edges = VortensitySample.PROFILE_EDGES;
    DoubleUnaryOperator at = phi -> 1 + excess * shape.applyAsDouble(phi);
    return new VortensitySample(
        point.orbits(),
        point.radius(),
        at.applyAsDouble(2),
        at.applyAsDouble(-0.15),
        IntStream.range(1, edges.size())
            .mapToObj(bin -> at.applyAsDouble((edges.get(bin - 1) + edges.get(bin)) / 2))
            .toList());
  }
}
