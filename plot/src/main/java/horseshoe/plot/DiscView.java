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
  private static final Pen WALL = Pen.of(Colour.GREY).width(1);

  private static final double[] ROUND = Span.around(0, Math.PI).points(361);

  @Override
  public Span extent(Scene scene) {
    return PolarView.radii(scene, length);
  }

  @Override
  public Surface surface(Scene scene, Span extent, int across, int up) {
    Span side = extent.symmetric();
    double origin = scene.origin();
    return Surface.of(
        side.points(across),
        side.points(up),
        (x, y) -> {
          double r = Math.sqrt(x * x + y * y);
          return r < extent.low() || r > extent.high()
              ? Double.NaN
              : scene.field().at(r / length.factor(), origin + Math.atan2(y, x));
        });
  }

  @Override
  public Panel panel(Scene scene, Span extent, Surface surface, Colour ink) {
    Span side = extent.symmetric().times(1.02);
    Panel panel = new Panel(side.on(length.axis("x")), side.on(length.axis("y"))).map(surface);
    addWall(panel, Math.max(extent.low(), length.factor() * scene.mesh().rMin()));
    addWall(panel, Math.min(extent.high(), length.factor() * scene.mesh().rMax()));
    for (PlanetState planet : scene.snapshot().planets()) {
      double r = length.factor() * planet.radius();
      double phi = planet.azimuth() - scene.origin();
      panel.circle("", r * Math.cos(phi), r * Math.sin(phi), ink);
    }
    return panel.dot("", 0, 0, Double.NaN, Colour.ORANGE);
  }

  private static void addWall(Panel panel, double r) {
    double[] x = Arrays.stream(ROUND).map(phi -> r * Math.cos(phi)).toArray();
    double[] y = Arrays.stream(ROUND).map(phi -> r * Math.sin(phi)).toArray();
    panel.line("", x, y, WALL);
  }
}
