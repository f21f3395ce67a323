package horseshoe.hydro2d.reference;

import static horseshoe.hydro2d.reference.State.next;
import static horseshoe.hydro2d.reference.State.previous;
import static horseshoe.hydro2d.reference.State.sigma;
import static horseshoe.hydro2d.reference.State.u;
import static horseshoe.hydro2d.reference.State.v;
import static horseshoe.hydro2d.scheme.Rings.ARC;
import static horseshoe.hydro2d.scheme.Rings.CENTRE;
import static horseshoe.hydro2d.scheme.Rings.EDGE;
import static horseshoe.hydro2d.scheme.Rings.GAP;
import static horseshoe.hydro2d.scheme.Rings.SOUND_SPEED;
import static horseshoe.hydro2d.scheme.Rings.WIDTH;
import static horseshoe.hydro2d.scheme.Rings.at;

import horseshoe.hydro2d.scheme.Step;

/**
 * Pressure, artificial viscosity, gravity, the centrifugal force and viscous stress, as one
 * forward-Euler update: all are taken from the same velocities. There is no Coriolis term, because
 * transporting inertial angular momentum supplies it.
 */
public final class Sources {
  /** C of the von Neumann–Richtmyer artificial viscosity. */
  public static final double SHOCK_WIDTH = 1.41;

  private Sources() {}

  /** Writes a cell of {@code state} to {@code kicked}, with its velocities advanced by the step. */
  public static void kick(
      double[] state,
      double[] kicked,
      double[] rings,
      double[] azimuths,
      double[] step,
      int planets,
      int nr,
      int n,
      int j,
      int i) {
    double frameRate = step[Step.FRAME_RATE];
    double potential = Gravity.potential(rings, azimuths, step, planets, n, j, i);
    double inward = Gravity.potential(rings, azimuths, step, planets, n, j - 1, i);
    double behind = Gravity.potential(rings, azimuths, step, planets, n, j, previous(n, i));
    double radial =
        radialPressure(state, rings, n, j, i)
            - (potential - inward) / at(rings, j, GAP)
            + centrifugal(state, rings, frameRate, n, j, i)
            + Viscosity.radial(state, rings, frameRate, n, j, i);
    double azimuthal =
        azimuthalPressure(state, rings, n, j, i)
            - (potential - behind) / at(rings, j, ARC)
            + Viscosity.azimuthal(state, rings, frameRate, n, j, i);
    double u = u(state, n, j, i) + step[Step.DT] * radial;
    double v = v(state, n, j, i) + step[Step.DT] * azimuthal;
    Walls.store(kicked, rings, nr, n, j, i, sigma(state, n, j, i), u, v);
  }

  /**
   * v at the corner where a cell's inner and lower faces meet. The mean of the two rings is taken
   * in the turning frame, which matters where the edge is not midway between their centres.
   */
  static double cornerSpeed(double[] state, double[] rings, double frameRate, int n, int j, int i) {
    double midway = (at(rings, j - 1, CENTRE) + at(rings, j, CENTRE)) / 2;
    return (v(state, n, j - 1, i) + v(state, n, j, i)) / 2
        + frameRate * (at(rings, j, EDGE) - midway);
  }

  private static double centrifugal(
      double[] state, double[] rings, double frameRate, int n, int j, int i) {
    double lower = cornerSpeed(state, rings, frameRate, n, j, i);
    double upper = cornerSpeed(state, rings, frameRate, n, j, next(n, i));
    double speed = (lower + upper) / 2;
    return speed * speed / at(rings, j, EDGE);
  }

  private static double radialPressure(double[] state, double[] rings, int n, int j, int i) {
    double inner = sigma(state, n, j - 1, i);
    double outer = sigma(state, n, j, i);
    double u = u(state, n, j, i);
    double push =
        pressure(inner, at(rings, j - 1, SOUND_SPEED), u - u(state, n, j - 1, i))
            - pressure(outer, at(rings, j, SOUND_SPEED), u(state, n, j + 1, i) - u);
    double innerWidth = at(rings, j - 1, WIDTH);
    double outerWidth = at(rings, j, WIDTH);
    double sigma = (inner * innerWidth + outer * outerWidth) / (innerWidth + outerWidth);
    return push / (sigma * at(rings, j, GAP));
  }

  private static double azimuthalPressure(double[] state, double[] rings, int n, int j, int i) {
    double lower = sigma(state, n, j, previous(n, i));
    double upper = sigma(state, n, j, i);
    double v = v(state, n, j, i);
    double soundSpeed = at(rings, j, SOUND_SPEED);
    double push =
        pressure(lower, soundSpeed, v - v(state, n, j, previous(n, i)))
            - pressure(upper, soundSpeed, v(state, n, j, next(n, i)) - v);
    return 2 * push / ((lower + upper) * at(rings, j, ARC));
  }

  /** Σ c_s², plus C² Σ (Δw)² where the velocity jump Δw across the cell compresses it. */
  private static double pressure(double sigma, double soundSpeed, double jump) {
    double compression = jump < 0 ? SHOCK_WIDTH * jump : 0;
    return sigma * (soundSpeed * soundSpeed + compression * compression);
  }
}
