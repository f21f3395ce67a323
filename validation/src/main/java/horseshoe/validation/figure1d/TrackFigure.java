package horseshoe.validation.figure1d;

import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Figure;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.figure.Pen.Dash;
import horseshoe.tracks.Track;
import horseshoe.tracks.Track.Point;
import horseshoe.tracks.TrackModel;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The rate, the radius and the vortensity ratio of several models' tracks against time. */
public final class TrackFigure {
  private TrackFigure() {}

  /** Three panels, with a dot where a track runs away. */
  public static Figure of(List<Track> tracks) {
    Axis time = Axis.linear("t (orbits)");
    Panel rate = new Panel(time, Axis.linear("dr_{p}/dt (r_{0} Ω_{0})"));
    Panel radius = new Panel(time, Axis.linear("r_{p} (r_{0})"));
    Panel ratio = new Panel(time, Axis.linear("I_{lib} / I_{cross}"));
    for (Track track : tracks) {
      boolean runsAway = track.ending() == Track.Ending.RUNAWAY;
      String name = track.model().label() + (runsAway ? " (runs away)" : "");
      Pen pen = pen(track.model());
      double[] orbits = column(track, Point::orbits);
      rate.line(name, orbits, column(track, Point::rate), pen);
      radius.line(name, orbits, column(track, Point::radius), pen);
      ratio.line(name, orbits, column(track, Point::vortensityRatio), pen);
      if (runsAway) {
        radius.dot("", track.last().orbits(), track.last().radius(), Double.NaN, pen.colour());
      }
    }
    boolean hasRatio =
        tracks.stream()
            .flatMap(track -> track.points().stream())
            .anyMatch(point -> !Double.isNaN(point.vortensityRatio()));
    return new Figure(1, hasRatio ? List.of(rate, radius, ratio) : List.of(rate, radius))
        .sharingX();
  }

  /** The colour shows the rule for the trapped gas, and dashes show the slow law. */
  public static Pen pen(TrackModel model) {
    return switch (model) {
      case NONE -> Pen.of(Colour.GREY).dash(Dash.DOTTED);
      case MEMORY -> Pen.of(Colour.BLUE);
      case MEMORY_SLOW -> Pen.of(Colour.BLUE).dash(Dash.DASHED);
      case MIXING -> Pen.of(Colour.VERMILION);
      case STEADY -> Pen.of(Colour.GREEN).dash(Dash.DASHED);
      case STEADY_FULL -> Pen.of(Colour.GREEN);
      case KINEMATIC -> Pen.of(Colour.PINK);
    };
  }

  private static double[] column(Track track, ToDoubleFunction<Point> quantity) {
    return track.points().stream().mapToDouble(quantity).toArray();
  }
}
