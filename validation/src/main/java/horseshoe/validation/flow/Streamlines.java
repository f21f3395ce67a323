package horseshoe.validation.flow;

import horseshoe.core.Field;
import horseshoe.core.Fields;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/**
 * The streamlines of the gas at one moment, in the frame in which a planet is at rest: it turns at
 * the planet's angular velocity, and shrinks or grows with its distance from the star.
 */
public final class Streamlines {
  /** How far from the planet, in radians, the search for the separatrix starts its streamlines. */
  private static final double UPSTREAM = 1;

  private static final int SCAN_STEPS = 32;
  private static final int BISECTIONS = 12;
  private static final double STRIDE_IN_CELLS = 0.2;

  /** A line that is longer than so many times the mesh's sides is circling a point. */
  private static final int LONGEST = 3;

  /** A place, whose azimuth is counted from the planet. */
  public record Point(double r, double phi) {}

  private final Mesh mesh;
  private final PolarField vr;
  private final PolarField vphi;
  private final double planetRadius;
  private final double planetAzimuth;
  private final double turnRate;
  private final double growthRate;

  /** The flow of a state that holds all its rings, as this planet sees it. */
  public Streamlines(Fields fields, PlanetState planet) {
    mesh = fields.mesh();
    vr = PolarField.of(fields, Field.VR, Field.Kind.RADIAL_VELOCITY);
    vphi = PolarField.of(fields, Field.VPHI, Field.Kind.AZIMUTHAL_VELOCITY);
    planetRadius = planet.radius();
    planetAzimuth = planet.azimuth();
    double squared = planetRadius * planetRadius;
    turnRate = (planet.x() * planet.vy() - planet.y() * planet.vx()) / squared;
    growthRate = (planet.x() * planet.vx() + planet.y() * planet.vy()) / squared;
  }

  /** The streamline that comes in at radius r from the far side of the orbit, until it is back. */
  public List<Point> fromOpposition(double r) {
    List<Point> ahead = follow(new Point(r, Math.PI), 1, Math.PI);
    return ahead.size() > 2 ? ahead : follow(new Point(r, -Math.PI), 1, Math.PI);
  }

  /**
   * The r − r_p of the widest streamline that makes a U-turn, a radian upstream of the planet.
   *
   * @param limit the r − r_p from which to search inwards. Outside the orbit the gas comes from
   *     ahead of the planet, and inside from behind.
   * @return empty if none turns, or if all do as far as the limit
   */
  public OptionalDouble widestTurn(double limit) {
    int step = SCAN_STEPS;
    while (step > 0 && !turns(limit * step / SCAN_STEPS)) {
      step--;
    }
    if (step == 0 || step == SCAN_STEPS) {
      return OptionalDouble.empty();
    }
    double turning = limit * step / SCAN_STEPS;
    double passing = turning + limit / SCAN_STEPS;
    for (int bisection = 0; bisection < BISECTIONS; bisection++) {
      double middle = (turning + passing) / 2;
      if (turns(middle)) {
        turning = middle;
      } else {
        passing = middle;
      }
    }
    return OptionalDouble.of(turning);
  }

  /** The whole of the widest U-turn on one side of the planet; see {@link #widestTurn}. */
  public List<Point> separatrix(double limit) {
    List<Point> line = new ArrayList<>();
    widestTurn(limit)
        .ifPresent(
            offset -> {
              line.addAll(follow(upstream(offset), -1, Math.PI).reversed());
              line.addAll(follow(upstream(offset), 1, Math.PI));
            });
    return line;
  }

  private Point upstream(double offset) {
    return new Point(planetRadius + offset, Math.copySign(UPSTREAM, offset));
  }

  /** Gas that leaves at once is beyond corotation, which pressure moves off the planet's orbit. */
  private boolean turns(double offset) {
    List<Point> line = follow(upstream(offset), 1, UPSTREAM);
    return line.size() > 2 && line.getLast().phi() * Math.signum(offset) > UPSTREAM;
  }

  /**
   * Follows the flow (direction 1) or goes against it (−1) by the midpoint rule, until the line is
   * more than {@code reach} radians from the planet, leaves the mesh, or has gone round a loop.
   */
  private List<Point> follow(Point start, int direction, double reach) {
    List<Point> line = new ArrayList<>(List.of(start));
    double stride = direction * STRIDE_IN_CELLS;
    double longest = LONGEST * (mesh.nphi() + mesh.nr()) / STRIDE_IN_CELLS;
    for (Point point = start; Math.abs(point.phi()) <= reach && line.size() < longest; ) {
      point = moved(point, moved(point, point, stride / 2), stride);
      if (!Double.isFinite(point.r() + point.phi())) {
        break;
      }
      line.add(point);
    }
    return line;
  }

  /** The point some cells from {@code from}, in the direction of the flow at {@code guide}. */
  private Point moved(Point from, Point guide, double cells) {
    double azimuth = planetAzimuth + guide.phi();
    double outwards = vr.at(guide.r(), azimuth) - growthRate * guide.r();
    double forwards = vphi.at(guide.r(), azimuth) / guide.r() - turnRate;
    double rings = outwards / mesh.width(mesh.ringAt(from.r()));
    double columns = forwards / mesh.dphi();
    double time = cells / Math.sqrt(rings * rings + columns * columns);
    return new Point(from.r() + time * outwards, from.phi() + time * forwards);
  }
}
