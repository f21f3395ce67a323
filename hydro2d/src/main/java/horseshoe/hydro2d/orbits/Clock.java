package horseshoe.hydro2d.orbits;

import horseshoe.core.Units;
import horseshoe.hydro2d.layout.Step;
import horseshoe.hydro2d.layout.Survey;

/**
 * The array of all that changes beside the gas, and what a step does to it. A step is {@link
 * #begin}, then the back end's work, and then {@link #end}.
 */
public final class Clock {
  /** The time, in orbits at r = 1. */
  public static final int ORBITS = 0;

  /** The steps taken since t = 0. */
  public static final int STEPS = 1;

  /** The time on which the steps are to land. */
  public static final int TARGET = 2;

  /** 1 once the target is reached or the state has broken down, when no step may be begun. */
  public static final int STOPPED = 3;

  static final int FRAME_RATE = 4;
  static final int FRAME_ANGLE = 5;
  static final int SCALE = 6;
  static final int FLOOR_MASS = 7;

  /** Each planet's x, y, vx and vy, on the grid's axes; then the room that {@link Drift} needs. */
  static final int PHASE = 8;

  /** A step shorter than this, in orbits, would never finish a run. */
  private static final double SHORTEST_STEP = 1e-12;

  private Clock() {}

  static int length(int planets) {
    return PHASE + Drift.length(planets);
  }

  /** The longest step that a surveyed state allows, in code time. */
  static double longestStep(double[] rules, double[] survey) {
    return rules[Rules.CFL] / survey[Survey.RATE];
  }

  /** Whether a surveyed state allows a step that moves the time on. */
  static boolean isSound(double[] clock, double[] rules, double[] survey) {
    double length = longestStep(rules, survey) / Units.ORBIT;
    return length >= Math.max(SHORTEST_STEP, 2e-16 * clock[ORBITS]);
  }

  /** Chooses the step, moves the time, the planets and the mesh over it, and describes it. */
  public static void begin(double[] clock, double[] rules, double[] survey, double[] step) {
    step[Step.ORBITS] = clock[ORBITS];
    tick(clock, rules, survey, step);
    Bodies.describeStart(clock, rules, survey, step);
    double longitude = Frame.longitude(clock, rules, step[Step.ORBITS]);
    Bodies.kick(clock, rules, survey, step);
    Drift.advance(clock, rules, step[Step.ORBITS], step[Step.DT]);
    Frame.turn(clock, rules, longitude, step);
    Frame.rescale(clock, rules, step);
    Bodies.describeEnd(clock, rules, step);
  }

  /** FARGO3D cuts the last step short to land on the target. */
  private static void tick(double[] clock, double[] rules, double[] survey, double[] step) {
    double dt = longestStep(rules, survey);
    double left = (clock[TARGET] - clock[ORBITS]) * Units.ORBIT;
    double even = left / ((int) Math.min(left / dt, 1e9) + 1.0);
    boolean lands = clock[ORBITS] + dt / Units.ORBIT >= clock[TARGET];
    double taken = rules[Rules.EVEN_STEPS] > 0 ? Math.min(even, dt) : dt;
    step[Step.DT] = lands ? left : taken;
    clock[ORBITS] = lands ? clock[TARGET] : clock[ORBITS] + taken / Units.ORBIT;
    clock[STEPS] += 1;
  }

  /** Takes note of the survey that a step has left. */
  public static void end(double[] clock, double[] rules, double[] survey) {
    clock[FLOOR_MASS] += survey[Survey.FLOOR_MASS];
    double broken = isSound(clock, rules, survey) ? 0 : 1;
    clock[STOPPED] = clock[ORBITS] >= clock[TARGET] ? 1 : broken;
  }
}
