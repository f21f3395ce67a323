package horseshoe.tracks;

import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.model1d.Migration;
import horseshoe.model1d.MigrationSolver;
import horseshoe.tracks.Track.Ending;
import horseshoe.tracks.Track.Point;
import java.util.ArrayList;
import java.util.List;

/** Moves one planet through its viscous disc. Times are in orbits at r = 1. */
final class TrackIntegrator {
  /** A track keeps a point for each orbit, so its length has a limit. */
  static final int MOST_ORBITS = 1_000_000;

  // Where a track stops at the latest, in units of the starting radius.
  static final double INNERMOST = 1e-3;
  private static final double OUTERMOST = 2;

  private static final double MOST_RELATIVE_MOVE = 1e-4;

  private final TrackModel model;
  private final Mover mover;
  private final Planet planet;
  private final double lastOrbit;
  private final double innerStop;
  private final double outerStop;
  private final double longestStep;
  private final double longestMove;

  /** An integrator whose steps are {@code stepScale} times the usual ones. */
  TrackIntegrator(Setup setup, TrackModel model, double memoryFactor, double stepScale) {
    this.model = model;
    planet = setup.planet();
    double start = planet.radius();
    lastOrbit = Math.min(setup.run().orbits(), MOST_ORBITS);
    innerStop = Math.max(setup.run().stopRadius(), INNERMOST * start);
    outerStop = OUTERMOST * start;
    longestStep = stepScale * Surroundings.usualStep(setup);
    longestMove = stepScale * MOST_RELATIVE_MOVE;
    var surroundings = new Surroundings(setup, longestStep);
    mover =
        model == TrackModel.KINEMATIC
            ? new KinematicMover(surroundings, start)
            : new StatelessMover(
                surroundings, MigrationSolver.of(model.stateless()).withMemoryFactor(memoryFactor));
  }

  Track integrate() {
    List<Point> points = new ArrayList<>();
    Point now = pointAt(0, planet.radius());
    points.add(now);
    while (!Double.isNaN(now.rate()) && !hasArrived(now) && now.orbits() < lastOrbit) {
      double nextOutput = Math.min(points.size(), lastOrbit);
      now = step(now, nextOutput);
      if (now.orbits() == nextOutput || Double.isNaN(now.rate()) || hasArrived(now)) {
        points.add(now);
      }
    }
    Ending ending =
        Double.isNaN(now.rate()) ? Ending.RUNAWAY : hasArrived(now) ? Ending.STOP : Ending.FINISHED;
    return new Track(model, points, ending);
  }

  private boolean hasArrived(Point point) {
    return point.radius() <= innerStop || point.radius() >= outerStop;
  }

  /** One step, shortened to land on the next output time, on the release or on a stop radius. */
  private Point step(Point from, double nextOutput) {
    boolean led = isLed(from.orbits());
    double limit =
        from.orbits() < planet.releaseOrbits()
            ? Math.min(nextOutput, planet.releaseOrbits())
            : nextOutput;
    double perOrbit = from.rate() * Units.ORBIT;
    double length = Math.min(longestStep, longestMove * from.radius() / Math.abs(perOrbit));
    double remaining = limit - from.orbits();
    double duration = Math.min(length, remaining);
    double until = length < remaining ? from.orbits() + length : limit;
    if (led && planet.migrates()) {
      mover.lead(duration, from.rate());
    }
    double radius = led ? from.radius() + perOrbit * duration : mover.move(duration);
    double reached = Math.clamp(radius, innerStop, outerStop);
    double overshoot = reached == radius ? 0 : (radius - reached) / (radius - from.radius());
    return pointAt(until - overshoot * duration, reached);
  }

  /** Whether something else than the torques decides where the planet goes. */
  private boolean isLed(double orbits) {
    return !planet.migrates() || orbits < planet.releaseOrbits();
  }

  private Point pointAt(double orbits, double radius) {
    if (!planet.migrates()) {
      return new Point(orbits, radius, ledRate(orbits), Double.NaN);
    }
    Migration migration = mover.now(orbits, radius);
    if (isLed(orbits) || planet.massRatioAt(orbits) == 0) {
      return new Point(orbits, radius, ledRate(orbits), Double.NaN);
    }
    double ratio = migration.vortensityRatio();
    return new Point(orbits, radius, migration.rate(), Double.isFinite(ratio) ? ratio : Double.NaN);
  }

  /** The even rate that brings the planet to its release radius in time, and zero after that. */
  private double ledRate(double orbits) {
    double distance = planet.releaseRadius().orElse(planet.radius()) - planet.radius();
    return orbits < planet.releaseOrbits() ? distance / (planet.releaseOrbits() * Units.ORBIT) : 0;
  }
}
