package horseshoe.plot;

import horseshoe.core.Mesh;
import horseshoe.core.PlanetState;
import horseshoe.core.Snapshot;
import horseshoe.validation.flow.PolarField;

/** A snapshot, the field that is shown of it, and the planet at the centre of attention. */
record Scene(Snapshot snapshot, PolarField field, Request request) {

  Mesh mesh() {
    return snapshot.fields().mesh();
  }

  PlanetState planet() {
    return snapshot.planets().get(request.planet());
  }

  /** The scene for a logarithmic scale, on which what is not positive gets the lowest colour. */
  Scene aboveZero() {
    return new Scene(snapshot, field.map(value -> Math.max(value, Double.MIN_NORMAL)), request);
  }

  /** Whether azimuths are counted from the planet. */
  boolean turnsWithPlanet() {
    return !request.inertial() && !snapshot.planets().isEmpty();
  }

  /** The azimuth on the grid from which the picture counts. */
  double origin() {
    return turnsWithPlanet() ? planet().azimuth() : -snapshot.frameAngle();
  }
}
