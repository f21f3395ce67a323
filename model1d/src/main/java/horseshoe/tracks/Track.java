package horseshoe.tracks;

import horseshoe.core.BadInputException;
import horseshoe.core.Setup;
import java.util.List;

/**
 * The path of a setup's first planet under one 1D model.
 *
 * @param points one at t = 0, one at each whole orbit (so that index n is orbit n), and one at the
 *     end
 */
public record Track(TrackModel model, List<Point> points, Ending ending) {

  /**
   * The planet at one time.
   *
   * @param orbits the time, in orbits at r = 1
   * @param rate ṙ per unit of code time; NaN at the moment of a runaway
   * @param vortensityRatio I_lib/I_cross; NaN where there is none: under {@link TrackModel#NONE},
   *     for a held or massless planet, in a runaway, and where it is infinite
   */
  public record Point(double orbits, double radius, double rate, double vortensityRatio) {}

  /** Why a track ends. */
  public enum Ending {
    /** The time is up. */
    FINISHED,
    /** The planet has fallen to the stop radius, or risen to twice its starting radius. */
    STOP,
    /** No rate balances the torques any more. */
    RUNAWAY
  }

  /** Copies the points. */
  public Track {
    points = List.copyOf(points);
  }

  /** The track with the setup's memory factor. {@link Caveats} says how far to trust it. */
  public static Track of(Setup setup, TrackModel model) {
    return of(setup, model, setup.model1d().memoryFactor());
  }

  /** The track with another memory factor. */
  public static Track of(Setup setup, TrackModel model, double memoryFactor) {
    requireCovered(setup);
    return new TrackIntegrator(setup, model, memoryFactor, 1).integrate();
  }

  /** Refuses a setup for which there is no track at all. */
  public static void requireCovered(Setup setup) {
    if (setup.planets().isEmpty()) {
      throw new BadInputException(Caveats.NO_PLANET);
    }
    if (!(Surroundings.softening(setup) > 0)) {
      throw new BadInputException(
          "the planet starts without softening, where the 1D model's torques have no bound; give"
              + " planet.smoothing a value above 0");
    }
  }

  /** Where the track ends. */
  public Point last() {
    return points.getLast();
  }
}
