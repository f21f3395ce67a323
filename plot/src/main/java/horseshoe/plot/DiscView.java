package horseshoe.plot;

import horseshoe.core.PlanetState;
import horseshoe.figure.Colour;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.figure.Surface;
import java.util.Arrays;

/** The disc from above, as far out as the extent. */
record DiscView(DisplayUnit length) implements MapView {
  /** Covers the steps at the edge of the surface. */
  private static final Pen WALL = Pen.of(Colour.GREY).width(1.4);

  private static final double[] ROUND = Span.around(0, Math.PI).points(361);

  @Override
  public Span extent(Scene scene) {
    return PolarView.radii(scene, length);
  }

  @Override
  public Surface surface(Scene scene, Span extent, int across, int up) {
    Span side = extent.symmetric();
    double origin = scene.origin();
    Span walls = walls(scene, extent);
    // Drawing loses up to a step of the lattice at a masked edge.
    double step = 2 * side.high() / across;
    double least = scene.mesh().rMin();
    double most = scene.mesh().rMax();
    return Surface.of(
        side.points(across),
        side.points(up),
        (x, y) -> {
          double r = Math.sqrt(x * x + y * y);
          return r < walls.low() - step || r > walls.high() + step
              ? Double.NaN
              : scene
                  .field()
                  .at(Math.clamp(r / length.factor(), least, most), origin + Math.atan2(y, x));
        });
  }

  @Override
  public Panel panel(Scene scene, Span extent, Surface surface, Colour ink) {
    Span side = extent.symmetric().times(1.02);
    Panel panel = new Panel(side.on(length.axis("x")), side.on(length.axis("y"))).map(surface);
    addWall(panel, walls(scene, extent).low());
    addWall(panel, walls(scene, extent).high());
    for (PlanetState planet : scene.snapshot().planets()) {
      double r = length.factor() * planet.radius();
      double phi = planet.azimuth() - scene.origin();
      panel.circle("", r * Math.cos(phi), r * Math.sin(phi), ink);
    }
    return panel.dot("", 0, 0, Double.NaN, Colour.ORANGE);
  }

  /** The radii between which there is something to show. */
  private Span walls(Scene scene, Span extent) {
    return new Span(
        Math.max(extent.low(), length.factor() * scene.mesh().rMin()),
        Math.min(extent.high(), length.factor() * scene.mesh().rMax()));
  }

  private static void addWall(Panel panel, double r) {
    double[] x = Arrays.stream(ROUND).map(phi -> r * Math.cos(phi)).toArray();
    double[] y = Arrays.stream(ROUND).map(phi -> r * Math.sin(phi)).toArray();
    panel.line("", x, y, WALL);
  }
}
