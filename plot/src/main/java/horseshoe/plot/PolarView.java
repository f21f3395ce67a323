package horseshoe.plot;

import horseshoe.core.PlanetState;
import horseshoe.figure.Axis;
import horseshoe.figure.Colour;
import horseshoe.figure.Panel;
import horseshoe.figure.Surface;

/** Radius against azimuth. */
record PolarView(DisplayUnit length) implements MapView {
  static final Span AZIMUTHS = Span.around(0, Math.PI);
  static final Axis FROM_PLANET = Axis.linear("φ − φ_{p} (rad)");

  /** The radii that the user asked for, or else those of the mesh. */
  static Span radii(Scene scene, DisplayUnit length) {
    Span asked = scene.request().radii();
    return asked != null
        ? asked
        : new Span(scene.mesh().rMin(), scene.mesh().rMax()).times(length.factor());
  }

  @Override
  public Span extent(Scene scene) {
    return radii(scene, length);
  }

  @Override
  public Surface surface(Scene scene, Span extent, int across, int up) {
    double origin = scene.origin();
    return Surface.of(
        AZIMUTHS.points(across),
        extent.points(up),
        (phi, r) -> scene.field().at(r / length.factor(), origin + phi));
  }

  @Override
  public Panel panel(Scene scene, Span extent, Surface surface, Colour ink) {
    Axis azimuth = scene.turnsWithPlanet() ? FROM_PLANET : Axis.linear("φ (rad)");
    Panel panel = new Panel(azimuth, length.axis("r")).map(surface);
    for (PlanetState planet : scene.snapshot().planets()) {
      double phi = Math.IEEEremainder(planet.azimuth() - scene.origin(), 2 * Math.PI);
      panel.circle("", phi, length.factor() * planet.radius(), ink);
    }
    return panel;
  }
}
