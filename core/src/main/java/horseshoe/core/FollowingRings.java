package horseshoe.core;

import java.util.ArrayList;
import java.util.List;

/**
 * The rings of a mesh that follows the planet. From an edge on the orbit, each way, the ring that
 * starts at x = |ln(r/a)| has the width in ln r
 *
 * <pre>
 * d = d₀ + (d₁ − d₀) tanh(g (x − 1.5 x_s/a)₊/(d₁ − d₀)) + (d₂ − d₁) tanh(g (x − s h)₊/(d₂ − d₁))
 * </pre>
 *
 * where d₀ resolves the horseshoe region, d₁ the wake, and d₂ = h/4 is for the sponge, which begins
 * s scale heights away. The last ring on each side passes the wall that the setup names.
 */
final class FollowingRings {
  /** g: neighbouring rings differ in width by about this much at most. */
  private static final double GROWTH = 0.04;

  private static final int MOST_RINGS = 1_000_000;

  private final double horseshoeEnd;
  private final double spongeStart;
  private final double finest;
  private final double wake;
  private final double widest;

  private FollowingRings(Grid grid, Disc disc, Planet planet) {
    double a = planet.radius();
    double h = disc.aspectRatioAt(a);
    double halfWidth =
        HorseshoeScales.of(planet.massRatio(), 1, h, 0, planet.smoothingInHeights(h)).halfWidth();
    horseshoeEnd = 1.5 * halfWidth;
    spongeStart = grid.spongeHeights() * h;
    finest = 2 * halfWidth / grid.horseshoeCells();
    wake = Math.max(finest, h / grid.wakeCells());
    widest = Math.max(wake, h / 4);
  }

  static Mesh mesh(Grid grid, Disc disc, List<Planet> planets) {
    if (planets.isEmpty() || planets.getFirst().massRatio() <= 0) {
      throw new BadInputException("a following mesh needs a planet with a mass to follow");
    }
    if (grid.rMin() >= 1 || grid.rMax() <= 1) {
      throw new BadInputException(
          "on a following mesh the radii are in units of the planet's, so grid.r_min must be below"
              + " 1 and grid.r_max above it");
    }
    var rings = new FollowingRings(grid, disc, planets.getFirst());
    List<Double> edges = new ArrayList<>(rings.side(-1, grid.rMin()).reversed());
    edges.add(1.0);
    edges.addAll(rings.side(1, grid.rMax()));
    return Mesh.of(edges.stream().mapToDouble(edge -> edge).toArray(), grid.nphi())
        .atScale(planets.getFirst().radius());
  }

  /** The edges from the orbit to a wall: at least two, so that a mesh has four rings. */
  private List<Double> side(int sign, double wall) {
    List<Double> edges = new ArrayList<>();
    double end = Math.abs(StrictMath.log(wall));
    for (double x = 0; x < end || edges.size() < 2; ) {
      x += finest + ramp(x - horseshoeEnd, wake - finest) + ramp(x - spongeStart, widest - wake);
      edges.add(StrictMath.exp(sign * x));
      if (edges.size() > MOST_RINGS / 2) {
        throw new BadInputException(
            "this following mesh would have over a million rings: lower grid.horseshoe_cells or"
                + " grid.wake_cells");
      }
    }
    return edges;
  }

  private static double ramp(double distance, double height) {
    return distance > 0 && height > 0 ? height * StrictMath.tanh(GROWTH * distance / height) : 0;
  }
}
