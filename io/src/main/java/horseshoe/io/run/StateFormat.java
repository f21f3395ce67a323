package horseshoe.io.run;

import horseshoe.core.PlanetState;
import java.util.Locale;

/**
 * What a snapshot or a checkpoint holds besides a dataset for each {@link horseshoe.core.Field},
 * declared once for its writer and reader.
 */
final class StateFormat {
  // Attributes of the root.
  static final String VERSION = "format_version";
  static final String ORBITS = "orbits";
  static final String STEPS = "steps";
  static final String FRAME_RATE = "frame_rate";
  static final String FRAME_ANGLE = "frame_angle";
  static final String MESH_SCALE = "mesh_scale";
  static final String FLOOR_MASS = "floor_mass";

  // Groups, which keep everything that is not on the grid out of xarray's way.
  static final String PLANETS = "planets";
  static final String RESTART = "restart";
  static final String CORNERS = "corners";

  /** Only in the states of a mesh that moves. A fixed one has a file of corners for them all. */
  static final String OWN_CORNERS = CORNERS + "/" + HdfCorners.DATASET;

  // Datasets of the restart group.
  static final String SETUP = "setup";
  static final String UNSCALED_EDGES = "edges";
  static final String NEXT_SNAPSHOT = "next_snapshot";
  static final String CHECKSUM = "checksum";

  private static final String SPEED = "r0 Omega0";

  private StateFormat() {}

  static String inRestart(String dataset) {
    return RESTART + "/" + dataset;
  }

  /** The datasets of the planets' group, with one value for each planet. */
  enum PlanetValue {
    MASS("M_star"),
    X("r0"),
    Y("r0"),
    VX(SPEED),
    VY(SPEED);

    final String units;

    PlanetValue(String units) {
      this.units = units;
    }

    String dataset() {
      return name().toLowerCase(Locale.ROOT);
    }

    double of(PlanetState planet) {
      return switch (this) {
        case MASS -> planet.mass();
        case X -> planet.x();
        case Y -> planet.y();
        case VX -> planet.vx();
        case VY -> planet.vy();
      };
    }
  }
}
