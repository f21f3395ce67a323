package horseshoe.plot;

import horseshoe.figure.Colour;
import horseshoe.figure.Panel;
import horseshoe.figure.Surface;

/** A view that shows a field in colours. */
interface MapView {

  /** The part of the view's radial coordinate that a scene fills, in the picture's unit. */
  Span extent(Scene scene);

  /** The field over an extent, on so many points along each axis. */
  Surface surface(Scene scene, Span extent, int across, int up);

  /**
   * The axes, and what is drawn over the surface.
   *
   * @param ink a colour that stands out against the surface
   */
  Panel panel(Scene scene, Span extent, Surface surface, Colour ink);
}
