package horseshoe.plot;

import horseshoe.core.HorseshoeScales;
import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.Setup;
import horseshoe.figure.Colour;
import horseshoe.figure.Panel;
import horseshoe.figure.Pen;
import horseshoe.figure.Surface;
import horseshoe.validation.flow.Streamlines;
import horseshoe.validation.flow.Streamlines.Point;
import java.util.List;

/** The gas along a planet's orbit, against r − r_p, with its streamlines and the separatrix. */
record HorseshoeView(Setup setup, DisplayUnit length) implements MapView {
  /** How far the view reaches to either side, in half-widths of the horseshoe region. */
  private static final double REACH = 2.5;

  /** The least reach, in rings, for a planet that is too light for its mesh. */
  private static final double LEAST_RINGS = 3;

  private static final int STREAMLINES = 20;
  private static final Pen SEPARATRIX = Pen.of(Colour.GREEN).width(1.8);

  @Override
  public Span extent(Scene scene) {
    PlanetState planet = scene.planet();
    Mesh mesh = scene.mesh();
    double r = planet.radius();
    double h = setup.disc().aspectRatioAt(r);
    double smoothing = setup.planets().get(scene.request().planet()).smoothingInHeights(h);
    double reach = REACH * HorseshoeScales.of(planet.mass(), r, h, 0, smoothing).halfWidth();
    double least = LEAST_RINGS * mesh.width(mesh.ringAt(r));
    return Span.around(0, length.factor() * (reach > least ? Math.min(reach, r) : least));
  }

  @Override
  public Surface surface(Scene scene, Span extent, int across, int up) {
    double r = scene.planet().radius();
    double origin = scene.planet().azimuth();
    return Surface.of(
        PolarView.AZIMUTHS.points(across),
        extent.points(up),
        (phi, offset) -> scene.field().at(r + offset / length.factor(), origin + phi));
  }

  @Override
  public Panel panel(Scene scene, Span extent, Surface surface, Colour ink) {
    Panel panel = new Panel(PolarView.FROM_PLANET, length.axis("r − r_{p}")).map(surface);
    var flow = new Streamlines(scene.snapshot().fields(), scene.planet());
    double r = scene.planet().radius();
    Span offsets = extent.times(1 / length.factor());
    Pen thin = Pen.of(ink.faded(0.55)).width(0.6);
    for (double offset : offsets.times(0.95).points(STREAMLINES)) {
      draw(panel, "streamlines of the gas", flow.fromOpposition(r + offset), r, thin);
    }
    draw(panel, "separatrix", flow.separatrix(offsets.low()), r, SEPARATRIX);
    draw(panel, "separatrix", flow.separatrix(offsets.high()), r, SEPARATRIX);
    return panel.circle("", 0, 0, ink);
  }

  private void draw(Panel panel, String name, List<Point> line, double planetRadius, Pen pen) {
    double[] azimuths = line.stream().mapToDouble(Point::phi).toArray();
    double[] offsets = line.stream().mapToDouble(point -> point.r() - planetRadius).toArray();
    panel.line(name, azimuths, length.of(offsets), pen);
  }
}
