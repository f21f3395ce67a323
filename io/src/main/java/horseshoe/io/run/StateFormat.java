package horseshoe.io.run;

import horseshoe.core.Fields;
import horseshoe.core.PlanetState;
import java.util.Locale;

/** What a snapshot or a checkpoint holds, declared once for its writer, reader and index. */
final class StateFormat {
  // Attributes of the root.
  static final String VERSION = "format_version";
  static final String ORBITS = "orbits";
  static final String STEPS = "steps";
  static final String FRAME_RATE = "frame_rate";
  static final String FRAME_ANGLE = "frame_angle";

  // Groups, which keep everything that is not on the grid out of xarray's way.
  static final String PLANETS = "planets";
  static final String RESTART = "restart";

  // Datasets of the restart group.
  static final String SETUP = "setup";
  static final String NEXT_SNAPSHOT = "next_snapshot";
  static final String CHECKSUM = "checksum";

  private static final String SPEED = "r0 Omega0";

  private StateFormat() {}

  static String inRestart(String dataset) {
    return RESTART + "/" + dataset;
  }

  /** The datasets of shape (nr, nphi). */
  enum Field {
    SIGMA("surface density", "M_star / r0^2", "cell centre"),
    VR("radial velocity", SPEED, "inner face"),
    VPHI("inertial azimuthal velocity", SPEED, "lower-azimuth face");

    final String meaning;
    final String units;
    final String staggering;

    Field(String meaning, String units, String staggering) {
      this.meaning = meaning;
      this.units = units;
      this.staggering = staggering;
    }

    String dataset() {
      return name().toLowerCase(Locale.ROOT);
    }

    double[] in(Fields fields) {
      return switch (this) {
        case SIGMA -> fields.sigma();
        case VR -> fields.vr();
        case VPHI -> fields.vphi();
      };
    }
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
