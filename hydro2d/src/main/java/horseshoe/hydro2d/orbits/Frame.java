package horseshoe.hydro2d.orbits;

import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.scheme.Elementary;
import horseshoe.hydro2d.scheme.Travel;

/** How the grid turns, and how a following mesh shrinks, with the first planet. */
final class Frame {
  private static final double TURN = 2 * Math.PI;

  private Frame() {}

  /** The azimuth that the grid follows; 0 if it follows no planet. */
  static double longitude(double[] clock, double[] rules, double orbits) {
    if (rules[Rules.TURNS_WITH_PLANET] == 0) {
      return 0;
    }
    double lead = anomalyLead(clock, 1 + Bodies.mass(rules, 0, orbits));
    return Elementary.atan2(clock[Clock.PHASE + 1], clock[Clock.PHASE])
        - rules[Rules.TURNS_WITH_GUIDING_CENTRE] * lead;
  }

  /**
   * The true anomaly's lead on the mean anomaly, written in e cos E and e sin E, which stay smooth
   * on a circular orbit. An unbound planet has no guiding centre, and its own azimuth serves.
   */
  private static double anomalyLead(double[] clock, double mass) {
    int at = Clock.PHASE;
    double inverseAxis = inverseAxis(clock, mass);
    double eCos = 1 - Bodies.radius(clock, 0) * inverseAxis;
    double eSin =
        (clock[at] * clock[at + 2] + clock[at + 1] * clock[at + 3])
            * Math.sqrt(Math.max(inverseAxis, 0) / mass);
    double roundness = 1 - eCos * eCos - eSin * eSin;
    double lead = 2 * Elementary.atan2(eSin, 1 + Math.sqrt(Math.max(roundness, 0)) - eCos) + eSin;
    return Math.min(inverseAxis, roundness) > 0 ? lead : 0;
  }

  private static double inverseAxis(double[] clock, double mass) {
    double vx = clock[Clock.PHASE + 2];
    double vy = clock[Clock.PHASE + 3];
    return 2 / Bodies.radius(clock, 0) - (vx * vx + vy * vy) / mass;
  }

  /** Turns the grid as far as its guide has moved from {@code before}, and the planets back. */
  static void turn(double[] clock, double[] rules, double before, double[] step) {
    double moved = longitude(clock, rules, step[Step.ORBITS]) - before;
    double angle =
        moved - TURN * Travel.whole(moved / TURN) + rules[Rules.FRAME_RATE] * step[Step.DT];
    double cos = Elementary.cos(angle);
    double sin = Elementary.sin(angle);
    for (int vector = 0; vector < 2 * (int) rules[Rules.PLANETS]; vector++) {
      int at = Clock.PHASE + 2 * vector;
      double x = clock[at];
      double y = clock[at + 1];
      clock[at] = x * cos + y * sin;
      clock[at + 1] = y * cos - x * sin;
    }
    double total = clock[Clock.FRAME_ANGLE] + angle;
    clock[Clock.FRAME_ANGLE] = total - TURN * (int) (total / TURN);
    clock[Clock.FRAME_RATE] = angle / step[Step.DT];
    step[Step.FRAME_RATE] = clock[Clock.FRAME_RATE];
  }

  /** Multiplies a following mesh by λ, so that its scale is the planet's semi-major axis. */
  static void rescale(double[] clock, double[] rules, double[] step) {
    double most = rules[Rules.MOST_RESCALING];
    double before = clock[Clock.SCALE];
    if (most > 0) {
      double inverseAxis = inverseAxis(clock, 1 + Bodies.mass(rules, 0, clock[Clock.ORBITS]));
      double wanted = inverseAxis > 0 ? 1 / inverseAxis : before;
      clock[Clock.SCALE] = Math.min(Math.max(wanted, before * (1 - most)), before * (1 + most));
    }
    double change = (clock[Clock.SCALE] - before) / before;
    step[Step.EXPANSION] = change * (2 + change) / (2 * step[Step.DT]);
  }
}
