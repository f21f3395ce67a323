package horseshoe.tracks;

import horseshoe.core.Planet;
import horseshoe.core.Setup;
import horseshoe.core.Units;
import horseshoe.model1d.History;
import horseshoe.model1d.MigratingPlanet;
import horseshoe.model1d.Migration;
import horseshoe.model1d.MigrationSolver;
import horseshoe.model1d.Model;
import horseshoe.tracks.Track.Ending;
import horseshoe.tracks.Track.Point;
import java.util.ArrayList;
import java.util.List;

/** Moves one planet through its viscous disc by forward Euler. Times are in orbits at r = 1. */
final class TrackIntegrator {
  /** A track keeps a point for each orbit, so its length has a limit. */
  static final int MOST_ORBITS = 1_000_000;

  // Where a track stops at the latest, in units of the starting radius.
  private static final double INNERMOST = 1e-3;
  private static final double OUTERMOST = 2;

  private static final double MOST_RELATIVE_MOVE = 1e-4;

  private final Model model;
  private final MigrationSolver solver;
  private final Planet planet;
  private final ViscousDisc disc;
  private final double startSurfaceDensity;
  private final double lastOrbit;
  private final double innerStop;
  private final double outerStop;
  private final double longestStep;
  private final double longestMove;

  /** An integrator whose steps are {@code stepScale} times the usual ones. */
  TrackIntegrator(Setup setup, Model model, double memoryFactor, double stepScale) {
    this.model = model;
    planet = setup.planet();
    solver =
        MigrationSolver.of(model).withMemoryFactor(memoryFactor).withSoftening(planet.smoothing());
    double start = planet.radius();
    startSurfaceDensity = setup.disc().sigmaAt(start);
    lastOrbit = Math.min(setup.run().orbits(), MOST_ORBITS);
    innerStop = Math.max(setup.run().stopRadius(), INNERMOST * start);
    outerStop = OUTERMOST * start;
    longestStep = stepScale * Math.clamp(Math.pow(start, 1.5), 0.01, 1);
    longestMove = stepScale * MOST_RELATIVE_MOVE;
    disc = new ViscousDisc(setup.disc(), start, longestStep * Units.ORBIT);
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

  /** One step, shortened to land on the next output time or on a stop radius. */
  private Point step(Point from, double nextOutput) {
    double perOrbit = from.rate() * Units.ORBIT;
    double length = Math.min(longestStep, longestMove * from.radius() / Math.abs(perOrbit));
    double remaining = nextOutput - from.orbits();
    double radius = from.radius() + perOrbit * Math.min(length, remaining);
    double until = length < remaining ? from.orbits() + length : nextOutput;
    double reached = Math.clamp(radius, innerStop, outerStop);
    return pointAt(reached == radius ? until : until - (radius - reached) / perOrbit, reached);
  }

  private Point pointAt(double orbits, double radius) {
    if (!planet.migrates() || planet.massRatio() == 0) {
      return new Point(orbits, radius, 0, Double.NaN);
    }
    double time = orbits * Units.ORBIT;
    Migration migration =
        solver.solve(
            disc.at(radius, time),
            new MigratingPlanet(planet.massRatio(), radius, planet.radius()),
            new History(time, startSurfaceDensity));
    double ratio = migration.vortensityRatio();
    return new Point(orbits, radius, migration.rate(), Double.isFinite(ratio) ? ratio : Double.NaN);
  }
}
